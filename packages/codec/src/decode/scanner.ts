import type { Errors } from '../contract.ts';
import { DecodeError } from '../errors.ts';
import { MAX_RUN, MIN_RUN, type Scheme } from '../scheme.ts';
import type { ByteSink } from '../sink.ts';
import { concatBytes } from '../support/bytes.ts';
import { withGetters } from '../support/getters.ts';

/** Where a scanner sends the characters that it finds: into a string, or straight into other bytes. */
export interface ScanTarget {
  /** Takes the good characters from `start`, as `decodeRun` does, and returns where it stopped. */
  take(bytes: Uint8Array, start: number, end: number): number;
  /** Takes one U+FFFD in place of the `length` damaged bytes from `start`. */
  replace(length: number, code: DecodeError['code'], bytes: Uint8Array, start: number): void;
}

/**
 * The one home of chunk boundaries, offsets and the error policy of decoding. It holds back the
 * bytes of an unfinished character and hands the rest to `target` in bulk. `offset` is the place of
 * the first byte in the whole input.
 */
export function createScanner(
  scheme: Scheme,
  errors: Errors,
  offset: number,
  target: ScanTarget,
): ByteSink {
  let held: Uint8Array | undefined;
  let window = MAX_RUN;
  let replaced = 0;
  let failure: DecodeError | undefined;

  function damage(code: DecodeError['code'], bytes: Uint8Array, start: number, end: number): void {
    if (errors === 'throw') {
      failure = new DecodeError(code, scheme.name, offset, bytes.subarray(start, end));
      throw failure;
    }
    target.replace(end - start, code, bytes, start);
    replaced++;
    offset += end - start;
    window = MIN_RUN;
  }

  /** Returns where the unfinished tail of `bytes` starts. */
  function scan(bytes: Uint8Array, from: number): number {
    let start = from;
    while (start < bytes.length) {
      const end = Math.min(start + window, bytes.length);
      const stop = target.take(bytes, start, end);
      offset += stop - start;
      const length = stop < end ? scheme.damageLength(bytes, stop, end) : 0;
      start = stop + length;
      if (length > 0) damage('ERR_MALFORMED', bytes, stop, start);
      else if (end === bytes.length) break;
      else window = Math.min(2 * window, MAX_RUN);
    }
    return start;
  }

  function hold(bytes: Uint8Array, start: number): void {
    held = start < bytes.length ? new Uint8Array(bytes.subarray(start)) : undefined;
  }

  const scanner: Omit<ByteSink, 'replaced'> = {
    write(chunk) {
      if (failure) throw failure;
      let start = 0;
      if (held) {
        const joint = concatBytes([held, chunk.subarray(0, MIN_RUN)]);
        const stop = scan(joint, 0);
        if (chunk.length <= MIN_RUN) return hold(joint, stop);
        start = stop - held.length;
      }
      hold(chunk, scan(chunk, start));
    },
    end() {
      if (failure) throw failure;
      while (held) {
        const length = scheme.truncatedLength?.(held) ?? held.length;
        damage('ERR_TRUNCATED', held, 0, length);
        hold(held, scan(held, length));
      }
    },
  };
  return withGetters(scanner, { replaced: () => replaced });
}
