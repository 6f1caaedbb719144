import { Transform, type TransformCallback } from 'node:stream';
import { createEncoder } from '../encode.ts';
import type { WriteOptions } from '../options.ts';

/** Creates a Node stream from strings to bytes. */
export function createEncoderTransform(options?: WriteOptions): Transform {
  const encoder = createEncoder(options);
  function deliver(step: () => Uint8Array, done: TransformCallback): void {
    let bytes: Uint8Array;
    try {
      bytes = step();
    } catch (error) {
      done(error as Error);
      return;
    }
    done(null, bytes.length > 0 ? bytes : undefined);
  }
  return new Transform({
    decodeStrings: false,
    signal: options?.signal,
    transform: (text, _, done) => deliver(() => encoder.write(text), done),
    flush: (done) => deliver(() => encoder.end(), done),
  });
}
