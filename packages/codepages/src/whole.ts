import type { Run, Scheme } from '@x/codec';
import { runtimeDecodeAscii } from '@x/kernels';

/** Beyond this many bytes or units, the memory for a single run is not worth its speed. */
const LONGEST = 2 ** 25;

/** Below this many units, a loop is done before TextEncoder has started. */
const SHORT = 256;

/**
 * The shortcuts of a CJK scheme for a whole input, from functions that take it as one run. Where the
 * encoding `extendsAscii`, plain ASCII goes to the runtime, which is 20 times as fast as a loop.
 */
export function wholeShortcuts(
  decode: (bytes: Uint8Array) => Run<string>,
  encode: (text: string) => Run<Uint8Array>,
  { extendsAscii }: { extendsAscii: boolean },
): Pick<Scheme, 'decodeWhole' | 'encodeWhole'> {
  return {
    decodeWhole(bytes) {
      if (bytes.length > LONGEST) return undefined;
      const ascii = extendsAscii && runtimeDecodeAscii(bytes);
      if (ascii) return ascii;
      const { output, stop } = decode(bytes);
      return stop === bytes.length ? output : undefined;
    },
    encodeWhole(text) {
      if (text.length > LONGEST) return undefined;
      const ascii = extendsAscii && encodeAscii(text);
      if (ascii) return ascii;
      const { output, stop } = encode(text);
      return stop === text.length ? output : undefined;
    },
  };
}

function encodeAscii(text: string): Uint8Array | undefined {
  // V8 answers this search without a scan for a string that it holds as one byte a unit.
  if (text.length < SHORT || /[\u0100-\uFFFF]/.test(text)) return undefined;
  const bytes = new TextEncoder().encode(text);
  return bytes.length === text.length ? bytes : undefined;
}
