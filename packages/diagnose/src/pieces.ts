import {
  type ByteSink,
  type Codec,
  createScanner,
  type DecodeError,
  decodeInto,
  type Errors,
  type SchemeCodec,
} from '@x/codec';
import { isKernelScheme, type TalliedRun, tallyRun } from '@x/kernels';

/**
 * Some text, or a tally of it that can give the text. It is good only until its taker returns.
 * @internal
 */
export type Piece = string | TalliedRun;

/** Is told of an input in order. */
export interface PieceListener {
  /** Good text, which came from `bytes` between `start` and `stop`. */
  text(piece: Piece, bytes: Uint8Array, start: number, stop: number): void;
  /** A damaged sequence, which reads as one U+FFFD. With `errors: 'throw'` it is thrown instead. */
  damage(
    code: DecodeError['code'],
    bytes: Uint8Array,
    start: number,
    stop: number,
    offset: number,
  ): void;
}

/**
 * Decodes as `decodeSpans` does, but builds no strings where the codec runs on the kernels. A
 * caller's own codec may not tell which bytes gave which text: it gives text alone.
 * @internal
 */
export function decodePieces(
  codec: Codec,
  errors: Errors,
  offset: number,
  listener: PieceListener,
): ByteSink {
  const { scheme: shared } = codec as Partial<SchemeCodec>;
  if (!shared) {
    return decodeInto(codec, errors, offset, (text) =>
      listener.text(text, new Uint8Array(0), 0, 0),
    );
  }
  const scheme = shared.fork?.() ?? shared;
  return createScanner(scheme, errors, offset, {
    take(bytes, start, end) {
      const run = isKernelScheme(scheme)
        ? tallyRun(scheme, bytes, start, end)
        : scheme.decodeRun(bytes, start, end);
      if (run.stop > start)
        listener.text('output' in run ? run.output : run, bytes, start, run.stop);
      offset += run.stop - start;
      return run.stop;
    },
    replace(length, code, bytes, start) {
      listener.damage(code, bytes, start, start + length, offset);
      offset += length;
    },
  });
}

/** The text of a piece. */
export function textOf(piece: Piece): string {
  return typeof piece === 'string' ? piece : piece.text();
}
