import { sniffBom } from './sniff.ts';

/** `text` without its first U+FEFF, if it starts with one. */
export function stripBom(text: string): string;
/** A view of `bytes` that starts after their byte order mark, if they have one. */
export function stripBom(bytes: Uint8Array): Uint8Array;
export function stripBom(input: string | Uint8Array): string | Uint8Array {
  if (typeof input === 'string') return input.startsWith('\uFEFF') ? input.slice(1) : input;
  const bom = sniffBom(input);
  return input.subarray(bom?.length);
}
