import { codePointAt, type Progress } from './form.ts';
import { CODE_OF_UNIT, INPUT, OUTPUT, UNIT_OF_CODE, UNITS } from './layout.ts';
import { multiByteKernels } from './modules.ts';
import { usesKernels } from './path.ts';
import { runtimeDecodeAscii, runtimeEncodeAscii } from './runtime.ts';
import { type KernelScheme, schemeOf } from './scheme.ts';
import { scratch, swapHostOrder } from './scratch.ts';

/**
 * An encoding that is ASCII, and beyond it mostly pairs of bytes whose first is 81 or more. A code
 * is the bytes of a character as one big-endian number. The kernels take the codes of one or two
 * bytes that are one unit, and leave a block that has a rare one to the plain loops.
 */
export interface MultiByteEncoding {
  name: string;
  /** Whether the bytes A1 to DF stand alone, as in Shift_JIS. */
  katakana?: boolean;
  /** The unit of each of the 65,536 codes, or 0. Every call must give the same array. */
  units(): Uint16Array;
  /** The code of each of the 65,536 units, or 0. Every call must give the same array. */
  codes(): Uint16Array;
  /** As in `Scheme`, for a sequence that `units` lacks. */
  damageLength(bytes: Uint8Array, start: number, end: number): number;
  /**
   * The text of a pair that `units` lacks, or of the longer sequence that `damageLength` has found
   * there: a unit, two with the first in the high half, or 0.
   */
  decodeRare?(bytes: Uint8Array, start: number, length: number): number;
  /** The code, of two or four bytes, of a code point that `codes` lacks, or 0. */
  encodeRare?(codePoint: number): number;
}

/** Copying a table to the kernels takes as long as a plain loop does for this many bytes or units. */
const WORTH_LOADING = 4096;

/** Puts a table where `decodeMultiByte` reads it, if `length` more bytes make that worth while. */
export const loadUnits = /* @__PURE__ */ createLoader(UNIT_OF_CODE);
/** The same for `encodeMultiByte`. */
export const loadCodes = /* @__PURE__ */ createLoader(CODE_OF_UNIT);

/** Short inputs that keep changing encoding must not each pay for a copy of their table. */
function createLoader(address: number): (table: Uint16Array, length: number) => boolean {
  let loaded: Uint16Array | undefined;
  let declined = 0;
  return (table, length) => {
    if (loaded === table) return true;
    declined += length;
    if (!usesKernels(declined, WORTH_LOADING)) return false;
    new Uint16Array(scratch().bytes.buffer, address).set(table);
    swapHostOrder(address, table.length);
    loaded = table;
    declined = 0;
    return true;
  };
}

/** The scheme of a multi-byte encoding. */
export function multiByteScheme(definition: MultiByteEncoding): KernelScheme {
  const { name, units, codes, damageLength, katakana = false } = definition;
  const mayLead = (byte: number): boolean =>
    byte > 0x80 && !(katakana && byte > 0xa0 && byte < 0xe0);

  return schemeOf(name, {
    output: OUTPUT,
    widest: definition.encodeRare ? 4 : 2,
    runtimeDecode: runtimeDecodeAscii,
    runtimeEncode: runtimeEncodeAscii,
    damageLength,
    lastBoundary(bytes, start, end) {
      // A character ends after any other byte, and from there on these bytes pair up.
      let first = end;
      while (first > start && mayLead(bytes[first - 1])) first--;
      return end - ((end - first) & 1);
    },
    kernelDecode(block) {
      if (!loadUnits(units(), block.length)) return -1;
      scratch().bytes.set(block, INPUT);
      return multiByteKernels().decodeMultiByte(block.length, katakana);
    },
    kernelEncode: (count) =>
      loadCodes(codes(), count) ? multiByteKernels().encodeMultiByte(count) : -1,
    plainDecode: (bytes, start, end, view) => plainDecode(definition, bytes, start, end, view),
    plainEncode: (count, view) => plainEncode(definition, count, view),
  });
}

function plainDecode(
  definition: MultiByteEncoding,
  bytes: Uint8Array,
  start: number,
  end: number,
  view: DataView,
): Progress {
  const units = definition.units();
  let stop = start;
  let out = UNITS;
  for (; stop < end; out += 2) {
    const lead = bytes[stop];
    if (lead < 0x80) {
      view.setUint16(out, lead, true);
      stop++;
      continue;
    }
    let size = 2;
    let text = stop + 1 < end ? units[(lead << 8) | bytes[stop + 1]] : 0;
    if (text === 0) {
      size = 1;
      text = units[lead];
    }
    if (text === 0) {
      if (!definition.decodeRare || stop + 1 === end) break;
      size = Math.max(2, definition.damageLength(bytes, stop, end));
      text = definition.decodeRare(bytes, stop, size);
      if (text === 0) break;
      if (text >>> 16 !== 0) {
        view.setUint16(out, text >>> 16, true);
        out += 2;
      }
    }
    view.setUint16(out, text, true);
    stop += size;
  }
  return { stop, length: (out - UNITS) / 2 };
}

function plainEncode(definition: MultiByteEncoding, count: number, view: DataView): Progress {
  const codes = definition.codes();
  let stop = 0;
  let out = OUTPUT;
  for (; stop < count; stop++) {
    const unit = view.getUint16(UNITS + 2 * stop, true);
    let code = codes[unit];
    if (code === 0 && unit !== 0) {
      const point = codePointAt(view, stop, count);
      code = (point >= 0 && definition.encodeRare?.(point)) || 0;
      if (code === 0) break;
      if (point > 0xffff) stop++;
      if (code >>> 16 !== 0) {
        view.setUint16(out, code >>> 16);
        out += 2;
        code &= 0xffff;
      }
    }
    if (code > 0xff) {
      view.setUint16(out, code);
      out += 2;
    } else {
      view.setUint8(out++, code);
    }
  }
  return { stop, length: out - OUTPUT };
}
