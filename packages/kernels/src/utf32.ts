import { codePointAt, putCodePoint } from './form.ts';
import { INPUT, OUTPUT } from './layout.ts';
import { unitKernels, utf32Kernels } from './modules.ts';
import { type KernelScheme, schemeOf } from './scheme.ts';
import { scratch } from './scratch.ts';

/** The scheme of UTF-32 in one byte order. */
export function utf32Scheme(littleEndian: boolean): KernelScheme {
  const flip = littleEndian ? 0 : 3;
  return schemeOf(littleEndian ? 'utf-32le' : 'utf-32be', {
    output: OUTPUT,
    widest: 4,
    lastBoundary: (_bytes, start, end) => end - ((end - start) & 3),
    damageLength: (_bytes, stop, end) => (end - stop < 4 ? 0 : 4),
    kernelDecode(block) {
      scratch().bytes.set(block, INPUT);
      if (!littleEndian) unitKernels().swapBytes(INPUT, block.length, 4);
      return utf32Kernels().decodeUtf32(block.length);
    },
    kernelEncode(count) {
      const length = utf32Kernels().encodeUtf32(count);
      if (!littleEndian && length > 0) unitKernels().swapBytes(OUTPUT, length, 4);
      return length;
    },
    plainDecode(bytes, start, end, view) {
      let stop = start;
      let length = 0;
      for (; stop + 4 <= end; stop += 4) {
        const point =
          bytes[stop + flip] | (bytes[stop + (1 ^ flip)] << 8) | (bytes[stop + (2 ^ flip)] << 16);
        if (bytes[stop + (3 ^ flip)] !== 0 || point > 0x10ffff || point >> 11 === 0x1b) break;
        length = putCodePoint(view, length, point);
      }
      return { stop, length };
    },
    plainEncode(count, view) {
      let stop = 0;
      let length = 0;
      for (; stop < count; length += 4) {
        const point = codePointAt(view, stop, count);
        if (point < 0) break;
        view.setUint32(OUTPUT + length, point, littleEndian);
        stop += point > 0xffff ? 2 : 1;
      }
      return { stop, length };
    },
  });
}
