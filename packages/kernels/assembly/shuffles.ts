import { KEEP_THREE_BYTES, KEEP_TWO_BYTES, KEEP_UNITS } from '../src/layout';

/** Fills the shuffle tables, which would be 12 KiB to ship. */
export function buildShuffles(): void {
  for (let mask = 0; mask < 256; mask++) {
    let units = KEEP_UNITS + 16 * mask;
    let two = KEEP_TWO_BYTES + 16 * mask;
    let three = KEEP_THREE_BYTES + 16 * mask;
    for (let lane = 0; lane < 8; lane++) {
      const set = ((mask >> lane) & 1) === 1;
      // A bit a unit: whether to keep it.
      if (set) {
        store<u8>(units++, 2 * lane);
        store<u8>(units++, 2 * lane + 1);
      }
      // A bit a unit: whether it has a second byte.
      store<u8>(two++, 2 * lane);
      if (set) store<u8>(two++, 2 * lane + 1);
    }
    // Two bits a unit: whether it has a second byte, and whether its third goes in front of both.
    for (let lane = 0; lane < 4; lane++) {
      if ((mask >> (2 * lane)) & 2) store<u8>(three++, 4 * lane + 2);
      store<u8>(three++, 4 * lane);
      if ((mask >> (2 * lane)) & 1) store<u8>(three++, 4 * lane + 1);
    }
  }
}

/** Stores the bytes that row `mask` of `table` picks, and returns how many bits `mask` has. */
export function keep(out: usize, bytes: v128, table: usize, mask: i32): usize {
  v128.store(out, i8x16.swizzle(bytes, v128.load(table + 16 * mask)));
  return popcnt(mask);
}
