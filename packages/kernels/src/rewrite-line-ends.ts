import { part } from './form.ts';
import { BLOCK, INPUT, REWRITTEN } from './layout.ts';
import { rewriteKernels } from './modules.ts';
import { usesKernels } from './path.ts';
import { scratch } from './scratch.ts';

/** The bytes of CR and of LF in an encoding: one code unit each, of 1, 2 or 4 bytes. */
export interface LineEndBytes {
  cr: Uint8Array;
  lf: Uint8Array;
}

/**
 * Creates a step that turns each CR, LF and CRLF of encoded text into `newline`. It takes whole code
 * units, and holds nothing back: a CR is rewritten at once, and an LF after it dropped. `emit` gets
 * views that it must copy or write out before it returns, and it must not use a codec itself.
 */
export function createLineEndRewriter(
  ends: LineEndBytes,
  newline: 'lf' | 'crlf',
  emit: (bytes: Uint8Array) => void,
): (bytes: Uint8Array) => void {
  const width = ends.lf.length;
  const unitAt = (bytes: Uint8Array, at: number): number => {
    let unit = 0;
    for (let byte = 0; byte < width; byte++) unit |= bytes[at + byte] << (8 * byte);
    return unit;
  };
  const [cr, lf] = [unitAt(ends.cr, 0), unitAt(ends.lf, 0)];
  const ending = newline === 'lf' ? [...ends.lf] : [...ends.cr, ...ends.lf];
  let afterCr = false;

  function kernelRewrite(block: Uint8Array): number {
    scratch().bytes.set(block, INPUT);
    return rewriteKernels().rewriteLineEnds(block.length, width, cr, lf, newline === 'crlf');
  }

  function plainRewrite(block: Uint8Array): number {
    const memory = scratch().bytes;
    let out = REWRITTEN;
    for (let at = 0; at < block.length; at += width) {
      const unit = unitAt(block, at);
      if (unit === cr || unit === lf) {
        for (const byte of ending) memory[out++] = byte;
        if (unit === cr && at + width < block.length && unitAt(block, at + width) === lf)
          at += width;
      } else {
        for (let byte = 0; byte < width; byte++) memory[out++] = block[at + byte];
      }
    }
    return out - REWRITTEN;
  }

  return (bytes) => {
    if (bytes.length % width !== 0) throw new RangeError('The bytes end inside a code unit');
    for (let start = 0; start < bytes.length; start += BLOCK) {
      const end = Math.min(start + BLOCK, bytes.length);
      const block = part(
        bytes,
        afterCr && unitAt(bytes, start) === lf ? start + width : start,
        end,
      );
      afterCr = unitAt(bytes, end - width) === cr;
      const length = usesKernels(block.length) ? kernelRewrite(block) : plainRewrite(block);
      if (length > 0) emit(scratch().bytes.subarray(REWRITTEN, REWRITTEN + length));
    }
  };
}
