import {
  type ByteSink,
  type Codec,
  decodeSpans,
  type Errors,
  type Scheme,
  type SchemeCodec,
} from '@x/codec';
import { traitsOf } from '@x/encodings/unicode';

/** A stretch of text and the bytes that it came from: good characters, or one U+FFFD for damage. */
interface Span {
  text: string;
  byteLength: number;
  scheme: Scheme;
  /** Kept only for a code page, where a character may have two codes or none to be written with. */
  bytes: Uint8Array | undefined;
}

/** Turns a count of units into a byte offset. It does no work on the text until it is asked. */
export interface Positions {
  /** Like `decodeInto`, and notes where the text came from. */
  decodeInto(codec: SchemeCodec, errors: Errors, offset: number, emit: Emit): ByteSink;
  /** Drops what is known about the text before `index`. */
  forget(index: number): void;
  /** The offset of the character that holds the unit at `index`. Indexes must not go down. */
  offsetOf(index: number): number;
}

type Emit = (text: string) => void;

/** Whether decoding can start at any character, which rules out shift states and foreign codecs. */
export function hasPositions(codec: Codec): codec is SchemeCodec {
  return 'scheme' in codec && !traitsOf(codec).stateful;
}

/** Creates the positions of a text that starts at byte `origin`. */
export function createPositions(origin: number): Positions {
  const spans: Span[] = [];
  let first = 0;
  /** Where the first span starts. */
  let spanIndex = 0;
  let spanOffset = origin;
  /** How far into it the last answer was, so that the next one goes on from there. */
  let units = 0;
  let bytes = 0;

  function forget(index: number): void {
    for (; first < spans.length && spanIndex + spans[first].text.length <= index; first++) {
      spanIndex += spans[first].text.length;
      spanOffset += spans[first].byteLength;
      units = 0;
      bytes = 0;
    }
    if (first > 0 && 2 * first >= spans.length) {
      spans.splice(0, first);
      first = 0;
    }
  }

  /** Decodes again. No character has fewer bytes than units, so a step never goes too far. */
  function walk(scheme: Scheme, source: Uint8Array, target: number): void {
    for (let extra = 0; units < target; ) {
      const end = Math.min(bytes + target - units + extra, source.length);
      const { output, stop } = scheme.decodeRun(source, bytes, end);
      // Big5 has codes for a letter with a combining mark, and `target` lies between the two.
      if (units + output.length > target) return;
      extra = stop > bytes ? 0 : extra + 1;
      units += output.length;
      bytes = stop;
    }
  }

  return {
    forget,
    decodeInto(codec, errors, offset, emit) {
      const { scheme } = codec;
      const isUnicode = traitsOf(codec).form !== undefined;
      function add(text: string, byteLength: number, source?: Uint8Array): void {
        spans.push({ text, byteLength, scheme, bytes: source });
        emit(text);
      }
      return decodeSpans(codec, errors, offset, {
        text: (text, run) => add(text, run.length, isUnicode ? undefined : new Uint8Array(run)),
        damage: (_, damaged) => add('\uFFFD', damaged.length),
      });
    },
    offsetOf(index) {
      forget(index);
      if (index === spanIndex) return spanOffset;
      const { scheme, text, bytes: source } = spans[first];
      const target = index - spanIndex;
      if (source) {
        walk(scheme, source, target);
      } else {
        bytes += scheme.encodeRun(text, units, target).output.length;
        units = target;
      }
      return spanOffset + bytes;
    },
  };
}
