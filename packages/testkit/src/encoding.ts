import { deepStrictEqual } from 'node:assert';
import { concatBytes, EncodeError, type Encoder } from '@x/codec';
import { cuts } from './chunkings.ts';
import { onBothPaths } from './paths.ts';

/** What encoding comes to: bytes or an error. */
export interface Encoded {
  bytes?: Uint8Array;
  replaced?: number;
  error?: { code: string; index: number; codePoint?: number };
}

/** Asserts that `text` encodes as expected at every split and a unit at a time, on both paths. */
export function expectEncoding(
  createEncoder: () => Encoder,
  text: string,
  expected: Encoded,
): void {
  const splits = cuts(text.length).map((cut) => [text.slice(0, cut), '', text.slice(cut)]);
  onBothPaths(() => {
    for (const chunks of [...splits, text.split('')]) {
      const { bytes, replaced, error } = runEncoder(createEncoder(), chunks);
      deepStrictEqual([error?.code, error?.index], [expected.error?.code, expected.error?.index]);
      if (expected.error?.codePoint) deepStrictEqual(error?.codePoint, expected.error.codePoint);
      if (expected.bytes) deepStrictEqual(bytes, new Uint8Array(expected.bytes));
      if (expected.replaced !== undefined) deepStrictEqual(replaced, expected.replaced);
    }
  });
}

function runEncoder(encoder: Encoder, chunks: string[]): Encoded {
  try {
    // Joined only at the end, so that a view of reused memory would show.
    const bytes = concatBytes([...chunks.map((chunk) => encoder.write(chunk)), encoder.end()]);
    return { bytes, replaced: encoder.replaced };
  } catch (error) {
    if (!(error instanceof EncodeError)) throw error;
    return { error };
  }
}
