import { codePointAt } from './form.ts';
import { UNITS } from './layout.ts';
import { unitKernels } from './modules.ts';
import { runtimeDecodeUtf16 } from './runtime.ts';
import { type KernelScheme, schemeOf } from './scheme.ts';
import { scratch } from './scratch.ts';

/** The scheme of UTF-16 in one byte order. It works on UNITS in place. */
export function utf16Scheme(littleEndian: boolean): KernelScheme {
  const high = littleEndian ? 1 : 0;
  const unitAt = (bytes: Uint8Array, at: number): number =>
    (bytes[at + high] << 8) | bytes[at + 1 - high];

  return schemeOf(littleEndian ? 'utf-16le' : 'utf-16be', {
    output: UNITS,
    widest: 2,
    runtimeDecode: (bytes, lax) => runtimeDecodeUtf16(bytes, littleEndian, lax),
    lastBoundary(bytes, start, end) {
      const even = end - ((end - start) & 1);
      return even > start && unitAt(bytes, even - 2) >> 10 === 0x36 ? even - 2 : even;
    },
    damageLength(bytes, stop, end) {
      const left = end - stop;
      return left < 2 || (left < 4 && unitAt(bytes, stop) < 0xdc00) ? 0 : 2;
    },
    kernelDecode(block, lax) {
      scratch().bytes.set(block, UNITS);
      if (!littleEndian) unitKernels().swapBytes(UNITS, block.length, 2);
      return lax ? block.length / 2 : unitKernels().checkUnits(block.length / 2);
    },
    kernelEncode(count) {
      if (unitKernels().checkUnits(count) < 0) return -1;
      if (!littleEndian) unitKernels().swapBytes(UNITS, 2 * count, 2);
      return 2 * count;
    },
    plainDecode(bytes, start, end, view) {
      let stop = start;
      for (; stop + 2 <= end; stop += 2) {
        const unit = unitAt(bytes, stop);
        if (unit >> 11 === 0x1b) {
          if (unit >= 0xdc00 || stop + 4 > end || unitAt(bytes, stop + 2) >> 10 !== 0x37) break;
          view.setUint16(UNITS + stop - start, unit, true);
          stop += 2;
          view.setUint16(UNITS + stop - start, unitAt(bytes, stop), true);
        } else {
          view.setUint16(UNITS + stop - start, unit, true);
        }
      }
      return { stop, length: (stop - start) / 2 };
    },
    plainEncode(count, view) {
      let stop = 0;
      while (stop < count) {
        const point = codePointAt(view, stop, count);
        if (point < 0) break;
        stop += point > 0xffff ? 2 : 1;
      }
      for (let at = UNITS; !littleEndian && at < UNITS + 2 * stop; at += 2) {
        view.setUint16(at, view.getUint16(at, true), false);
      }
      return { stop, length: 2 * stop };
    },
  });
}
