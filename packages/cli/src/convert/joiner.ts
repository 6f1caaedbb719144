import { traitsOf } from '@x/encodings';
import type { FileOutput } from '@x/writer/node';
import type { Input } from '../files/input.ts';
import { type Conversion, transcodeInput } from './transcode.ts';

const ESCAPE = 0x1b;
const TO_ASCII = Uint8Array.of(ESCAPE, 0x28, 0x42);

/** Converts one input after another into one text, with a BOM only at its start. */
export interface Joiner {
  append(input: Input, output: FileOutput): Promise<void>;
  /** Whether `finish` has anything to write. */
  readonly isUnfinished: boolean;
  finish(output: FileOutput): void;
}

/**
 * Creates a joiner. WHATWG reads two escape sequences of ISO-2022-JP in a row as damage, so the
 * return to ASCII that ends an input is held until it is known that no other comes next.
 */
export function createJoiner(conversion: Conversion): Joiner {
  const shifts = traitsOf(conversion.to).escapes;
  let { bom } = conversion;
  /** Whether the last escape sequence that was written leads out of ASCII. */
  let shifted = false;

  function finish(output: FileOutput): void {
    if (shifted) output.push(TO_ASCII);
    shifted = false;
  }

  async function append(input: Input, output: FileOutput): Promise<void> {
    let expectsAscii = true;
    function push(bytes: Uint8Array): void {
      if (shifts) {
        if (Buffer.compare(bytes, TO_ASCII) === 0) {
          expectsAscii = true;
          return;
        }
        if (expectsAscii && bytes[0] !== ESCAPE) finish(output);
        const last = bytes.lastIndexOf(ESCAPE);
        if (last >= 0) shifted = Buffer.compare(bytes.subarray(last, last + 3), TO_ASCII) !== 0;
      }
      expectsAscii = false;
      bom = false;
      output.push(bytes);
    }
    await transcodeInput(input, { ...conversion, bom }, { push, drain: output.drain });
  }

  return {
    append,
    finish,
    get isUnfinished() {
      return shifted;
    },
  };
}
