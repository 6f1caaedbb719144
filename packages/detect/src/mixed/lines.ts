// Reads each line in its own encoding. The splitter tells UTF-16 from 8-bit lines. Those that are
// not like UTF-8 go to a decider, and blanks go in place of the others, so that its offsets are the
// input's and it holds no more than ever. As it releases them, each line is given its encoding.
import { appendBytes, type ByteSink } from '@x/codec';
import { traitsOf } from '@x/encodings';
import type { Detection } from '../contract.ts';
import { layoutOf } from '../fit/layouts.ts';
import { LF } from '../fit/lines.ts';
import { createPlainDecider, type DeciderOptions } from '../stream/decider.ts';
import { tallyUtf8 } from '../structure/utf8.ts';
import { createLineChooser } from './line-chooser.ts';
import { createOutput, markLength } from './output.ts';
import { createSplitter, type Piece } from './splitter.ts';

/** A detection that names an encoding. */
export type Decided = Detection & { encoding: string };

/** A sink that reads each line in its own encoding. */
export interface MixedLines extends ByteSink {
  flush(): void;
  /** Each encoding that has been met, in order, with what is known of it. */
  readonly met: Decided[];
}

/** A piece that waits for the decider, and what its bytes are like. */
interface Waiting extends Piece {
  like: 'wide' | 'ascii' | 'utf-8' | 'legacy';
}

/** How the input starts, and what the caller has said of it. */
export interface MixedStart {
  offset: number;
  /** The encoding that it starts in, if that is known. */
  first: string | undefined;
  /** The 8-bit encoding to assume in place of detecting one. */
  assumed: string | undefined;
}

/** Stand for the decider's encoding, whose name may change, and for lines that any would read. */
const MAIN = 'main';
const ASCII = 'ascii';

/** Creates the sink. It opens one for each run of lines in one encoding. */
export function readMixedLines(
  { offset, first, assumed }: MixedStart,
  options: DeciderOptions,
  open: (encoding: string, offset: number) => ByteSink,
): MixedLines {
  const output = createOutput(open);
  const choose = createLineChooser(first === 'utf-8', options.language, options.getCodec);
  /** What the decider is yet to be given, up to `filled`. Blanks stand for a byte order mark too. */
  let evidence = new Uint8Array(offset).fill(LF);
  let filled = offset;
  const labels = new Set(first && traitsOf(first).form ? [first] : []);
  let waiting: Waiting[] = [];
  let next = 0;
  let released = 0;
  let hasUtf8 = first === 'utf-8';

  const sink = { write: ({ length }: Uint8Array) => release(length), end() {}, replaced: 0 };
  const decider = assumed === undefined ? createPlainDecider(options, () => sink, true) : undefined;
  const main = (): Decided =>
    decider?.detection ?? {
      encoding: assumed ?? 'utf-8',
      bom: false,
      evidence: 'statistics',
      confidence: 1,
    };

  function likenessOf({ bytes, layout }: Piece): Waiting['like'] {
    if (layout.width > 1) return 'wide';
    const { good, bad, cut, unfinished } = tallyUtf8(bytes, false);
    if (good + bad === 0) return 'ascii';
    const isCutShort = hasUtf8 && bad <= cut + +(unfinished === 1);
    hasUtf8 ||= bad === 0;
    // Much Thai and CJK is nearly UTF-8, so a first line that is damaged takes more.
    return bad === 0 ||
      good > (hasUtf8 ? bad : 6 * bad) ||
      isCutShort ||
      markLength(bytes, 'utf-8') > 0
      ? 'utf-8'
      : 'legacy';
  }

  function wait(piece: Piece): void {
    const { layout, kind, bytes, offset, startsLine } = piece;
    const like = likenessOf(piece);
    waiting.push({ layout, kind, bytes, offset, startsLine, like });
    evidence = appendBytes(evidence, filled, bytes);
    const end = filled + bytes.length;
    if (like === 'wide') evidence.fill(LF, filled, end);
    // Its ASCII may hold a declaration.
    for (let at = filled; like === 'utf-8' && at < end; at++)
      if (evidence[at] >= 0x80) evidence[at] = 0x20;
    filled = end;
  }

  function encodingOf(piece: Waiting, decided: Decided): string {
    if (piece.like === 'wide') return piece.layout.encoding;
    if (piece.like === 'ascii') {
      // It goes on in the sink that is open, if that reads it the same.
      const { encoding = decided.encoding } = output;
      const readsAlike = traitsOf(encoding).asciiCompatible && !traitsOf(decided.encoding).stateful;
      return readsAlike ? encoding : decided.encoding;
    }
    return markLength(piece.bytes, 'utf-8') > 0
      ? 'utf-8'
      : choose(piece, piece.like === 'utf-8', decided);
  }

  function send(piece: Waiting, decided: Decided): void {
    const encoding = encodingOf(piece, decided);
    const isMain = encoding === decided.encoding && encoding !== 'utf-8';
    labels.add(piece.like === 'ascii' ? ASCII : isMain ? MAIN : encoding);
    output.write(piece, encoding);
  }

  function release(length: number): void {
    released += length;
    const decided = main();
    for (; next < waiting.length; next++) {
      const piece = waiting[next];
      const { bytes, offset } = piece;
      const ready = released - offset;
      if (ready < bytes.length) {
        if (piece.like !== 'ascii' || ready <= 0) break;
        send({ ...piece, bytes: bytes.subarray(0, ready) }, decided);
        waiting[next] = { ...piece, bytes: bytes.subarray(ready), offset: released };
        break;
      }
      send(piece, decided);
    }
    if (2 * next < waiting.length) return;
    waiting = waiting.slice(next);
    next = 0;
  }

  function decide(): void {
    const bytes = evidence.subarray(0, filled);
    filled = 0;
    (decider ?? sink).write(bytes);
  }

  function detectionOf(label: string): Decided {
    if (label === ASCII) {
      const isNarrow = (other: string): boolean =>
        other !== ASCII && traitsOf(other).unitWidth === 1;
      return detectionOf([...labels].find(isNarrow) ?? MAIN);
    }
    if (label === MAIN) return main();
    return {
      encoding: label,
      bom: false,
      evidence: traitsOf(label).form ? 'structure' : 'statistics',
      confidence: 1,
    };
  }

  const splitter = createSplitter(layoutOf(first ?? 'utf-8'), offset, wait);

  return {
    write(chunk) {
      splitter.write(chunk);
      decide();
    },
    flush() {
      splitter.flush();
      decide();
      decider?.flush();
    },
    end() {
      splitter.end();
      decide();
      decider?.end();
      if (labels.size === 0) labels.add(ASCII);
      // Whoever reads learns of the text from its first sink, so an empty one has a sink too.
      if (output.encoding === undefined) open(first ?? main().encoding, offset).end();
      output.end();
    },
    get met() {
      return [
        ...new Map([...labels].map(detectionOf).map((found) => [found.encoding, found])).values(),
      ];
    },
    get replaced() {
      return output.replaced;
    },
  };
}
