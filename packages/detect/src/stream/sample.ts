import { concatBytes } from '@x/codec';
import { boundaryFrom, LF } from './agreement.ts';

/** The head is always kept, since a declaration stands there. */
const HEAD = 4096;
/** Enough for the word or the short line that a doubtful byte stands in. */
const RECENT = 256;
const SLICE = 48;
/** Past this many non-ASCII bytes, only a new byte value is worth keeping. */
const ENOUGH = 256;

/** A bounded sample of the bytes already released: the evidence so far. */
export interface Sample {
  /** Keeps the telling parts of bytes that start at a character boundary. */
  add(bytes: Uint8Array): void;
  /** Notes the end of bytes that have been released. */
  follow(bytes: Uint8Array): void;
  /** The sample, then what was released last, so that the next bytes continue it. */
  bytes(): Uint8Array;
  /** Whether the evidence is too thin to vouch for a byte value that it lacks. */
  isNews(byte: number): boolean;
}

/** Creates an empty sample. */
export function createSample(): Sample {
  const slices: Uint8Array[] = [];
  const seen = new Uint8Array(256);
  const recent = new Uint8Array(RECENT).fill(LF);
  const gap = Uint8Array.of(LF);
  let added = 0;
  let highBytes = 0;

  function isTelling(bytes: Uint8Array, start: number, end: number): boolean {
    const thin = highBytes < ENOUGH;
    let telling = added + start < HEAD;
    for (let offset = start; offset < end; offset++) {
      const byte = bytes[offset];
      if (byte < 0x80) continue;
      telling ||= thin || !seen[byte];
      seen[byte] = 1;
      highBytes++;
    }
    return telling;
  }

  return {
    add(bytes) {
      let kept = -1;
      for (let start = 0, end = 0; start < bytes.length; start = end) {
        end = sliceEnd(bytes, start);
        if (!isTelling(bytes, start, end)) continue;
        if (start !== kept && slices.length > 0) slices.push(gap);
        // A NUL that has passed as text would hide the first one of UTF-16 that comes later.
        slices.push(new Uint8Array(bytes.subarray(start, end)).map((byte) => byte || LF));
        kept = end;
      }
      added += bytes.length;
    },
    follow(bytes) {
      const count = Math.min(bytes.length, RECENT);
      recent.copyWithin(0, count);
      recent.set(bytes.subarray(bytes.length - count), RECENT - count);
    },
    bytes() {
      // No encoding has a trail byte this low, so a character starts after it.
      const space = recent.findIndex((byte) => byte <= 0x20);
      const start = space >= 0 ? space : recent.every((byte) => byte < 0x80) ? 0 : RECENT;
      return concatBytes([...slices, gap, recent.subarray(start)]);
    },
    isNews: (byte) => byte >= 0x80 && highBytes < ENOUGH && !seen[byte],
  };
}

/** Ends a slice between words where it can, so that the sample shows no false word edges. */
function sliceEnd(bytes: Uint8Array, start: number): number {
  const limit = Math.min(start + 2 * SLICE, bytes.length);
  for (let end = start + SLICE; end < limit; end++) if (bytes[end - 1] <= 0x20) return end;
  return boundaryFrom(bytes, start, limit);
}
