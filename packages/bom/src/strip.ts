import { type Bytes, bytesOf } from './bytes.ts';
import { sniffBom } from './sniff.ts';

/** `text` without its first U+FEFF, if it starts with one. */
export function stripBom(text: string): string;
/** A view of `bytes` that starts after their byte order mark, if they have one. */
export function stripBom(bytes: Bytes): Uint8Array;
export function stripBom(input: string | Bytes): string | Uint8Array {
  if (typeof input === 'string') return input.startsWith('\uFEFF') ? input.slice(1) : input;
  return bytesOf(input).subarray(sniffBom(input)?.length);
}
