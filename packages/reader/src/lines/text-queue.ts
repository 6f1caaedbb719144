import { appendText, isHighSurrogate, TextError } from '@x/codec';

const UNMARKED = /* @__PURE__ */ new Int32Array(0);

/** How a queue cuts lines. */
export interface LineRules {
  /** As in @x/kernels. */
  markLineEnds(text: string): Int32Array;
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
  /** Whether U+0085 ends a line as LF does, which it does in EBCDIC. */
  nlEndsLine = false;
  readonly #rules: LineRules;
  /** The byte offset that the text starts at, for errors. */
  readonly #origin: number;
  readonly #waiting: string[] = [];
  #nextWaiting = 0;
  #piece = '';
  #index = 0;
  /** The units before `#piece`. */
  #base = 0;
  /** The line ends of `#piece`, once a line has been asked for, and how many have been passed. */
  #marks: Int32Array = UNMARKED;
  #passed = 0;
  /** The marks before this one end lines that lie wholly in `#piece` and cannot be too long. */
  #simple = 0;
  /** The start of a line whose end has not come yet. */
  #partial = '';
  #heldCr = false;
  #dropsLf = false;
  #lineCount = 0;
  #pushed = 0;
  #failure: { error: unknown } | undefined;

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

  /** The next line whose end has come. Sparing most lines the checks makes a loop 15% faster. */
  takeLine(): string | undefined {
    return this.#passed < this.#simple ? this.#cutLine() : this.#gatherLine();
  }

  /** `first`, and the lines whose ends have come. An error is kept for the next `takeLine`. */
  takeLinesAfter(first: string): string[] {
    const lines = [first];
    try {
      for (let line = this.takeLine(); line !== undefined; line = this.takeLine()) lines.push(line);
    } catch (error) {
      this.#failure = { error };
    }
    return lines;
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
    this.#simple = 0;
    while (text.length < maxUnits && (this.#index < this.#piece.length || this.#advance())) {
      const start = this.#index;
      const end = Math.min(start + maxUnits - text.length, this.#piece.length);
      const cutsPair = isHighSurrogate(this.#piece.charCodeAt(end - 1));
      this.#index = !cutsPair ? end : text === '' && end - start === 1 ? end + 1 : end - 1;
      text = appendText(text, this.#piece.slice(start, this.#index));
      if (cutsPair) break;
    }
    return text || undefined;
  }

  /** Finds the next line in any state: after `take`, across pieces, or near the limit. */
  #gatherLine(): string | undefined {
    if (this.#failure) throw this.#failure.error;
    const { maxLineLength, awaitsLf } = this.#rules;
    this.#simple = 0;
    while (this.#index < this.#piece.length || this.#advance()) {
      const piece = this.#piece;
      if (this.#marks === UNMARKED) this.#marks = this.#rules.markLineEnds(this.#nlAsLf(piece));
      while (this.#marks[this.#passed] >> 1 < this.#index) this.#passed++;
      const end = this.#marks[this.#passed] >> 1;
      if (this.#partial.length + end - this.#index > maxLineLength) throw this.#tooLong();
      if (end === piece.length) {
        this.#partial = appendText(this.#partial, piece.slice(this.#index));
        this.#index = end;
        continue;
      }
      const line = appendText(this.#partial, this.#cutLine());
      this.#partial = '';
      this.#dropsLf = !awaitsLf && this.#index === piece.length && piece.endsWith('\r');
      // The last line end is left out, since it may be half of a CRLF.
      if (piece.length <= maxLineLength) this.#simple = this.#marks.length - 2;
      return line;
    }
    return undefined;
  }

  /** Takes the text up to the next mark, and passes the line end there. */
  #cutLine(): string {
    const start = this.#index;
    const mark = this.#marks[this.#passed];
    const end = mark >> 1;
    const size = mark === 2 * end && this.#marks[this.#passed + 1] === mark + 3 ? 2 : 1;
    this.#passed += size;
    this.#index = end + size;
    this.#lineCount++;
    return this.#piece.slice(start, this.#rules.keepEnds ? end + size : end);
  }

  #nlAsLf(text: string): string {
    return this.nlEndsLine ? text.replaceAll('\x85', '\n') : text;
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
      this.#index = this.#dropsLf && this.#nlAsLf(this.#piece[0]) === '\n' ? 1 : 0;
      this.#dropsLf = false;
      this.#marks = UNMARKED;
      this.#passed = 0;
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
