import { deepStrictEqual, ok } from 'node:assert';
import { concatBytes, type Decoder, TextError } from '@x/codec';
import { chunkings } from './chunkings.ts';
import { onBothPaths } from './paths.ts';

/** What decoding comes to. With an error, `text` is the text before it. */
export interface Decoded {
  text: string;
  replaced?: number;
  error?: { code: string; offset?: number; bytes?: Uint8Array };
}

/** ASCII of these lengths moves a case across every lane of a SIMD stride. */
const paddings = Array.from({ length: 35 }, (_, length) => 'x'.repeat(length));

/** Feeds chunks to a decoder and reports what came of it. */
export function runDecoder(decoder: Decoder, chunks: Iterable<Uint8Array>): Decoded {
  let text = '';
  try {
    for (const chunk of chunks) {
      const piece = decoder.write(chunk);
      ok(piece.isWellFormed(), 'A piece ends in half a surrogate pair');
      text += piece;
    }
    text += decoder.end();
    return { text, replaced: decoder.replaced };
  } catch (error) {
    if (!(error instanceof TextError)) throw error;
    return { text, replaced: decoder.replaced, error };
  }
}

/**
 * Asserts that `bytes` decode as expected at every split, a byte at a time, among empty chunks and
 * from a reused, unaligned buffer, on both paths. `pad` encodes ASCII, which is then put around them.
 */
export function expectDecoding(
  createDecoder: () => Decoder,
  bytes: Uint8Array,
  expected: Decoded,
  { pad }: { pad?: (ascii: string) => Uint8Array } = {},
): void {
  onBothPaths(() => {
    for (const chunks of chunkings(bytes)) compare(runDecoder(createDecoder(), chunks), expected);
    if (!pad) return;
    // What follows a truncated character would change its fate.
    const after =
      expected.error?.code === 'ERR_TRUNCATED' || expected.text.endsWith('\uFFFD')
        ? ''
        : 'y'.repeat(40);
    for (const before of paddings) {
      const padded = concatBytes([pad(before), bytes, pad(after)]);
      const { error } = expected;
      const offset = error?.offset === undefined ? undefined : error.offset + pad(before).length;
      compare(runDecoder(createDecoder(), [padded]), {
        ...expected,
        text: before + expected.text + (error ? '' : after),
        error: error && { ...error, offset },
      });
    }
  });
}

function compare(actual: Decoded, expected: Decoded): void {
  deepStrictEqual(actual.error?.code, expected.error?.code);
  deepStrictEqual(actual.text, expected.text);
  if (expected.replaced !== undefined) deepStrictEqual(actual.replaced, expected.replaced);
  const { offset, bytes } = expected.error ?? {};
  if (offset !== undefined) deepStrictEqual(actual.error?.offset, offset);
  if (bytes) deepStrictEqual(actual.error?.bytes, new Uint8Array(bytes));
}
