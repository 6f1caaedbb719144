import { checkText, EncodeError, type StreamSink } from '@x/codec';
import type { Newline } from './options.ts';

/**
 * A sink that rewrites line ends first. A CR is rewritten at once and an LF after it is dropped,
 * so nothing is held back. The index of an error counts in the text as it was given.
 */
export function withNewline(newline: Newline, encoder: StreamSink<string>): StreamSink<string> {
  if (newline === 'keep') return encoder;
  const ending = newline === 'lf' ? '\n' : '\r\n';
  const wrongEndings = newline === 'lf' ? /\r\n?/g : /\r\n?|\n/g;
  let afterCr = false;
  let given = 0;
  let rewritten = 0;
  let failure: EncodeError | undefined;

  /** Where the character at `index` of the rewritten `chunk` stood. Below 0, it was held from before. */
  function indexBefore(chunk: string, index: number): number {
    let growth = 0;
    for (const match of chunk.matchAll(wrongEndings)) {
      if (match.index + growth >= index) break;
      growth += ending.length - match[0].length;
    }
    return index - growth;
  }

  /** Runs a step of the encoder on the rewritten `chunk`. */
  function step(chunk: string, work: () => void): void {
    try {
      work();
    } catch (error) {
      if (!(error instanceof EncodeError)) throw error;
      const index = given + indexBefore(chunk, error.index - rewritten);
      failure ??= new EncodeError(error.encoding, index, error.codePoint);
      throw failure;
    }
  }

  return {
    write(text) {
      checkText(text);
      const dropped = afterCr && text.startsWith('\n') ? 1 : 0;
      const chunk = text.slice(dropped);
      const output = chunk.replace(wrongEndings, ending);
      if (text) afterCr = text.endsWith('\r');
      given += dropped;
      step(chunk, () => encoder.write(output));
      given += chunk.length;
      rewritten += output.length;
    },
    flush: () => step('', () => encoder.flush?.()),
    end: () => step('', () => encoder.end()),
  };
}
