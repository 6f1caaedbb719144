import { type ByteSink, type Codec, createScanner, DecodeError, type SchemeCodec } from '@x/codec';
import { findSeam } from '../seams.ts';

/** Hears what is in some bytes, in order. */
export interface Observer {
  /** `bytes` are the text's own, and valid only during the call. */
  text(text: string, bytes: Uint8Array): void;
  /** The error is made on demand, because a file may have millions. */
  damage(error: () => DecodeError): void;
  seam(encoding: string, offset: number): void;
}

/** A seam is known by the bytes around it. */
const BEHIND = 1;
const AHEAD = 8;

/** A sink that decodes from `start` on and goes on past damage, saying where each one is. */
export function examine(codec: Codec, start: number, observer: Observer): ByteSink {
  const shared = (codec as SchemeCodec).scheme;
  const scheme = shared.fork?.() ?? shared;
  let offset = start;
  /** The bytes at which decoding last stopped. */
  let rest: Uint8Array = new Uint8Array(0);
  let seamSeen = false;

  function take(bytes: Uint8Array, from: number, end: number): number {
    const { output, stop } = scheme.decodeRun(bytes, from, end);
    observer.text(output, bytes.subarray(from, stop));
    offset += stop - from;
    if (stop < end) rest = new Uint8Array(bytes.subarray(stop, Math.min(stop + 4, end)));
    return stop;
  }

  return createScanner(scheme, 'replace', start, {
    take(bytes, from, end) {
      const first = Math.max(0, from - BEHIND);
      const seam = seamSeen ? undefined : findSeam(bytes.subarray(first, end + AHEAD), codec.name);
      const at = first + (seam?.index ?? 0);
      if (!seam || at < from || at >= end) return take(bytes, from, end);
      const stop = take(bytes, from, at);
      if (stop === at) {
        seamSeen = true;
        observer.seam(seam.encoding, offset);
      }
      return take(bytes, stop, end);
    },
    replace(length, code) {
      observer.damage(() => new DecodeError(code, codec.name, offset, rest.subarray(0, length)));
      offset += length;
    },
  });
}
