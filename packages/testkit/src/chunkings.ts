/** The bytes that a string such as `'61 F0 9F'` spells. Slashes and spaces are ignored. */
export function hex(spelled: string): Uint8Array {
  return Uint8Array.from(spelled.match(/[0-9a-f]{2}/gi) ?? [], (pair) => Number.parseInt(pair, 16));
}

/** The places to cut: all of them, or in a long input the ends and those around each power of two. */
export function cuts(length: number): number[] {
  if (length <= 256) return Array.from({ length: length + 1 }, (_, cut) => cut);
  const marks = [0, length];
  for (let mark = 4096; mark < length; mark *= 2) marks.push(mark);
  const near = marks.flatMap((mark) => [-3, -2, -1, 0, 1, 2, 3].map((step) => mark + step));
  return near.filter((cut) => cut >= 0 && cut <= length);
}

/** Every way worth trying to hand `bytes` to a decoder. Use each chunk before you take the next. */
export function* chunkings(bytes: Uint8Array): Iterable<Iterable<Uint8Array>> {
  const empty = new Uint8Array(0);
  yield [bytes];
  for (const cut of cuts(bytes.length)) yield [bytes.subarray(0, cut), bytes.subarray(cut)];
  yield [...bytes].flatMap((byte) => [empty, Uint8Array.of(byte), empty]);
  for (const size of [1, 3, 7, 61]) yield throughOneBuffer(bytes, size);
  yield throughOneBuffer(bytes, bytes.length);
}

/** Chunks at an odd address in one Buffer, whose `slice` does not copy, wiped after each use. */
function* throughOneBuffer(bytes: Uint8Array, size: number): Iterable<Uint8Array> {
  const buffer = Buffer.alloc(size + 2, 0xa5);
  for (let start = 0; start < bytes.length; start += size) {
    const chunk = bytes.subarray(start, start + size);
    buffer.set(chunk, 1);
    yield buffer.subarray(1, 1 + chunk.length);
    buffer.fill(0xa5);
  }
}
