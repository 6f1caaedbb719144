import { traitsOf } from '@x/encodings';

/** A copy of whole code units with CR for each LF: the line end of classic Mac OS, which the writer lacks. */
export function withCarriageReturns(bytes: Uint8Array, encoding: string): Uint8Array {
  const { unitWidth, endianness, ebcdic } = traitsOf(encoding);
  const lf = ebcdic ? 0x25 : 0x0a;
  const low = endianness === 'big' ? unitWidth - 1 : 0;
  const copy = new Uint8Array(bytes);
  for (let at = copy.indexOf(lf); at >= 0; at = copy.indexOf(lf, at + 1)) {
    const start = at - (at % unitWidth);
    const unit = copy.subarray(start, start + unitWidth);
    if (unit.every((byte, place) => byte === (place === low ? lf : 0))) copy[at] = 0x0d;
  }
  return copy;
}
