import { appendText, TextError } from '@x/codec';

const LF = 0x0a;

/** How a queue cuts lines. */
export interface LineRules {
  keepEnds: boolean;
  maxLineLength: number;
  /**
   * Whether a line that ends in CR waits for the next character. If not, it is given out at once,
   * and an LF that follows is dropped when it comes.
   */
  awaitsLf: boolean;
}

/** Decoded text on its way to the caller, taken out by the line or by the unit. */
export class TextQueue {
  readonly #rules: LineRules;
  /** The byte offset that the text starts at, for errors. */
  readonly #origin: number;
  readonly #waiting: string[] = [];
  #nextWaiting = 0;
  #piece = '';
  #index = 0;
  /** The units before `#piece`. */
  #base = 0;
  /** The next LF and CR in `#piece`, or its length. Each is searched for again only once passed. */
  #lf = -1;
  #cr = -1;
  /** The start of a line whose end has not come yet. */
  #partial = '';
  #heldCr = false;
  #dropsLf = false;
  #lineCount = 0;
  #pushed = 0;

  constructor(rules: LineRules, origin = 0) {
    this.#rules = rules;
    this.#origin = origin;
  }

  /** How many units have been given out. */
  get taken(): number {
    return this.#base + this.#index - this.#partial.length;
  }

  /** How many units are ready to be taken. */
  get length(): number {
    return this.#pushed - this.taken;
  }

  push(text: string): void {
    let piece = this.#heldCr ? `\r${text}` : text;
    this.#heldCr = this.#rules.awaitsLf && piece.endsWith('\r');
    if (this.#heldCr) piece = piece.slice(0, -1);
    this.#add(piece);
  }

  /** No more text will come. */
  close(): void {
    if (this.#heldCr) this.#add('\r');
    this.#heldCr = false;
  }

  /** The next line whose end has come. */
  takeLine(): string | undefined {
    while (this.#index < this.#piece.length || this.#advance()) {
      const piece = this.#piece;
      const start = this.#index;
      if (this.#lf < start) this.#lf = indexOrEnd(piece, '\n', start);
      if (this.#cr < start) this.#cr = indexOrEnd(piece, '\r', start);
      const end = Math.min(this.#lf, this.#cr);
      if (this.#partial.length + end - start > this.#rules.maxLineLength) throw this.#tooLong();
      if (end === piece.length) {
        this.#partial = appendText(this.#partial, piece.slice(start));
        this.#index = end;
        continue;
      }
      let next = end + 1;
      if (end === this.#cr) {
        if (next === piece.length) this.#dropsLf = !this.#rules.awaitsLf;
        else if (next === this.#lf) next++;
      }
      let line = piece.slice(start, this.#rules.keepEnds ? next : end);
      if (this.#partial !== '') {
        line = appendText(this.#partial, line);
        this.#partial = '';
      }
      this.#index = next;
      this.#lineCount++;
      return line;
    }
    return undefined;
  }

  /** What `takeLine` has left for want of an end. */
  takeLastLine(): string | undefined {
    const line = this.#partial;
    this.#partial = '';
    return line || undefined;
  }

  /** Up to `maxUnits` units, or one whole surrogate pair where only half would fit. */
  take(maxUnits: number): string | undefined {
    let text = '';
    while (text.length < maxUnits && (this.#index < this.#piece.length || this.#advance())) {
      const start = this.#index;
      const end = Math.min(start + maxUnits - text.length, this.#piece.length);
      const cutsPair = this.#piece.charCodeAt(end - 1) >> 10 === 0x36;
      this.#index = !cutsPair ? end : text === '' && end - start === 1 ? end + 1 : end - 1;
      text = appendText(text, this.#piece.slice(start, this.#index));
      if (cutsPair) break;
    }
    return text || undefined;
  }

  #add(piece: string): void {
    if (piece === '') return;
    this.#waiting.push(piece);
    this.#pushed += piece.length;
  }

  /** Moves on to the next piece that has something to take. */
  #advance(): boolean {
    while (this.#nextWaiting < this.#waiting.length) {
      this.#base += this.#piece.length;
      this.#piece = this.#waiting[this.#nextWaiting++];
      this.#index = this.#dropsLf && this.#piece.charCodeAt(0) === LF ? 1 : 0;
      this.#dropsLf = false;
      this.#lf = -1;
      this.#cr = -1;
      // Dropping the spent pieces in bulk keeps this linear when damage makes many tiny ones.
      if (2 * this.#nextWaiting >= this.#waiting.length) {
        this.#waiting.splice(0, this.#nextWaiting);
        this.#nextWaiting = 0;
      }
      if (this.#index < this.#piece.length) return true;
    }
    return false;
  }

  #tooLong(): TextError {
    const from = this.#origin > 0 ? ` from byte offset ${this.#origin}` : '';
    return new TextError(
      'ERR_LINE_TOO_LONG',
      `Line ${this.#lineCount + 1}${from} is longer than ${this.#rules.maxLineLength} units`,
      "Read it in pieces with openText's read or with createDecoder, or raise maxLineLength",
    );
  }
}

function indexOrEnd(text: string, character: string, start: number): number {
  const index = text.indexOf(character, start);
  return index < 0 ? text.length : index;
}
