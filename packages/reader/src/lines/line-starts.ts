import type { Codec } from '@x/codec';
import { traitsOf } from '@x/encodings/unicode';
import type { Reading } from './reading.ts';

/**
 * The offset of the first line that starts at or after `from`, or else the end of the input. It
 * decodes nothing: LF, CR and NL are never part of another character, nor of a damaged sequence.
 * `origin` is where the first line starts.
 */
export function* findLineStart(
  from: number,
  origin: number,
  codec: Codec,
  bytesAt: (offset: number) => Reading<Uint8Array | undefined>,
): Reading<number> {
  if (from <= origin) return origin;
  const width = codec.encode('\n').length;
  const [lf, cr, nl] = ['\n', '\r', traitsOf(codec).ebcdic ? '\x85' : '\n'].map((end) =>
    codec.encode(end).reduce((unit, byte) => (unit << 8) | byte, 0),
  );
  // The unit just before `from` may end a line.
  let offset = (Math.ceil(from / width) - 1) * width;
  let unit = 0;
  let crEnd: number | undefined;
  for (;;) {
    const bytes = (yield* bytesAt(offset)) as Uint8Array;
    if (bytes.length === 0) return crEnd ?? offset;
    for (let index = 0; index < bytes.length; index++) {
      unit = (unit << 8) | bytes[index];
      if (++offset % width > 0) continue;
      if (unit === lf || unit === nl) return offset;
      if (crEnd !== undefined) return crEnd;
      if (unit === cr) crEnd = offset;
      unit = 0;
    }
  }
}
