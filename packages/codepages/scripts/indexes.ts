// The CJK indexes of the Encoding Standard, read back through the codecs of @exodus/bytes.

import { createMultibyteDecoder, createMultibyteEncoder } from '@exodus/bytes/multi-byte.js';
import type { Unused } from './pack-index.ts';

/** An index to generate. */
export interface Index {
  identifier: string;
  summary: string;
  points: number[];
  unused?: Unused;
}

/** The code point of each of `length` pointers, or 0 where its bytes are not one character. */
function read(name: string, length: number, bytesOf: (pointer: number) => number[]): number[] {
  const decode = createMultibyteDecoder(name);
  return Array.from({ length }, (_, pointer) => {
    try {
      const [character, another] = decode(Uint8Array.from(bytesOf(pointer)));
      return another ? 0 : (character.codePointAt(0) as number);
    } catch {
      return 0;
    }
  });
}

/** The same for an index in rows of `width` pointers. */
function readRows(
  name: string,
  rows: number,
  width: number,
  bytesOf: (row: number, cell: number) => number[],
): number[] {
  return read(name, rows * width, (pointer) =>
    bytesOf(Math.floor(pointer / width), pointer % width),
  );
}

/** GBK and Windows 949 put the rest of a block of Unicode, in order, around the older standard. */
function restOf(first: number, last: number): Unused {
  const isOlder = (pointer: number): boolean => pointer / 190 >= 0xa1 - 0x81 && pointer % 190 >= 96;
  return {
    first,
    includes: (pointer, point) => point >= first && point <= last && !isOlder(pointer),
  };
}

/** The trail bytes from 40 up, with 7F left out. */
const trail = (cell: number): number => cell + (cell < 0x3f ? 0x40 : 0x41);

const isPrivateUse = (point: number): boolean => point >= 0xe000 && point <= 0xf8ff;

function widen(unit: number): number {
  const bytes = createMultibyteEncoder('iso-2022-jp')(String.fromCharCode(unit));
  return createMultibyteDecoder('iso-2022-jp')(bytes).charCodeAt(0);
}

/** Every index. */
export const indexes: readonly Index[] = [
  {
    identifier: 'jis0208',
    summary: 'JIS X 0208, with the NEC and IBM extensions',
    points: readRows('shift_jis', 60, 188, (row, cell) => [
      row + (row < 0x1f ? 0x81 : 0xc1),
      trail(cell),
    ]).map((point) => (isPrivateUse(point) ? 0 : point)),
  },
  {
    identifier: 'jis0212',
    summary: 'JIS X 0212',
    points: readRows('euc-jp', 94, 94, (row, cell) => [0x8f, 0xa1 + row, 0xa1 + cell]),
  },
  {
    identifier: 'fullWidthKatakana',
    summary: 'The full-width form of each half-width katakana',
    points: Array.from({ length: 63 }, (_, pointer) => widen(0xff61 + pointer)),
  },
  {
    identifier: 'eucKr',
    summary: 'KS X 1001, with the other syllables of Windows code page 949',
    points: readRows('euc-kr', 126, 190, (row, cell) => [0x81 + row, 0x41 + cell]),
    unused: restOf(0xac00, 0xd7a3),
  },
  {
    identifier: 'gb18030',
    summary: 'The two-byte codes of GB18030-2022',
    points: readRows('gb18030', 126, 190, (row, cell) => [0x81 + row, trail(cell)]),
    unused: restOf(0x4e00, 0x9fa5),
  },
  {
    identifier: 'gb18030Ranges',
    summary: 'Its four-byte codes in the basic plane',
    points: read('gb18030', 39420, (pointer) => [
      0x81 + Math.floor(pointer / 12600),
      0x30 + (Math.floor(pointer / 1260) % 10),
      0x81 + (Math.floor(pointer / 10) % 126),
      0x30 + (pointer % 10),
    ]),
  },
  {
    identifier: 'big5',
    summary: 'Big5, with the Hong Kong supplement',
    points: readRows('big5', 126, 157, (row, cell) => [
      0x81 + row,
      cell + (cell < 0x3f ? 0x40 : 0x62),
    ]),
  },
];
