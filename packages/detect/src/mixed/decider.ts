import { type ByteSink, createByteCollector } from '@x/codec';
import { traitsOf } from '@x/encodings';
import { createPlainDecider, type DeciderOptions } from '../stream/decider.ts';
import { weigh } from '../weigh.ts';
import { type Decided, type MixedLines, readMixedLines } from './lines.ts';

/** What is known of an input before its lines are read. */
interface Known {
  /** Where the text starts. */
  offset: number;
  /** The encoding of its byte order mark. */
  marked: string | undefined;
  /** The encoding that the caller has named. */
  given: string | undefined;
}

/** Reads each line in its own encoding. */
interface MixedDecider extends ByteSink {
  flush(): void;
  /** It is UTF-8 once there are several encodings, and undefined until the first line. */
  readonly detection: (Decided & { encodings: string[] }) | undefined;
}

/** So much of the start shows which encoding an input without a mark begins in. */
const HEAD = 65536;

/**
 * Creates the decider of a `mixed` read. It calls `open` for each run of lines in one encoding, and
 * ends each sink before it opens the next.
 * @internal
 */
export function createMixedDecider(
  { offset, marked, given }: Known,
  options: DeciderOptions,
  open: (encoding: string, offset: number) => ByteSink,
): MixedDecider {
  const head = createByteCollector();
  let room = HEAD;
  let opening: Decided | undefined;
  let lines: MixedLines | undefined;

  function start(first: string | undefined): MixedLines {
    const { form, asciiCompatible = true } = first === undefined ? {} : traitsOf(first);
    if (!form && !asciiCompatible) return readAsOne(given, options, open);
    const assumed = given !== undefined && traitsOf(given).asciiCompatible ? given : undefined;
    return readMixedLines({ offset, first, assumed }, options, open);
  }

  function startFromHead(partial: boolean): MixedLines {
    const bytes = head.take();
    const { candidates, language, declared, minConfidence = 0.9 } = options;
    const [{ alike: _, encoding, ...best }] = weigh(bytes, {
      candidates,
      language,
      declared,
      partial,
    }).readings;
    const isAscii = encoding === 'utf-8' && bytes.every((byte) => byte < 0x80);
    if (encoding && !isAscii && best.confidence >= minConfidence) opening = { encoding, ...best };
    lines = start(opening?.encoding);
    lines.write(bytes);
    return lines;
  }

  if (marked ?? given) lines = start(marked ?? given);

  return {
    write(chunk) {
      let rest = chunk;
      if (!lines) {
        head.push(chunk.subarray(0, room));
        rest = chunk.subarray(room);
        room = Math.max(room - chunk.length, 0);
        if (room === 0) startFromHead(true);
      }
      for (let start = 0; start < rest.length; start += HEAD)
        lines?.write(rest.subarray(start, start + HEAD));
    },
    flush() {
      if (lines || room < HEAD) (lines ?? startFromHead(true)).flush();
    },
    end: () => (lines ?? startFromHead(false)).end(),
    get replaced() {
      return lines?.replaced ?? 0;
    },
    get detection() {
      const met = (lines?.met ?? []).map((found) =>
        found.encoding === opening?.encoding && traitsOf(found.encoding).form ? opening : found,
      );
      if (met.length === 0) return undefined;
      return {
        ...met[0],
        encoding: met.length > 1 ? 'utf-8' : met[0].encoding,
        confidence: Math.min(...met.map(({ confidence }) => confidence)),
        encodings: met.map(({ encoding }) => encoding),
      };
    },
  };
}

/** EBCDIC has no line ends in common with anything else, so it is read as without `mixed`. */
function readAsOne(
  given: string | undefined,
  options: DeciderOptions,
  open: (encoding: string, offset: number) => ByteSink,
): MixedLines {
  const decider = given === undefined ? createPlainDecider(options, open, true) : undefined;
  const sink = decider ?? open(given as string, 0);
  return {
    write: sink.write,
    flush: () => decider?.flush(),
    end: sink.end,
    get met() {
      const detection = given
        ? { encoding: given, bom: false, evidence: 'structure' as const, confidence: 1 }
        : decider?.detection;
      return detection ? [detection] : [];
    },
    get replaced() {
      return sink.replaced;
    },
  };
}
