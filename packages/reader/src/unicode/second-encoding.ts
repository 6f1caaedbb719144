import { AmbiguousError } from '@x/codec';
import type { Encodings } from '../core/encodings.ts';

/**
 * Stops at the plainest signs of a second encoding. In UTF-8 they are two NULs with one byte between
 * them, as UTF-16 has. In UTF-16 they are three units that are no characters: 0A0D is an 8-bit CRLF,
 * 0A00 a line feed that has slipped by a byte, and FFFE the mark of the other byte order.
 */
export const checkStructure: Encodings['checkLines'] = (encoding, start, _, sink) => {
  const isUtf8 = encoding === 'utf-8';
  const signs = { 'utf-16le': [0x0d0a, 0x000a, 0xfeff], 'utf-16be': [0x0a0d, 0x0a00, 0xfffe] }[
    encoding
  ];
  let offset = start;
  /** The last three bytes. */
  let tail = 0xffffff;

  return {
    write(bytes) {
      const isSuspect = isUtf8 ? bytes.includes(0) : signs !== undefined;
      for (let at = isSuspect ? 0 : Math.max(bytes.length - 3, 0); at < bytes.length; at++) {
        tail = ((tail << 8) | bytes[at]) & 0xffffff;
        const pair = tail & 0xffff;
        const isSign = isUtf8
          ? isSuspect && tail > 0 && (tail & 0xff00ff) === 0
          : (offset + at) & 1 &&
            signs &&
            (pair === signs[0] || pair === signs[1] || pair === signs[2]);
        if (!isSign) continue;
        sink.write(bytes.subarray(0, at));
        const place = offset + at - (isUtf8 ? 2 : 1);
        const problem = `The input has stopped being ${encoding} by byte offset ${place}`;
        throw new AmbiguousError(
          'two-encodings',
          problem,
          'Import @x/reader, and pass mixed: true',
          place,
          [],
        );
      }
      offset += bytes.length;
      sink.write(bytes);
    },
    flush() {},
    skip(length) {
      offset += length;
      if (length > 0) tail = 0xffffff;
    },
    end: () => sink.end(),
    get replaced() {
      return sink.replaced;
    },
  };
};
