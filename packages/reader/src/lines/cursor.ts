import { type ByteSink, type Codec, decodeInto, type Errors, errorsOf, TextError } from '@x/codec';
import { traitsOf } from '@x/encodings/unicode';
import type { Encodings } from '../core/encodings.ts';
import { withMixedHint } from '../core/mixed-hint.ts';
import { checkCount, checkOptions, type LineOptions, type TextInfo } from '../core/options.ts';
import { createEncodingMap, type EncodingMap, type Segment } from './encoding-map.ts';
import { findLineStart } from './line-starts.ts';
import { createPositions, hasPositions, type Positions } from './positions.ts';
import type { Reading } from './reading.ts';
import { type LineRules, TextQueue } from './text-queue.ts';

/** How many bytes before a range are checked with it. */
const CONTEXT = 1024;

/** What a cursor has to know besides the options. */
export interface CursorTraits {
  /** A charset from outside the bytes. */
  declared?: string | undefined;
  /** Whether `tell` may be asked. */
  tracksPositions?: boolean;
}

/**
 * A place in an input, from which text is pulled on demand. It is the core of lines and of
 * `TextReader`, and does no I/O. An error waits until the text before it has been taken.
 */
export class Cursor {
  /** What has been decoded and not taken yet. A seek replaces it. */
  queue: TextQueue;
  readonly #errors: Errors;
  readonly #rules: LineRules;
  readonly #range: { start: number; end: number } | undefined;
  readonly #mixed: boolean;
  readonly #tracksPositions: boolean;
  readonly #map: EncodingMap;
  /** The next byte to decode. It is undefined while bytes are only to be mapped. */
  #offset: number | undefined;
  #limit = Number.POSITIVE_INFINITY;
  #decoder: { segment: Segment; sink: ByteSink } | undefined;
  #positions: Positions | undefined;
  #replacedBefore = 0;
  /** Set once the queue has all the text that there is. */
  #outcome: { error: unknown } | 'ended' | undefined;

  constructor(
    encodings: Encodings,
    options: LineOptions | undefined,
    { declared, tracksPositions }: CursorTraits = {},
  ) {
    const checked = checkOptions(options);
    const { keepEnds = false, maxLineLength = 2 ** 26 } = checked;
    const { start = 0, end = Number.POSITIVE_INFINITY } = checked;
    if (typeof keepEnds !== 'boolean') throw new TypeError('keepEnds must be true or false');
    checkCount('maxLineLength', maxLineLength);
    checkCount('end', end, checkCount('start', start));
    this.#errors = errorsOf(options);
    this.#mixed = checked.mixed === true;
    this.#tracksPositions = tracksPositions === true && !this.#mixed;
    this.#rules = {
      markLineEnds: encodings.markLineEnds,
      keepEnds,
      maxLineLength,
      awaitsLf: keepEnds || this.#tracksPositions,
    };
    this.#range = start > 0 || end < Number.POSITIVE_INFINITY ? { start, end } : undefined;
    this.#map = createEncodingMap(encodings, checked, declared, {
      begin: (origin) => {
        if (!this.#range) this.#moveTo(origin);
      },
      release: (bytes, offset) => this.#decode(bytes, offset),
      open: (codec, offset) => this.#openDecoder(codec, offset),
    });
    this.queue = new TextQueue(this.#rules);
  }

  get info(): TextInfo | undefined {
    const { info } = this.#map;
    const replaced = this.#replacedBefore + (this.#decoder?.sink.replaced ?? 0);
    return info && { ...info, replaced: info.replaced + replaced };
  }

  /** Makes the first decision, and goes to the start of the text or of the range. */
  *start(seekable: boolean): Reading {
    const map = this.#map;
    if (this.#range && (!seekable || this.#mixed)) throw notSeekable(this.#mixed);
    yield* map.extendTo(0);
    if (!this.#range) return;
    const [{ codec, offset: origin }] = map.segments;
    checkPositions(codec);
    const from = Math.min(this.#range.start, Number.MAX_SAFE_INTEGER);
    const start = yield* findLineStart(from, origin, codec, map.bytesAt);
    const { end } = this.#range;
    if (end <= start) {
      this.#limit = start;
    } else if (end < this.#limit) {
      const limit = yield* findLineStart(end, origin, codec, map.bytesAt);
      // The last line is read as in a read from the start: only the end may show what is wrong with it.
      if ((yield* map.bytesAt(limit))?.length) this.#limit = limit;
    }
    // What is wrong with a line may show only beside those before it, so they are not skipped.
    yield* map.extendTo(yield* findLineStart(start - CONTEXT, origin, codec, map.bytesAt));
    if (!map.ended && map.reach <= start) yield* map.step();
    yield* this.seek(start);
  }

  /** The next line, or null at the end. */
  *readLine(): Reading<string | null> {
    for (;;) {
      const line = this.queue.takeLine();
      if (line !== undefined) return line;
      if (this.#hasEnded()) return this.queue.takeLastLine() ?? null;
      yield* this.#fill();
    }
  }

  /** At most `maxUnits` units, having waited for `minUnits`; null at the end. */
  *read(minUnits = 1, maxUnits = Number.POSITIVE_INFINITY): Reading<string | null> {
    for (;;) {
      const ready = this.#outcome || this.queue.length >= minUnits;
      const text = ready ? this.queue.take(maxUnits) : undefined;
      if (text !== undefined) return text;
      if (this.#hasEnded()) return null;
      yield* this.#fill();
    }
  }

  /** The byte offset of the first character not yet taken. */
  tell(): number {
    if (!this.#positions) throw notSeekable(this.#mixed);
    for (const { codec } of this.#map.segments) checkPositions(codec);
    return this.#positions.offsetOf(this.queue.taken);
  }

  /** Throws unless `offset` could be the start of a character, or is the input's `size`. */
  checkSeek(offset: number, size: number | undefined): void {
    if (checkCount('offset', offset) > Number.MAX_SAFE_INTEGER) {
      throw new RangeError(`offset must be a safe integer, not ${offset}`);
    }
    if (!this.#positions) throw notSeekable(this.#mixed);
    const [{ codec, offset: origin }] = this.#map.segments;
    for (const segment of this.#map.segments) checkPositions(segment.codec);
    if (offset > origin && offset !== size && offset % codec.encode('\n').length > 0) {
      throw new RangeError(`Byte offset ${offset} is inside a code unit of ${codec.name}`);
    }
  }

  /** Goes to a byte offset, or to the start of the text if that is later. */
  *seek(offset: number): Reading {
    const target = Math.max(offset, this.#map.segments[0].offset);
    this.#offset = undefined;
    yield* this.#map.extendTo(target);
    checkPositions(this.#segmentAt(target).codec);
    this.#moveTo(target);
  }

  #moveTo(offset: number): void {
    this.#replacedBefore += this.#decoder?.sink.replaced ?? 0;
    this.#decoder = undefined;
    this.#outcome = undefined;
    this.#offset = offset;
    this.#positions = this.#tracksPositions ? createPositions(offset) : undefined;
    this.queue = new TextQueue(this.#rules, offset > this.#map.segments[0].offset ? offset : 0);
  }

  /** For when the queue has run dry: the time to raise an error that has been waiting. */
  #hasEnded(): boolean {
    if (typeof this.#outcome === 'object') throw this.#outcome.error;
    return this.#outcome === 'ended';
  }

  /** Takes one step towards more text. */
  *#fill(): Reading {
    const map = this.#map;
    const offset = this.#offset as number;
    this.#positions?.forget(this.queue.taken);
    if (offset >= this.#limit) {
      this.#finish();
    } else if (offset < map.reach) {
      const bytes = (yield* map.bytesAt(offset)) as Uint8Array;
      if (bytes.length === 0) this.#finish();
      else this.#decode(bytes.subarray(0, map.reach - offset), offset);
    } else if (map.ended) {
      this.#finish(map.failure);
    } else {
      yield* map.step();
    }
  }

  /** Decodes bytes that start at the cursor, as far as their segment and the range go. */
  #decode(bytes: Uint8Array, offset: number): void {
    if (offset !== this.#offset || this.#outcome) return;
    const segment = this.#segmentAt(offset);
    const next = this.#map.segments.find((later) => later.offset > offset);
    const end = Math.min(offset + bytes.length, this.#limit, next?.offset ?? this.#limit);
    this.#offset = end;
    try {
      if (this.#decoder?.segment !== segment) {
        this.#decoder?.sink.end();
        this.#replacedBefore += this.#decoder?.sink.replaced ?? 0;
        this.#decoder = { segment, sink: this.#openDecoder(segment.codec, offset) };
      }
      this.#decoder.sink.write(bytes.subarray(0, end - offset));
    } catch (error) {
      this.#finish({ error: withMixedHint(error) });
    }
  }

  #openDecoder(codec: Codec, offset: number): ByteSink {
    this.queue.nlEndsLine = traitsOf(codec).ebcdic;
    const emit = (text: string): void => this.queue.push(text);
    return this.#positions && hasPositions(codec)
      ? this.#positions.decodeInto(codec, this.#errors, offset, emit)
      : decodeInto(codec, this.#errors, offset, emit);
  }

  #finish(failure?: { error: unknown }): void {
    try {
      if (!failure) this.#decoder?.sink.end();
      this.#outcome = failure ?? 'ended';
    } catch (error) {
      this.#outcome = { error };
    }
    this.queue.close();
  }

  #segmentAt(offset: number): Segment {
    return this.#map.segments.findLast((segment) => segment.offset <= offset) as Segment;
  }
}

function notSeekable(mixed: boolean): TextError {
  if (mixed) {
    return new TextError(
      'ERR_NOT_SEEKABLE',
      'A mixed read has no byte positions to go to',
      'Read it from the start, or convert it to one encoding first',
    );
  }
  return new TextError(
    'ERR_NOT_SEEKABLE',
    'A stream has no byte positions to go to',
    'Read a regular file, a Blob or bytes',
  );
}

function checkPositions(codec: Codec): void {
  if (hasPositions(codec)) return;
  throw new TextError(
    'ERR_NOT_SEEKABLE',
    `Text in ${codec.name} cannot be read from the middle, as a byte offset does not say what state it is in`,
    'Read it from the start, or convert it to UTF-8 first',
  );
}
