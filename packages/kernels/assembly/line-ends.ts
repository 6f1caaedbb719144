import { OUTPUT, UNITS } from '../src/layout';
import { everyByte, pad } from './vectors';

/** Writes the marks of `count` UNITS, as src/line-ends.ts defines them, to OUTPUT. Returns how many. */
export function markLineEnds(count: usize): usize {
  const lf = everyByte(0x0a);
  const cr = everyByte(0x0d);
  pad(UNITS + 2 * count);
  let out: usize = 0;
  for (let index: usize = 0; index < count; index += 32) {
    let found = endsAmong(index, lf, cr) | (endsAmong(index + 16, lf, cr) << 16);
    for (; found !== 0; found &= found - 1) {
      const at = index + ctz(found);
      const isLf = load<u16>(2 * at, UNITS) === 0x0a;
      store<u32>(out, 2 * at + usize(isLf), OUTPUT);
      out += 4;
    }
  }
  store<u32>(out, 2 * count, OUTPUT);
  return out / 4 + 1;
}

/** One bit for each of 16 units. Narrowing saturates, so no other unit turns into CR or LF. */
function endsAmong(index: usize, lf: v128, cr: v128): i32 {
  const bytes = i8x16.narrow_i16x8_u(v128.load(2 * index, UNITS), v128.load(2 * index, UNITS + 16));
  return i8x16.bitmask(v128.or(i8x16.eq(bytes, lf), i8x16.eq(bytes, cr)));
}
