import { appendBytes, concatBytes } from '@x/codec';
import { findNonAscii } from '../structure/scan.ts';

/** The length of an excerpt. */
const SIZE = 4096;
/** How many bytes of words are enough to tell their encoding. */
const WORDS = 16384;
/** How much ASCII is kept on either side of other bytes. */
const MARGIN = 48;
const LF = 0x0a;

/** The telling parts of an input of any size. @internal */
export interface Excerpts {
  head: Uint8Array;
  /** Whether the input goes on after `head`. */
  isCut: boolean;
  /** The first stretches that hold bytes beyond ASCII. */
  words: Uint8Array;
  /** Whether there may be more of those. */
  hasMoreWords: boolean;
  /** After the head: from the first NUL, from the first byte beyond ASCII, and the end. */
  others: Uint8Array[];
}

/** Gathers the excerpts of an input in constant memory. */
interface Excerpter {
  write(chunk: Uint8Array): void;
  /** Those of the bytes so far. `size` is that of the whole input, where more may follow. */
  excerpts(size?: number): Excerpts;
}

/** Creates an excerpter for one input. @internal */
export function createExcerpter(): Excerpter {
  let head: Uint8Array = new Uint8Array(0);
  let words = new Uint8Array(0);
  let wordsLength = 0;
  /** Up to where the input has gone into `words`. */
  let wordsEnd = 0;
  /** Up to where it has to. */
  let wanted = 0;
  let fromNul: Uint8Array | undefined;
  let fromHigh: Uint8Array | undefined;
  let tail: Uint8Array = new Uint8Array(0);
  let offset = 0;

  function add(bytes: Uint8Array): void {
    words = appendBytes(words, wordsLength, bytes);
    wordsLength += bytes.length;
  }

  /** Keeps `chunk` from `start` to `end`. A negative start reaches into the bytes before it. */
  function keep(chunk: Uint8Array, start: number, end: number): void {
    if (offset + start > wordsEnd) add(Uint8Array.of(LF));
    if (start < 0) add(tail.subarray(start));
    add(chunk.subarray(Math.max(start, 0), end));
    wordsEnd = offset + end;
  }

  function gatherWords(chunk: Uint8Array): void {
    if (wanted > offset && wordsLength < WORDS)
      keep(chunk, 0, Math.min(wanted - offset, chunk.length));
    for (let from = 0; wordsLength < WORDS; ) {
      const at = findNonAscii(chunk, from);
      if (at < 0) return;
      wanted = offset + at + MARGIN;
      keep(chunk, Math.max(at - MARGIN, wordsEnd - offset), Math.min(at + MARGIN, chunk.length));
      // Of the bytes just kept, only the last one beyond ASCII can reach further.
      from = Math.min(at + MARGIN, chunk.length) - 1;
      while (from > at && chunk[from] < 0x80) from--;
      if (from === at) from++;
    }
  }

  /** A copy of an excerpt that starts at a whole code unit, whatever their width. */
  function excerptAt(chunk: Uint8Array, at: number): Uint8Array | undefined {
    if (at < 0) return undefined;
    const unit = at - ((offset + at) % 4);
    const start = unit < 0 ? unit + 4 : unit;
    return new Uint8Array(chunk.subarray(start, start + SIZE));
  }

  return {
    write(chunk) {
      const inHead = Math.max(SIZE - offset, 0);
      if (inHead > 0) head = concatBytes([head, chunk.subarray(0, inHead)]);
      gatherWords(chunk);
      fromNul ??= excerptAt(chunk, chunk.indexOf(0, inHead));
      if (wordsLength > 0) fromHigh ??= excerptAt(chunk, findNonAscii(chunk, inHead));
      tail = concatBytes([tail, chunk.subarray(-SIZE)]).subarray(-SIZE);
      offset += chunk.length;
    },
    excerpts(size = offset) {
      const end = offset > SIZE ? tail.subarray(-offset & 3) : undefined;
      return {
        head,
        isCut: Math.max(size, offset) > head.length,
        words: words.subarray(0, wordsLength),
        hasMoreWords: size > offset || (wordsLength >= WORDS && wordsEnd < offset),
        others: [fromNul, fromHigh, end].filter((excerpt) => excerpt !== undefined),
      };
    },
  };
}
