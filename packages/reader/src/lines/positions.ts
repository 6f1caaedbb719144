import {
  type ByteSink,
  batchText,
  type Codec,
  createByteCollector,
  decodeSpans,
  type Errors,
  type Scheme,
  type SchemeCodec,
} from '@x/codec';
import { traitsOf } from '@x/encodings/unicode';

/** A stretch of text and the bytes that it came from. */
interface Span {
  text: string;
  byteLength: number;
  scheme: Scheme;
  /** Kept only for a code page, where a character may have two codes or none to be written with. */
  bytes: Uint8Array | undefined;
  /** For each unit, how many damaged bytes it stands for. Kept only where there is damage. */
  damage: Uint8Array | undefined;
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

  /** Goes on to the unit at `target`, through characters that are all good. */
  function passText({ scheme, text, bytes: source }: Span, target: number): void {
    if (source) {
      walk(scheme, source, target);
    } else if (units < target) {
      bytes += scheme.encodeRun(text, units, target).output.length;
      units = target;
    }
  }

  return {
    forget,
    decodeInto: (codec, errors, offset, emit) =>
      decodeToSpans(codec, errors, offset, (span) => {
        spans.push(span);
        emit(span.text);
      }),
    offsetOf(index) {
      forget(index);
      if (index === spanIndex) return spanOffset;
      const span = spans[first];
      const { damage } = span;
      const target = index - spanIndex;
      for (let at = units; damage && at < target; at++) {
        if (damage[at] === 0) continue;
        passText(span, at);
        units++;
        bytes += damage[at];
      }
      passText(span, target);
      return spanOffset + bytes;
    },
  };
}

/** One span holds many damaged sequences, or each would cost a hundred bytes of memory. */
function decodeToSpans(
  codec: SchemeCodec,
  errors: Errors,
  offset: number,
  emit: (span: Span) => void,
): ByteSink {
  const source = traitsOf(codec).form ? undefined : createByteCollector();
  let units = 0;
  let byteLength = 0;
  let damaged: { index: number; length: number }[] = [];

  function finish(text: string): void {
    let damage: Uint8Array | undefined;
    for (const { index, length } of damaged) {
      damage ??= new Uint8Array(units);
      damage[index] = length;
    }
    const span = { text, byteLength, scheme: codec.scheme, bytes: source?.take(), damage };
    [units, byteLength, damaged] = [0, 0, []];
    emit(span);
  }

  return batchText(finish, (add) => {
    function note(text: string, bytes: Uint8Array): void {
      source?.push(bytes);
      units += text.length;
      byteLength += bytes.length;
      add(text);
    }
    return decodeSpans(codec, errors, offset, {
      text: note,
      damage(_, bytes) {
        damaged.push({ index: units, length: bytes.length });
        note('\uFFFD', bytes);
      },
    });
  });
}
