import type { ByteSink, Codec } from '@x/codec';
import type { Encodings } from '../core/encodings.ts';
import type { ReadOptions, TextInfo } from '../core/options.ts';
import { readSinkWith } from '../core/sink.ts';
import { BLOCK } from '../sources/source.ts';
import type { Reading } from './reading.ts';

/** The bytes to decode in one step. A read of more than a block is no seek, and takes larger steps. */
const STEP = 65536;

/** From `offset` up to the next segment, the input is read with `codec`. */
export interface Segment {
  codec: Codec;
  offset: number;
}

/**
 * Which codec reads which bytes, from the one pass of the read sink over an input. It only moves
 * forward and decodes nothing, so every seek and range gets the decisions of a read from the start,
 * and they are made only once.
 */
export interface EncodingMap {
  readonly segments: readonly Segment[];
  /** The bytes before this offset have their codec. */
  readonly reach: number;
  /** Whether it will get no further: at the end of the input, or with a `failure`. */
  readonly ended: boolean;
  readonly failure: { error: unknown } | undefined;
  readonly info: TextInfo | undefined;
  /** Takes in the next bytes. */
  step(): Reading;
  /** Goes on until there is a decision for the byte at `offset`, reading no more than it must. */
  extendTo(offset: number): Reading;
  /** Some bytes from `offset` on, valid until the next reading. */
  bytesAt(offset: number): Reading<Uint8Array | undefined>;
}

/** Who is shown the bytes as they pass, so that a read from the start needs no second pass. */
export interface MapListener {
  /** The first decision has been made, and the text starts at `origin`. */
  begin(origin: number): void;
  release(bytes: Uint8Array, offset: number): void;
  /** Under `mixed` there are too many segments to keep. The bytes go to these sinks instead. */
  open(codec: Codec, offset: number): ByteSink;
}

/** Creates a map that has read nothing yet. */
export function createEncodingMap(
  encodings: Encodings,
  options: ReadOptions,
  declared: string | undefined,
  listener: MapListener,
): EncodingMap {
  const segments: Segment[] = [];
  let block: Uint8Array = new Uint8Array(0);
  let blockOffset = 0;
  let fed = 0;
  const map = {
    segments,
    reach: 0,
    ended: false,
    failure: undefined as EncodingMap['failure'],
    get info() {
      return sink.info;
    },
    step,
    extendTo,
    bytesAt,
  };

  function write(bytes: Uint8Array): void {
    map.reach += bytes.length;
    listener.release(bytes, map.reach - bytes.length);
  }

  const sink = readSinkWith(
    encodings,
    options,
    (codec, offset) => {
      if (options.mixed && segments.length > 0) return listener.open(codec, offset);
      segments.push({ codec, offset });
      map.reach = offset;
      if (segments.length === 1) listener.begin(offset);
      return options.mixed ? listener.open(codec, offset) : { write, end() {}, replaced: 0 };
    },
    declared,
  );

  function* bytesAt(offset: number): Reading<Uint8Array | undefined> {
    if (offset < blockOffset || offset >= blockOffset + block.length) {
      block = new Uint8Array(0);
      const bytes = yield offset;
      if (!bytes) return undefined;
      block = bytes;
      blockOffset = offset;
    }
    const start = offset - blockOffset;
    return block.subarray(start, start + (block.length > BLOCK ? BLOCK : STEP));
  }

  function* step(): Reading {
    try {
      const bytes = yield* nextBytes();
      fed += bytes?.length ?? 0;
      map.ended = bytes?.length === 0;
      if (!bytes) sink.flush();
      else if (map.ended) sink.end();
      else sink.write(bytes);
    } catch (error) {
      map.ended = true;
      map.failure = { error };
    }
  }

  function* nextBytes(): Reading<Uint8Array | undefined> {
    try {
      return yield* bytesAt(fed);
    } catch (error) {
      // The lines that came before a source broke off are still good.
      sink.flush();
      throw error;
    }
  }

  function* extendTo(offset: number): Reading {
    while (!map.ended && (segments.length === 0 || map.reach < offset)) {
      if (segments.length > 0 && fed <= offset && sink.skip(offset - fed)) {
        fed = offset;
        map.reach = offset;
      } else {
        yield* step();
      }
    }
    if (map.failure && (segments.length === 0 || map.reach < offset)) {
      throw map.failure.error;
    }
  }

  return map;
}
