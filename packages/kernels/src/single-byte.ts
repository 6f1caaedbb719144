import { BYTE_OF_UNIT, INPUT, OUTPUT, UNIT_OF_BYTE, UNITS } from './layout.ts';
import { singleByteKernels } from './modules.ts';
import { runtimeDecodeAscii, runtimeDecodeLatin1, runtimeEncodeAscii } from './runtime.ts';
import { type KernelScheme, schemeOf } from './scheme.ts';
import { scratch, swapHostOrder } from './scratch.ts';

const UNMAPPED = 0xfffd;

/** A page's table, in the shape that the loops read. */
interface Page {
  /** The unit of each byte. */
  units: Uint16Array;
  extendsAscii: boolean;
  /** Whether it also has the bytes of Latin-1 from A0 up. */
  extendsLatin1: boolean;
  hasGaps: boolean;
}

/** The pages whose tables are in the scratch memory. */
let decoding: Page | undefined;
let encoding: Page | undefined;
let byteOfUnit: Uint8Array | undefined;

function pageOf(characters: string): Page {
  const units = new Uint16Array(256);
  let extendsAscii = true;
  let extendsLatin1 = true;
  for (let byte = 0; byte < 256; byte++) {
    units[byte] = characters.charCodeAt(byte);
    if (units[byte] === byte) continue;
    if (byte < 0x80) extendsAscii = false;
    if (byte < 0x80 || byte >= 0xa0) extendsLatin1 = false;
  }
  return { units, extendsAscii, extendsLatin1, hasGaps: characters.includes('\uFFFD') };
}

function loadForDecoding(page: Page): void {
  if (decoding === page) return;
  new Uint16Array(scratch().bytes.buffer, UNIT_OF_BYTE).set(page.units);
  swapHostOrder(UNIT_OF_BYTE, 256);
  decoding = page;
}

function loadForEncoding(page: Page): void {
  if (encoding === page) return;
  const { bytes } = scratch();
  for (let byte = 0; encoding && byte < 256; byte++) {
    bytes[BYTE_OF_UNIT + encoding.units[byte]] = 0;
  }
  // Of two bytes for one character, ASCII's wins, or else the higher, as ARMSCII-8 and IBM1161 need.
  for (let step = 0; step < 256; step++) {
    const byte = step ^ 0x80;
    bytes[BYTE_OF_UNIT + page.units[byte]] = byte;
  }
  bytes[BYTE_OF_UNIT + UNMAPPED] = 0;
  encoding = page;
}

/**
 * The scheme of a single-byte page. `table` is called on first use, and gives the character of each
 * of the 256 bytes, with U+FFFD where there is none. Byte 0 must be NUL.
 */
export function singleByteScheme(name: string, table: () => string): KernelScheme {
  let built: Page | undefined;
  function page(load?: (page: Page) => void): Page {
    built ??= pageOf(table());
    load?.(built);
    return built;
  }

  return schemeOf(name, {
    output: OUTPUT,
    widest: 1,
    runtimeDecode(bytes) {
      const { extendsAscii, extendsLatin1 } = page();
      if (extendsLatin1) return runtimeDecodeLatin1(bytes);
      return extendsAscii ? runtimeDecodeAscii(bytes) : undefined;
    },
    runtimeEncode: (text) => (page().extendsAscii ? runtimeEncodeAscii(text) : undefined),
    lastBoundary: (_bytes, _start, end) => end,
    damageLength: () => 1,
    kernelDecode(block) {
      scratch().bytes.set(block, INPUT);
      return singleByteKernels().decodeSingleByte(block.length, page(loadForDecoding).extendsAscii);
    },
    kernelEncode: (count) =>
      singleByteKernels().encodeSingleByte(count, page(loadForEncoding).extendsAscii),
    plainDecode(bytes, start, end) {
      const length = decodeBytes(page(), bytes, start, end, scratch().units);
      swapHostOrder(UNITS, length);
      return { stop: start + length, length };
    },
    plainEncode(count) {
      page(loadForEncoding);
      swapHostOrder(UNITS, count);
      const { units, output } = scratch();
      byteOfUnit ??= scratch().bytes.subarray(BYTE_OF_UNIT);
      const length = encodeUnits(byteOfUnit, units, count, output);
      return { stop: length, length };
    },
  });
}

/** Returns how many bytes were good. Eight at a time, checked afterwards, is 2.5 times as fast. */
function decodeBytes(
  { units: table, hasGaps }: Page,
  bytes: Uint8Array,
  start: number,
  end: number,
  units: Uint16Array,
): number {
  let count = 0;
  let at = start;
  for (; at + 8 <= end; at += 8, count += 8) {
    units[count] = table[bytes[at]];
    units[count + 1] = table[bytes[at + 1]];
    units[count + 2] = table[bytes[at + 2]];
    units[count + 3] = table[bytes[at + 3]];
    units[count + 4] = table[bytes[at + 4]];
    units[count + 5] = table[bytes[at + 5]];
    units[count + 6] = table[bytes[at + 6]];
    units[count + 7] = table[bytes[at + 7]];
  }
  while (at < end) units[count++] = table[bytes[at++]];
  let good = hasGaps ? 0 : count;
  while (good < count && units[good] !== UNMAPPED) good++;
  return good;
}

/** Returns how many units were good. Four at a time is twice as fast. */
function encodeUnits(
  table: Uint8Array,
  units: Uint16Array,
  count: number,
  bytes: Uint8Array,
): number {
  let at = 0;
  for (; at < count; at++) {
    for (; at + 4 < count; at += 4) {
      const first = table[units[at]];
      const second = table[units[at + 1]];
      const third = table[units[at + 2]];
      const fourth = table[units[at + 3]];
      if (first === 0 || second === 0 || third === 0 || fourth === 0) break;
      bytes[at] = first;
      bytes[at + 1] = second;
      bytes[at + 2] = third;
      bytes[at + 3] = fourth;
    }
    bytes[at] = table[units[at]];
    if (bytes[at] === 0 && units[at] !== 0) break;
  }
  return at;
}
