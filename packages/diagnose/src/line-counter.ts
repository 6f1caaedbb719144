import { withGetters } from '@x/codec';
import type { Tally } from '@x/kernels';
import { type Piece, textOf } from './pieces.ts';

/** The kinds of line end. */
export type LineEnd = 'lf' | 'crlf' | 'cr';

/** A place in a text. Both count from 1, and a column is a code point. */
export interface Position {
  line: number;
  column: number;
}

/** Follows the lines of a text that comes in pieces. */
export interface LineCounter {
  /** Whether U+0085 counts as an LF, which it does in EBCDIC. */
  nlEndsLine: boolean;
  write(piece: Piece): void;
  /** Passes one character that is no line end. */
  skip(): void;
  /** Says that no LF follows, which settles what a last CR is. */
  settle(): void;
  /** Where the next character stands. */
  readonly position: Position;
  /** How many lines end in each way. */
  readonly ends: Record<LineEnd, number>;
  /** Where each kind of line end first occurs, in that order. */
  readonly firsts: ReadonlyMap<LineEnd, Position>;
}

/** Creates a counter that stands at the start of a text. @internal */
export function createLineCounter(): LineCounter {
  const ends = { lf: 0, crlf: 0, cr: 0 };
  const firsts = new Map<LineEnd, Position>();
  let line = 1;
  let column = 1;
  let heldCr = false;

  /** The line's last part is `text` from `start` to `end`. */
  function endLine(kind: LineEnd, text = '', start = 0, end = 0): void {
    if (ends[kind]++ === 0) firsts.set(kind, { line, column: column + width(text, start, end) });
    line++;
    column = 1;
  }

  function addText(text: string): void {
    if (text === '') return;
    let start = heldCr && text[0] === '\n' ? 1 : 0;
    if (heldCr) endLine(start === 1 ? 'crlf' : 'cr');
    heldCr = text.endsWith('\r');
    const length = heldCr ? text.length - 1 : text.length;
    const next = (character: string): number => {
      const index = text.indexOf(character, start);
      return index < 0 ? length : index;
    };
    for (let cr = next('\r'), lf = next('\n'); Math.min(cr, lf) < length; ) {
      const kind = lf < cr ? 'lf' : text[cr + 1] === '\n' ? 'crlf' : 'cr';
      endLine(kind, text, start, Math.min(cr, lf));
      start = (kind === 'cr' ? cr : lf) + 1;
      if (cr < start) cr = next('\r');
      if (lf < start) lf = next('\n');
    }
    column += width(text, start, length);
  }

  /** Declines a tally with the first line end of its kind, whose place it does not tell. */
  function addTally({ lf, crlf, cr, tail, startsWithLf, endsWithCr }: Tally): boolean {
    if (lf + crlf + cr + tail === 0) return true;
    const joined = heldCr && startsWithLf;
    if (joined) lf--;
    if (endsWithCr) cr--;
    if ((lf > 0 && !ends.lf) || (crlf > 0 && !ends.crlf) || (cr > 0 && !ends.cr)) return false;
    // The place of a CR that is held may be asked for later, and needs the line before it.
    if (endsWithCr && !(ends.cr && ends.crlf)) return false;
    if (heldCr) endLine(joined ? 'crlf' : 'cr');
    heldCr = endsWithCr;
    ends.lf += lf;
    ends.crlf += crlf;
    ends.cr += cr;
    line += lf + crlf + cr;
    column = (lf + crlf + cr > 0 ? 1 : column) + tail;
    return true;
  }

  function settle(): void {
    if (heldCr) endLine('cr');
    heldCr = false;
  }

  const counter: Omit<LineCounter, 'position'> = {
    nlEndsLine: false,
    write(piece) {
      if (this.nlEndsLine) addText(textOf(piece).replaceAll('\x85', '\n'));
      else if (typeof piece === 'string') addText(piece);
      else if (!addTally(piece.tally)) addText(piece.text());
    },
    skip() {
      settle();
      column++;
    },
    settle,
    ends,
    firsts,
  };
  return withGetters(counter, {
    position: () => (heldCr ? { line: line + 1, column: 1 } : { line, column }),
  });
}

/** The code points from `start` to `end`: all units but the second halves of pairs. */
function width(text: string, start: number, end: number): number {
  let count = 0;
  for (let index = start; index < end; index++) if (text.charCodeAt(index) >> 10 !== 0x37) count++;
  return count;
}
