import { INPUT, REWRITTEN } from '../src/layout';

/**
 * Copies `length` bytes of INPUT to REWRITTEN with `ending` for each CR, LF or CRLF, and returns the
 * new length. `cr` and `lf` are code units of `width` bytes, as they load from memory.
 */
export function rewriteLineEnds(length: usize, width: i32, cr: u32, lf: u32, crlf: bool): usize {
  if (width === 1) return rewrite<u8>(length, cr as u8, lf as u8, crlf);
  if (width === 2) return rewrite<u16>(length, cr as u16, lf as u16, crlf);
  return rewrite<u32>(length, cr, lf, crlf);
}

function rewrite<Unit>(length: usize, cr: Unit, lf: Unit, crlf: bool): usize {
  const width = sizeof<Unit>();
  const crs = v128.splat<Unit>(cr);
  const lfs = v128.splat<Unit>(lf);
  const end: usize = INPUT + length;
  // This stops the search, and is not the second half of a CRLF.
  store<Unit>(end, cr);
  let at: usize = INPUT;
  let out: usize = REWRITTEN;
  for (;;) {
    const found = copy<Unit>(at, out, crs, lfs) | (copy<Unit>(at + 16, out + 16, crs, lfs) << 16);
    if (found === 0) {
      at += 32;
      out += 32;
      continue;
    }
    at += ctz(found);
    out += ctz(found);
    if (at === end) break;
    store<Unit>(out, cr);
    out += width * usize(crlf);
    store<Unit>(out, lf);
    out += width;
    at += width << (usize(load<Unit>(at) === cr) & usize(load<Unit>(at + width) === lf));
  }
  return out - REWRITTEN;
}

/** Copies 16 bytes, and gives a bit for each that is part of a line end. */
function copy<Unit>(at: usize, out: usize, crs: v128, lfs: v128): i32 {
  const units = v128.load(at);
  v128.store(out, units);
  return i8x16.bitmask(v128.or(v128.eq<Unit>(units, crs), v128.eq<Unit>(units, lfs)));
}
