// @exodus/bytes knows what every CJK code means, but cannot say where it stopped. So it is asked
// once about all codes, and the schemes run on the answers.

import loadExodus from '../load-exodus.cjs';

/**
 * What each code of one or two bytes reads as, with 0 for damage. A code is its bytes as a
 * big-endian number. An entry is one UTF-16 unit, or two with the first in the high half.
 */
export type DecodeTable = Uint32Array;

/** The code of each code point, with 0 where there is none. */
export type EncodeTable = Uint16Array;

/** No CJK encoding has a line feed inside a character, so it can part one answer from the next. */
const LINE_FEED = 0x0a;

/** Remembers the result of `build`, which runs on first use. */
export function lazy<T>(build: () => T): () => T {
  let value: T | undefined;
  return () => (value ??= build());
}

const exodus = /* @__PURE__ */ lazy(loadExodus);

/** Reads bytes as the standard does, with U+FFFD for damage. */
export function askDecoder(name: string, bytes: Uint8Array): string {
  // A view of our own, because @exodus/bytes refuses a Uint8Array from another realm.
  const view = new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);
  return exodus().createMultibyteDecoder(name, true)(view);
}

/** Writes text as the standard does. It throws on a character that the encoding lacks. */
export function askEncoder(name: string, text: string): Uint8Array {
  return exodus().createMultibyteEncoder(name)(text);
}

/** The decode table of an encoding, or that of its codes that come after the byte `prefix`. */
export function buildDecodeTable(name: string, prefix?: number): DecodeTable {
  const table = new Uint32Array(0x10000);
  const question = new Uint8Array(0x100 * 4);
  for (let lead = 0x80; lead <= 0xff; lead++) {
    table[lead] = packUnits(askDecoder(name, Uint8Array.of(lead)));
    if (table[lead] !== 0 && prefix === undefined) continue;
    let length = 0;
    for (let trail = 0x40; trail <= 0xff; trail++) {
      if (prefix !== undefined) question[length++] = prefix;
      question[length++] = lead;
      question[length++] = trail;
      question[length++] = LINE_FEED;
    }
    const answers = askDecoder(name, question.subarray(0, length)).split('\n');
    for (let trail = 0x40; trail <= 0xff; trail++) {
      table[(lead << 8) | trail] = packUnits(answers[trail - 0x40]);
    }
  }
  return table;
}

/** The encode table of the characters given, beyond ASCII. The encoding must have them all. */
export function buildEncodeTable(name: string, characters: readonly string[]): EncodeTable {
  const table = new Uint16Array(characters.some((text) => text.length > 1) ? 0x30000 : 0x10000);
  const answers = askEncoder(name, `${characters.join('\n')}\n`);
  let offset = 0;
  for (const character of characters) {
    let code = 0;
    while (answers[offset] !== LINE_FEED) code = (code << 8) | answers[offset++];
    table[character.codePointAt(0) as number] = code;
    offset++;
  }
  return table;
}

/** The characters of the codes from `first` to `last`. */
export function charactersOf(table: DecodeTable, first = 0x80, last = 0xffff): string[] {
  const characters: string[] = [];
  for (let code = first; code <= last; code++) {
    const units = table[code];
    if (units > 0xffff) characters.push(String.fromCharCode(units >>> 16, units));
    else if (units !== 0) characters.push(String.fromCharCode(units));
  }
  return characters;
}

function packUnits(text: string): number {
  if (text.includes('\uFFFD')) return 0;
  return text.length === 1 ? text.charCodeAt(0) : text.charCodeAt(0) * 0x10000 + text.charCodeAt(1);
}
