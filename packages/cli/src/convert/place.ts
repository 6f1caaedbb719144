// From an index in the text of an input to its line and column.
import { createReadStream } from 'node:fs';
import { appendBytes, TextError } from '@x/codec';
import { createLineCounter, decodePieces, type Piece } from '@x/diagnose';
import { traitsOf } from '@x/encodings';
import { createReadSink } from '@x/reader';
import type { ReadSettings } from '../arguments/settings.ts';

/** Undefined if the input no longer reaches that far. */
export type Place = { line: number; column: number } | undefined;

/** Reads a file again, up to `index`. */
export async function findInFile(
  path: string,
  settings: ReadSettings,
  index: number,
): Promise<Place> {
  const finder = createFinder(settings);
  finder.index = index;
  for await (const chunk of createReadStream(path, { signal: settings.signal })) {
    if (finder.write(chunk)) break;
  }
  return finder.end();
}

/** More bytes, or units, than transliterating holds back, so that no error can lie further behind. */
const LAG = 1024;

/** Follows a pipe, far enough behind to find an index in its latest chunk. */
export function followPipe(settings: ReadSettings): {
  write(chunk: Uint8Array): void;
  find(index: number): Place;
} {
  const finder = createFinder(settings);
  let unread = new Uint8Array(0);
  let length = 0;
  return {
    write(chunk) {
      const passed = Math.max(0, length - LAG);
      finder.write(unread.subarray(0, passed));
      unread.copyWithin(0, passed, length);
      length -= passed;
      unread = appendBytes(unread, length, chunk);
      length += chunk.length;
    },
    find(index) {
      finder.index = index;
      finder.write(unread.subarray(0, length));
      return finder.end();
    },
  };
}

/** Follows a text, far enough behind to find an index in its latest piece. */
export function followText(): { write(text: string): void; find(index: number): Place } {
  const counter = createLineCounter();
  let counted = 0;
  let unread = '';
  return {
    write(text) {
      const passed = Math.max(0, unread.length - LAG);
      counter.write(unread.slice(0, passed));
      counted += passed;
      unread = unread.slice(passed) + text;
    },
    find(index) {
      counter.write(unread.slice(0, index - counted));
      return counter.position;
    },
  };
}

interface Finder {
  /** Where to stop. It can be set at any time before the text gets there. */
  index: number;
  write(chunk: Uint8Array): Place;
  end(): Place;
}

function createFinder(settings: ReadSettings): Finder {
  const counter = createLineCounter();
  let counted = 0;
  let place: Place;

  function text(piece: Piece): void {
    if (typeof piece !== 'string' && finder.index === Infinity) {
      counter.write(piece);
      counted += piece.units().length;
      return;
    }
    const whole = typeof piece === 'string' ? piece : piece.text();
    const left = finder.index - counted;
    counted += whole.length;
    if (left < 0) return;
    counter.write(whole.slice(0, left));
    if (left < whole.length) place = counter.position;
  }

  const sink = createReadSink({ ...settings, onEncodingChange() {} }, (codec, offset) => {
    counter.nlEndsLine = traitsOf(codec).ebcdic;
    return decodePieces(codec, 'replace', offset, { text, damage: () => text('\uFFFD') });
  });

  /** What is wrong with the input is for the conversion to report. */
  function read(step: () => void): Place {
    try {
      if (!place) step();
    } catch (error) {
      if (!(error instanceof TextError)) throw error;
    }
    return place;
  }

  const finder: Finder = {
    index: Infinity,
    write: (chunk) => read(() => sink.write(chunk)),
    end: () => read(() => sink.flush()) ?? read(() => sink.end()),
  };
  return finder;
}
