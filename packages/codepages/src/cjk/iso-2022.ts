// What the seven-bit encodings share. A pair has the code that it has in EUC, less the high bits.

export const ESCAPE = 0x1b;
const SHIFT_OUT = 0x0e;
const SHIFT_IN = 0x0f;

/** ASCII, less the controls that switch modes in ISO 2022. */
export function isPlainAscii(unit: number): boolean {
  return unit < 0x80 && unit !== SHIFT_OUT && unit !== SHIFT_IN && unit !== ESCAPE;
}

/** Whether a byte can be half of a pair. */
export function isGraphic(byte: number): boolean {
  return byte >= 0x21 && byte <= 0x7e;
}

// These two loops do nothing but pairs, which makes a text twice as fast as one loop over all modes.

/** Decodes pairs by the `table` of EUC, to `output` from `index`, and returns how many were good. */
export function decodePairs(
  table: Uint16Array,
  bytes: Uint8Array,
  start: number,
  end: number,
  output: Uint16Array,
  index: number,
): number {
  let out = index;
  for (let at = start; at + 1 < end; at += 2) {
    const pair = (bytes[at] << 8) | bytes[at + 1];
    if (!isEucPair(pair ^ 0x8080)) break;
    const unit = table[pair | 0x8080];
    if (unit === 0) break;
    output[out++] = unit;
  }
  return out - index;
}

/** Encodes units by the `table` of EUC, to `output` from `offset`, and returns how many were pairs. */
export function encodePairs(
  table: Uint16Array,
  units: Uint16Array,
  start: number,
  end: number,
  output: Uint8Array,
  offset: number,
): number {
  let at = start;
  for (let out = offset; at < end; at++, out += 2) {
    const code = table[units[at]];
    if (!isEucPair(code)) break;
    output[out] = (code >> 8) & 0x7f;
    output[out + 1] = code & 0x7f;
  }
  return at - start;
}

/** Whether both bytes of a code are above A0. Windows has added codes that are not. */
export function isEucPair(code: number): boolean {
  return code > 0xa100 && (code & 0xff) > 0xa0;
}
