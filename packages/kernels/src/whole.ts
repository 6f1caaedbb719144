import { decodeUnits, encodeUnits, type Form, outputOf } from './form.ts';
import { BLOCK, OUTPUT, UNITS } from './layout.ts';
import { nativeBuffer } from './runtime.ts';
import { scratch } from './scratch.ts';
import { narrowUnits, readUnits, writeUnits } from './strings.ts';

// Shortcuts for a whole input that has nothing wrong. They decline the rest, with undefined.

/** Longer input takes the general route, which needs no memory for the worst case. */
const LONGEST = 2 ** 27;

/** Decodes all of `bytes`. */
export function decodeWhole(form: Form, bytes: Uint8Array): string | undefined {
  if (bytes.length > LONGEST) return undefined;
  const text = form.runtimeDecode?.(bytes);
  if (text !== undefined) return text;
  if (bytes.length > BLOCK) return decodeBlocks(form, bytes);
  const { stop, length } = decodeUnits(form, bytes, 0, bytes.length);
  return stop === bytes.length ? readUnits(length) : undefined;
}

/** Gathers the blocks outside the heap, which is 2 to 3 times as fast as joining their strings. */
function decodeBlocks(form: Form, bytes: Uint8Array): string | undefined {
  const gathered = nativeBuffer()?.allocUnsafeSlow(2 * bytes.length);
  if (!gathered) return undefined;
  let size = 0;
  let narrow = true;
  for (let start = 0; start < bytes.length; ) {
    const { stop, length } = decodeUnits(form, bytes, start, Math.min(start + BLOCK, bytes.length));
    if (stop === start) return undefined;
    start = stop;
    if (narrow && !narrowUnits(length)) {
      narrow = false;
      size = gathered.write(gathered.toString('latin1', 0, size), 'utf16le');
    }
    const [from, count] = narrow ? [OUTPUT, length] : [UNITS, 2 * length];
    gathered.set(scratch().bytes.subarray(from, from + count), size);
    size += count;
  }
  return gathered.toString(narrow ? 'latin1' : 'utf16le', 0, size);
}

/** Encodes all of `text`, to bytes that the caller owns. */
export function encodeWhole(form: Form, text: string): Uint8Array | undefined {
  if (text.length > LONGEST) return undefined;
  const bytes = form.runtimeEncode?.(text);
  if (bytes) return bytes;
  if (text.length > BLOCK) return encodeBlocks(form, text);
  writeUnits(text, 0, text.length);
  const { stop, length } = encodeUnits(form, text.length);
  if (stop < text.length) return undefined;
  // slice() spares a view, but first fills a long array with zeros.
  if (length <= 64) return scratch().bytes.slice(form.output, form.output + length);
  return new Uint8Array(outputOf(form, length));
}

function encodeBlocks(form: Form, text: string): Uint8Array | undefined {
  const room = form.widest * text.length;
  const gathered = new Uint8Array(
    nativeBuffer()?.allocUnsafeSlow(room).buffer ?? new ArrayBuffer(room),
  );
  let size = 0;
  for (let start = 0; start < text.length; ) {
    let end = Math.min(start + BLOCK, text.length);
    if (text.charCodeAt(end) >> 10 === 0x37) end--;
    writeUnits(text, start, end);
    const { stop, length } = encodeUnits(form, end - start);
    if (start + stop < end) return undefined;
    gathered.set(outputOf(form, length), size);
    size += length;
    start = end;
  }
  return size === gathered.length ? gathered : new Uint8Array(gathered.subarray(0, size));
}
