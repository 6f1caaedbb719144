import { checkText, EncodeError } from '@x/codec';
import type { Newline } from './options.ts';

/** An encoder, which returns its bytes, or a sink, which returns nothing. */
interface Encoding<Output> {
  write(text: string): Output;
  end(): Output;
  readonly replaced: number;
}

/**
 * An encoder that rewrites line ends first. A CR is rewritten at once and an LF after it is dropped,
 * so nothing is held back. The index of an error counts in the text as it was given.
 */
export function withNewline<Output>(newline: Newline, encoder: Encoding<Output>): Encoding<Output> {
  if (newline === 'keep') return encoder;
  const ending = newline === 'lf' ? '\n' : '\r\n';
  const wrongEndings = newline === 'lf' ? /\r\n?/g : /\r\n?|\n/g;
  let afterCr = false;
  let given = 0;
  let rewritten = 0;
  let failure: EncodeError | undefined;

  /** Where the character at `index` of the rewritten `chunk` stood. -1 is a held surrogate. */
  function indexBefore(chunk: string, index: number): number {
    let growth = 0;
    for (const match of chunk.matchAll(wrongEndings)) {
      if (match.index + growth >= index) break;
      growth += ending.length - match[0].length;
    }
    return index - growth;
  }

  function relocate(error: unknown, chunk: string): unknown {
    if (!(error instanceof EncodeError)) return error;
    const index = given + indexBefore(chunk, error.index - rewritten);
    failure ??= new EncodeError(error.encoding, index, error.codePoint);
    return failure;
  }

  return {
    write(text) {
      checkText(text);
      const dropped = afterCr && text.startsWith('\n') ? 1 : 0;
      const chunk = text.slice(dropped);
      const output = chunk.replace(wrongEndings, ending);
      if (text) afterCr = text.endsWith('\r');
      given += dropped;
      try {
        return encoder.write(output);
      } catch (error) {
        throw relocate(error, chunk);
      } finally {
        given += chunk.length;
        rewritten += output.length;
      }
    },
    end() {
      try {
        return encoder.end();
      } catch (error) {
        throw relocate(error, '');
      }
    },
    get replaced() {
      return encoder.replaced;
    },
  };
}
