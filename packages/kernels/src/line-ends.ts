import { BLOCK, OUTPUT } from './layout.ts';
import { lineEndKernels } from './modules.ts';
import { mayUseRuntime, usesKernels } from './path.ts';
import { nativeBuffer } from './runtime.ts';
import { scratch } from './scratch.ts';
import { writeUnits } from './strings.ts';

/** Shorter text has too few lines to pay for the copy and the call. */
const SHORT = 1024;

/**
 * A mark for each CR and LF in `text`, in order: twice its index, and one more for an LF. So a CRLF
 * is an even mark and the mark 3 above it. The last mark is twice the length of the text.
 */
export function markLineEnds(text: string): Int32Array {
  const { length } = text;
  // Without Buffer, copying the text to the kernel takes longer than searching it.
  const searches = length > BLOCK || (mayUseRuntime() && (length < SHORT || !nativeBuffer()));
  if (searches || !usesKernels(length)) return searchLineEnds(text);
  writeUnits(text, 0, length);
  const count = lineEndKernels().markLineEnds(length);
  return new Int32Array(scratch().bytes.buffer, OUTPUT, count).slice();
}

/** `markLineEnds` by the runtime's search alone, which brings no kernel into a bundle. */
export function searchLineEnds(text: string): Int32Array {
  const marks: number[] = [];
  const find = (character: string, start: number): number => {
    const index = text.indexOf(character, start);
    return index < 0 ? text.length : index;
  };
  for (let cr = find('\r', 0), lf = find('\n', 0); cr !== lf; ) {
    marks.push(cr < lf ? 2 * cr : 2 * lf + 1);
    if (cr < lf) cr = find('\r', cr + 1);
    else lf = find('\n', lf + 1);
  }
  marks.push(2 * text.length);
  return new Int32Array(marks);
}
