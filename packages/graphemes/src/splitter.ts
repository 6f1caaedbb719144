import { checkText } from './arguments.ts';
import { createGraphemeBreaker } from './breaker.ts';

/** Splits a text that comes in chunks, which may be cut inside a cluster or a surrogate pair. */
export interface GraphemeSplitter {
  /** The clusters that `chunk` completes. The last one is held, since the next chunk may add to it. */
  write(chunk: string): string[];
  /** What was held. The splitter is then ready for a new text. */
  end(): string[];
}

/** Creates a splitter at the start of a text. */
export function createGraphemeSplitter(): GraphemeSplitter {
  const breaker = createGraphemeBreaker();
  // The open cluster is only added to and never read again, which keeps the time linear.
  let open = '';
  let halfPair = '';

  function split(text: string): string[] {
    const clusters: string[] = [];
    let start = 0;
    for (let index = 0; index < text.length; index++) {
      const codePoint = text.codePointAt(index) as number;
      if (breaker.next(codePoint) && (open || index > 0)) {
        clusters.push(open + text.slice(start, index));
        open = '';
        start = index;
      }
      if (codePoint > 0xffff) index++;
    }
    open += text.slice(start);
    return clusters;
  }

  return {
    write(chunk) {
      checkText(chunk);
      const text = halfPair + chunk;
      const endsInHighSurrogate = text.charCodeAt(text.length - 1) >> 10 === 0x36;
      halfPair = endsInHighSurrogate ? text.slice(-1) : '';
      return split(text.slice(0, text.length - halfPair.length));
    },
    end() {
      const clusters = split(halfPair);
      if (open) clusters.push(open);
      open = '';
      halfPair = '';
      breaker.reset();
      return clusters;
    },
  };
}
