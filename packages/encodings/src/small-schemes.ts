import { isHighSurrogate, isLowSurrogate, isSurrogate, type Scheme } from '@x/codec';

// The Unicode forms for the light entries: by the runtime's routines where the text is good, and
// otherwise a character at a time. They bundle to 1 KB, where the kernels take 6 KB.

/** A shorter run, such as those between damage, is not worth a call into the runtime. */
const LONG_RUN = 256;

/** One form's rules for a single character. */
interface Rules {
  /**
   * The character at `at`, as 8 times its code point plus its length. For damage it is minus the
   * length, and 0 if the bytes up to `end` may be the start of a character.
   */
  read(bytes: Uint8Array, at: number, end: number): number;
  /** Writes a scalar value at `at`, and returns the offset after it. */
  write(bytes: Uint8Array, at: number, point: number): number;
  /** For a form that TextDecoder has: the start of a character just before `end`, in good bytes. */
  boundary?: ((bytes: Uint8Array, start: number, end: number) => number) | undefined;
}

/** Unicode, tables 3-6 and 3-7. */
const utf8Rules: Rules = {
  read(bytes, at, end) {
    const lead = bytes[at];
    if (lead < 0x80) return 8 * lead + 1;
    if (lead < 0xc2 || lead > 0xf4) return -1;
    const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    let point = lead & (0x7f >> length);
    let lowest = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
    let highest = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
    for (let taken = 1; taken < length; taken++) {
      if (at + taken === end) return 0;
      const byte = bytes[at + taken];
      if (byte < lowest || byte > highest) return -taken;
      point = (point << 6) | (byte & 0x3f);
      lowest = 0x80;
      highest = 0xbf;
    }
    return 8 * point + length;
  },
  write(bytes, at, point) {
    const length = point < 0x80 ? 1 : point < 0x800 ? 2 : point < 0x10000 ? 3 : 4;
    let rest = point;
    for (let place = length - 1; place > 0; place--, rest >>= 6)
      bytes[at + place] = 0x80 | (rest & 0x3f);
    bytes[at] = length > 1 ? (0xf00 >> length) | rest : rest;
    return at + length;
  },
  boundary(bytes, _start, end) {
    let at = end - 1;
    while (at > end - 4 && bytes[at] >> 6 === 2) at--;
    return at;
  },
};

function wideRules(width: 2 | 4, littleEndian: boolean): Rules {
  const flip = littleEndian ? 0 : width - 1;
  function unitAt(bytes: Uint8Array, at: number): number {
    const low = bytes[at + flip] | (bytes[at + (1 ^ flip)] << 8);
    return width === 2
      ? low
      : low + (bytes[at + (2 ^ flip)] | (bytes[at + (3 ^ flip)] << 8)) * 0x10000;
  }
  function write(bytes: Uint8Array, at: number, point: number): number {
    if (width === 2 && point > 0xffff) {
      return write(bytes, write(bytes, at, 0xd7c0 + (point >> 10)), 0xdc00 | (point & 0x3ff));
    }
    for (let place = 0; place < width; place++) bytes[at + (place ^ flip)] = point >> (8 * place);
    return at + width;
  }
  function boundary(bytes: Uint8Array, start: number, end: number): number {
    const even = end - ((end - start) & 1);
    return isHighSurrogate(unitAt(bytes, even - 2)) ? even - 2 : even;
  }
  return {
    boundary: width === 2 ? boundary : undefined,
    read(bytes, at, end) {
      if (at + width > end) return 0;
      const unit = unitAt(bytes, at);
      if (unit <= 0x10ffff && !isSurrogate(unit)) return 8 * unit + width;
      if (width === 4 || !isHighSurrogate(unit)) return -width;
      if (at + 4 > end) return 0;
      const next = unitAt(bytes, at + 2);
      return isLowSurrogate(next) ? 8 * (((unit - 0xd7c0) << 10) | (next & 0x3ff)) + 4 : -2;
    },
    write,
  };
}

function schemeOf(name: string, { read, write, boundary }: Rules): Scheme {
  let decoder: TextDecoder | undefined;
  return {
    name,
    decodeRun(bytes, start, end) {
      const units: number[] = [];
      let head = '';
      let stop = start;
      if (boundary && end - start >= LONG_RUN && typeof TextDecoder === 'function') {
        decoder ??= new TextDecoder(name, { ignoreBOM: true });
        const cut = boundary(bytes, start, end);
        const text = decoder.decode(bytes.subarray(start, cut));
        if (!text.includes('\uFFFD')) [head, stop] = [text, cut];
      }
      while (stop < end) {
        const found = read(bytes, stop, end);
        if (found <= 0) break;
        const point = found >> 3;
        if (point > 0xffff) units.push(0xd7c0 + (point >> 10), 0xdc00 | (point & 0x3ff));
        else units.push(point);
        stop += found & 7;
      }
      return { output: head + String.fromCharCode.apply(null, units), stop };
    },
    damageLength: (bytes, stop, end) => Math.abs(read(bytes, stop, end)),
    encodeRun(text, start, end) {
      const run = name === 'utf-8' && end - start >= LONG_RUN && text.slice(start, end);
      if (run && typeof TextEncoder === 'function' && run.isWellFormed?.()) {
        return { output: new TextEncoder().encode(run), stop: end };
      }
      const bytes = new Uint8Array(4 * (end - start));
      let length = 0;
      let stop = start;
      while (stop < end) {
        const point = text.codePointAt(stop) as number;
        const next = stop + (point > 0xffff ? 2 : 1);
        if (next > end || isSurrogate(point)) break;
        length = write(bytes, length, point);
        stop = next;
      }
      return { output: bytes.subarray(0, length), stop };
    },
  };
}

/** The schemes of UTF-8, UTF-16LE, UTF-16BE, UTF-32LE and UTF-32BE. */
export function smallSchemes(): Scheme[] {
  return [
    schemeOf('utf-8', utf8Rules),
    schemeOf('utf-16le', wideRules(2, true)),
    schemeOf('utf-16be', wideRules(2, false)),
    schemeOf('utf-32le', wideRules(4, true)),
    schemeOf('utf-32be', wideRules(4, false)),
  ];
}
