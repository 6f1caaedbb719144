import { runInNewContext } from 'node:vm';
import type { Bytes } from '@x/codec';

/** An even number of bytes as each kind of value that stands for them. Views have a margin. */
export function anyBytes(bytes: Uint8Array): [kind: string, value: Bytes][] {
  const { length } = bytes;
  const { buffer } = Uint8Array.of(0xee, 0xee, ...bytes, 0xee, 0xee);
  const shared = new SharedArrayBuffer(length);
  new Uint8Array(shared).set(bytes);
  const foreign = runInNewContext('Uint8Array.from(bytes)', { bytes });
  return [
    ['an ArrayBuffer', buffer.slice(2, -2)],
    ['a SharedArrayBuffer', shared],
    ['a DataView', new DataView(buffer, 2, length)],
    ['a Uint16Array', new Uint16Array(buffer, 2, length / 2)],
    ['an Int8Array', new Int8Array(buffer, 2, length)],
    ['a Uint8Array of another realm', foreign],
    ['an ArrayBuffer of another realm', foreign.buffer],
  ];
}
