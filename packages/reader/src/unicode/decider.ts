import { AmbiguousError, concatBytes } from '@x/codec';
import type { Decider } from '@x/detect';
import type { Encodings } from '../core/encodings.ts';
import { checkStructure } from './second-encoding.ts';
import { findWideShape, isUtf8Text } from './shape.ts';

const WINDOW = 4096;

/**
 * Tells UTF-8, UTF-16 and UTF-32 by their shape, and refuses other bytes. It holds 4 KiB at the
 * start and, if those were ASCII, 4 KiB from the first byte that is not.
 */
export const createShapeDecider: Encodings['createDecider'] = (options, open) => {
  const { getCodec, candidates } = options;
  const isWanted = (name: string): boolean =>
    candidates?.some((label) => name.startsWith(getCodec(label).name)) ?? true;
  const utf8 = getCodec('utf-8');
  let held: Uint8Array = new Uint8Array(0);
  let offset = 0;
  let detection: Decider['detection'];
  let sink: ReturnType<typeof checkStructure> | undefined;
  /** Whether all that has been released is ASCII. */
  let plain = true;

  function decide(last: boolean): void {
    const names = sink ? [] : ['utf-32le', 'utf-32be', 'utf-16le', 'utf-16be'].filter(isWanted);
    const wide = findWideShape(names.map(getCodec), held);
    if (!wide && !(isWanted('utf-8') && isUtf8Text(utf8, held, last))) throw notUnicode(offset);
    const encoding = (wide ?? utf8).name;
    detection ??= { encoding, bom: false, evidence: 'structure', confidence: wide ? 0.99 : 1 };
    sink ??= checkStructure(encoding, 0, options, open(encoding, 0));
    const bytes = held;
    held = new Uint8Array(0);
    plain = !wide && asciiLength(bytes) === bytes.length;
    release(bytes);
  }

  function release(bytes: Uint8Array): void {
    offset += bytes.length;
    sink?.write(bytes);
  }

  return {
    write(chunk) {
      for (let rest = chunk; rest.length > 0; ) {
        const free = sink && held.length === 0 ? (plain ? asciiLength(rest) : rest.length) : 0;
        const taken = rest.subarray(0, free || WINDOW - held.length);
        rest = rest.subarray(taken.length);
        if (free) release(taken);
        else held = concatBytes([held, taken]);
        if (held.length === WINDOW) decide(false);
      }
    },
    flush() {
      try {
        if (held.includes(0x0a)) decide(false);
      } catch (error) {
        // What is still held may yet turn out to be Unicode.
        if (held.length === 0) throw error;
      }
    },
    end() {
      if (!sink || held.length > 0) decide(true);
      sink?.end();
    },
    skip(length) {
      offset += length;
      sink?.skip(length);
    },
    get detection() {
      return detection;
    },
    get settled() {
      return sink !== undefined && held.length === 0;
    },
    get replaced() {
      return sink?.replaced ?? 0;
    },
  };
};

function asciiLength(bytes: Uint8Array): number {
  let length = 0;
  while (length < bytes.length && bytes[length] < 0x80) length++;
  return length;
}

function notUnicode(offset: number): AmbiguousError {
  return new AmbiguousError(
    'weak-guess',
    `The input is not plainly UTF-8, UTF-16 or UTF-32 from byte offset ${offset}`,
    'Import @x/reader, which detects code pages too, or pass encoding',
    offset,
    [],
  );
}
