import { checkText } from './arguments.ts';
import { createByteCollector } from './bytes.ts';
import type { Encoder, Errors } from './contract.ts';
import { EncodeError } from './errors.ts';
import { MAX_RUN, MIN_RUN, type Scheme } from './scheme.ts';

/** An encoder that can also take the last chunk and end in one step, which saves a copy. */
interface SchemeEncoder extends Encoder {
  end(text?: string): Uint8Array;
}

/** The one home of cut surrogate pairs, indexes and the error policy of encoding. */
export function createSchemeEncoder(scheme: Scheme, errors: Errors): SchemeEncoder {
  const output = createByteCollector();
  let held = '';
  let index = 0;
  let window = MAX_RUN;
  let replaced = 0;
  let failure: EncodeError | undefined;

  function encodeRun(text: string, start: number, end: number): number {
    const run = scheme.encodeRun(text, start, end);
    if (run.stop > start) output.push(run.output);
    return run.stop;
  }

  function substitute(codePoint: number, at: number): void {
    if (errors === 'throw') {
      failure = new EncodeError(scheme.name, index + at, codePoint);
      throw failure;
    }
    const lone = codePoint >> 11 === 0x1b;
    if (!lone || encodeRun('\uFFFD', 0, 1) === 0) encodeRun('?', 0, 1);
    replaced++;
    window = MIN_RUN;
  }

  function encode(chunk: string, last: boolean): Uint8Array {
    checkText(chunk);
    if (failure) throw failure;
    const text = held + chunk;
    const length = last ? text.length : beforeHalfPair(text, text.length);
    let start = 0;
    while (start < length) {
      const end = start + window < length ? beforeHalfPair(text, start + window) : length;
      start = encodeRun(text, start, end);
      if (start < end) {
        const codePoint = text.codePointAt(start) as number;
        substitute(codePoint, start);
        start += codePoint > 0xffff ? 2 : 1;
      } else {
        window = Math.min(2 * window, MAX_RUN);
      }
    }
    held = text.slice(length);
    index += length;
    if (last && scheme.finish) output.push(scheme.finish());
    return output.take();
  }

  return {
    write: (text) => encode(text, false),
    end: (text = '') => encode(text, true),
    get replaced() {
      return replaced;
    },
  };
}

/** `end`, or one less if a high surrogate stands just before it. */
function beforeHalfPair(text: string, end: number): number {
  return end > 0 && text.charCodeAt(end - 1) >> 10 === 0x36 ? end - 1 : end;
}
