import { isStrayControl } from './binary.ts';

/** The cost of something that text does not hold: a stray control, or no character at all. */
export const STRAY = 20;

export function isStray(point: number): boolean {
  return (
    isStrayControl(point) ||
    (point >= 0xd800 && point < 0xe000) ||
    point > 0x10ffff ||
    (point & 0xfffe) === 0xfffe
  );
}

export function createTextCoster(): (point: number) => number {
  let block = -1;
  return (point) => {
    if (isStray(point)) return STRAY;
    if (point < 0x80) return 3.3;
    const last = block;
    const han = (point >= 0x4e00 && point < 0xa000) || (point >= 0xac00 && point < 0xd7a4);
    block = han || point >> 8 === 0x30 || point >> 8 === 0xff ? 0x30 : point >> 8;
    return (han ? 8.5 : 4.5) + (last === block ? 0 : 8);
  };
}
