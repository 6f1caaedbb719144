import { UNITS } from '../src/layout';
import { everyUnit, pad } from './vectors';

/** The length of `count` UNITS in UTF-8, if each surrogate is half of a pair. */
export function countUtf8(count: usize): i32 {
  const zero = i16x8.splat(0);
  const xd800 = everyUnit(0xd800);
  const xf800 = everyUnit(0xf800);
  const xff80 = everyUnit(0xff80);
  const end: usize = UNITS + 2 * count;
  pad(end);
  let saved = zero; // Below three bytes a unit. A block is too short to overflow a lane.
  let at: usize = UNITS;
  for (; at < end; at += 16) {
    const units = v128.load(at);
    const range = v128.and(units, xf800);
    const short = v128.or(i16x8.eq(range, zero), i16x8.eq(range, xd800));
    saved = i16x8.sub(saved, i16x8.add(short, i16x8.eq(v128.and(units, xff80), zero)));
  }
  let length = (3 * (at - UNITS) - (at - end)) / 2;
  v128.store(end, saved);
  for (let lane: usize = 0; lane < 8; lane++) length -= load<u16>(end + 2 * lane);
  return length as i32;
}
