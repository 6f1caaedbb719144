// Where one encoding gives way to another. The reader stops at UTF-16 after 8-bit text only while it
// is detecting; behind a BOM or `--from`, and in the other cases here, the bytes read without error.
// biome-ignore-all lint/suspicious/noControlCharactersInRegex: the shapes are made of controls
import { createByteFinder, nativeBuffer } from '@x/kernels';
import { isWide } from '../stream/agreement.ts';

const findNul = /* @__PURE__ */ createByteFinder([0]);

/** Where another encoding starts, as an index into the bytes that were searched. */
export interface EncodingChange {
  index: number;
  encoding: string;
}

/** A BOM or the start of a line, and then three ASCII characters in UTF-16. */
const utf16 =
  /(?:\xff\xfe|(?<=\n))(?:[\t-\r -~]\0){3}|(?<big>(?:\xfe\xff|(?<=\n))(?:\0[\t-\r -~]){3})/;

/** Between ASCII: a small Latin letter with an accent, a dash or a quote, or a word, in UTF-8. */
const utf8 =
  /(?<=[\0-\x7f])(?:\xc3[\x9f-\xbf]|\xe2\x80[\x90-\xa6]|(?:[\xc3-\xdb][\x80-\xbf]){3,99})(?=[\0-\x7f])/;

/** Pages in which those shapes are no words: their bytes 80 to BF are mostly signs. */
const signsAfterLetters = /^(?:windows-125\d|iso-8859-(?:[1-4]|9|1[03-6]))$/;

/** The first change in bytes that are being read as `encoding`. */
export function findEncodingChange(
  bytes: Uint8Array,
  encoding: string,
): EncodingChange | undefined {
  if (isWide(encoding)) return undefined;
  const wide = findUtf16(bytes);
  if (wide) return wide;
  const index = signsAfterLetters.test(encoding) ? latin1Of(bytes).search(utf8) : -1;
  return index < 0 ? undefined : { index, encoding: 'utf-8' };
}

function findUtf16(bytes: Uint8Array): EncodingChange | undefined {
  const match = findNul(bytes) >= 0 && utf16.exec(latin1Of(bytes));
  if (!match) return undefined;
  return { index: match.index, encoding: match.groups?.big ? 'utf-16be' : 'utf-16le' };
}

/** Tells whether an input turns to or from UTF-16, at a cost that a plain read can bear. */
export function createChangeWatcher(): {
  write(bytes: Uint8Array, encoding: string | undefined): void;
  end(encoding: string): boolean;
} {
  const tail = createTailWatcher();
  let seen = false;
  return {
    write(bytes, encoding) {
      if (encoding === undefined || encoding === 'utf-16le') tail.write(bytes);
      else if (!seen && !isWide(encoding)) seen = findUtf16(bytes) !== undefined;
    },
    end: (encoding) => (encoding === 'utf-16le' ? tail.end() : seen),
  };
}

/** Watches UTF-16LE for 8-bit lines at its end, as `echo >>` leaves them. They read as Chinese. */
export interface TailWatcher {
  write(bytes: Uint8Array): void;
  /** Whether the bytes after the last line of UTF-16 are lines of ASCII. */
  end(): boolean;
}

/** Creates a watcher, which keeps only a few counts. */
export function createTailWatcher(): TailWatcher {
  let last = 0;
  let afterLine = false;
  let letters = 0;
  let lineFeeds = 0;
  return {
    write(bytes) {
      let start = bytes.length;
      for (; start > 0 && isAsciiText(bytes[start - 1]); start--);
      if (start > 0) {
        afterLine = bytes[start - 1] === 0 && (start > 1 ? bytes[start - 2] : last) === 0x0a;
        letters = lineFeeds = 0;
      }
      for (const byte of bytes.subarray(start)) byte === 0x0a ? lineFeeds++ : letters++;
      last = bytes.at(-1) ?? last;
    },
    // Every other byte of Gurmukhi is 0A.
    end: () => afterLine && last === 0x0a && letters > lineFeeds,
  };
}

function isAsciiText(byte: number): boolean {
  return (byte >= 0x20 && byte < 0x7f) || byte === 0x09 || byte === 0x0a || byte === 0x0d;
}

function latin1Of(bytes: Uint8Array): string {
  const buffer = nativeBuffer()?.from(bytes.buffer, bytes.byteOffset, bytes.length);
  return (
    buffer?.toString('latin1') ?? Array.from(bytes, (byte) => String.fromCharCode(byte)).join('')
  );
}
