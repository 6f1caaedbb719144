import { traitsOf } from '@x/encodings';
import { pageOf } from '../model/pages.ts';

export const LF = 0x0a;
export const ESC = 0x1b;

/** Whether an encoding's code units are wider than a byte. */
export function isWide(encoding: string | null): boolean {
  return encoding !== null && traitsOf(encoding).unitWidth > 1;
}

/** Whether an encoding reads plain ASCII text as ASCII. */
export function readsAscii(encoding: string): boolean {
  return characterOf(encoding, 0x41) === 'A';
}

/** Whether two encodings are sure to read `byte` alike where a character starts with it. */
export function agreeOn(byte: number, one: string, other: string): boolean {
  if (decoderOf(one) === decoderOf(other)) return true;
  const character = characterOf(one, byte);
  return character !== undefined && character === characterOf(other, byte);
}

/** The byte values for which `test` holds. */
export function bytesWhere(test: (byte: number) => boolean): number[] {
  const values: number[] = [];
  for (let byte = 0; byte < 256; byte++) if (test(byte)) values.push(byte);
  return values;
}

/** The byte values that occur in `bytes`. */
export function distinctBytes(bytes: Uint8Array): number[] {
  const found = new Uint8Array(256);
  for (let offset = 0; offset < bytes.length; offset++) found[bytes[offset]] = 1;
  return bytesWhere((byte) => found[byte] === 1);
}

/**
 * The first character boundary at or after `offset`, counting from one at `start`. It is exact for
 * all bytes that two encodings read alike, as those hold no character of more than two bytes.
 */
export function boundaryFrom(bytes: Uint8Array, start: number, offset: number): number {
  let boundary = start;
  while (boundary < offset) boundary += bytes[boundary] > 0x80 ? 2 : 1;
  return Math.min(boundary, bytes.length);
}

/**
 * Follows GBK text chunk by chunk, and says when it meets a code that only gb18030 writes: one of
 * four bytes, or the euro sign as A2 E3.
 */
export function createGb18030Spotter(): (bytes: Uint8Array) => boolean {
  let lead = 0;
  return (bytes) => {
    for (let offset = 0; offset < bytes.length; offset++) {
      const byte = bytes[offset];
      if ((lead && byte >= 0x30 && byte <= 0x39) || (lead === 0xa2 && byte === 0xe3)) return true;
      lead = !lead && byte > 0x80 && byte < 0xff ? byte : 0;
    }
    return false;
  };
}

/** The Encoding Standard gives gbk and gb18030 one decoder. */
function decoderOf(encoding: string): string {
  return encoding === 'gb18030' ? 'gbk' : encoding;
}

/** What `byte` reads as, or undefined if that depends on the bytes around it. */
function characterOf(encoding: string, byte: number): string | undefined {
  const page = pageOf(encoding);
  if (page) return page.table[byte];
  if (isWide(encoding) || (byte === ESC && traitsOf(encoding).stateful)) return undefined;
  if (byte === 0x80 && decoderOf(encoding) === 'gbk') return '€';
  return byte < 0x80 ? String.fromCharCode(byte) : undefined;
}
