import { PIN } from '../src/layout';

/**
 * Passes a constant through memory, so that it stays in a register. V8 otherwise builds it anew in
 * each turn of a loop.
 */
export function pin(constant: v128): v128 {
  v128.store(PIN, constant);
  return v128.load(PIN);
}

export function everyByte(value: i32): v128 {
  return pin(i8x16.splat(value as i8));
}

export function everyUnit(value: i32): v128 {
  return pin(i16x8.splat(value as i16));
}

/** Writes NULs after the input, so that no loop needs a scalar tail. */
export function pad(end: usize): void {
  for (let at = end; at < end + 64; at += 16) v128.store(at, i8x16.splat(0));
}

/** Stores 16 ASCII bytes as units. */
export function widen(out: usize, bytes: v128): void {
  v128.store(out, i16x8.extend_low_i8x16_u(bytes));
  v128.store(out, i16x8.extend_high_i8x16_u(bytes), 16);
}

/** The low 8 bytes of `low` and `high`, paired into units. */
export function firstUnits(low: v128, high: v128): v128 {
  return i8x16.shuffle(low, high, 0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23);
}

/** The high 8 bytes of `low` and `high`, paired into units. */
export function lastUnits(low: v128, high: v128): v128 {
  return i8x16.shuffle(low, high, 8, 24, 9, 25, 10, 26, 11, 27, 12, 28, 13, 29, 14, 30, 15, 31);
}

/** What a kernel returns: the length of its output, or -1 if any lane of `errors` is set. */
export function outcome(errors: v128, length: usize): i32 {
  return v128.any_true(errors) ? -1 : (length as i32);
}
