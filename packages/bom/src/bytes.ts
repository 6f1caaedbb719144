/** Bytes as they are taken everywhere: a buffer or any view of one, from this realm or another. */
export type Bytes = ArrayBufferLike | ArrayBufferView;

/**
 * A `Uint8Array` that is the caller's own, and that a `Blob` or `fetch` takes. It is not spelt
 * `Uint8Array<ArrayBuffer>`, which TypeScript before 5.7 cannot read and a plain one does not fit.
 */
// biome-ignore lint/suspicious/noExplicitAny: only `any` is both an ArrayBuffer and any other buffer
export type OwnBytes = Uint8Array & { readonly buffer: any };

/** `Uint8Array<ArrayBuffer>`, spelt so that TypeScript before 5.7 reads it too. @internal */
export type UnsharedBytes = ReturnType<Uint8Array['slice']>;

/** A `Uint8Array` on the memory of `value`. Anything but bytes is a `TypeError`. @internal */
export function bytesOf(value: Bytes): Uint8Array {
  if (value instanceof Uint8Array) return value;
  const type = Object.prototype.toString.call(value).slice(8, -1);
  if (type === 'Uint8Array') return value as Uint8Array;
  if (ArrayBuffer.isView(value))
    return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  if (type.endsWith('ArrayBuffer')) return new Uint8Array(value);
  throw new TypeError(`Expected bytes as a Uint8Array, not ${type}`);
}

/** Whether `bytesOf` takes a value. @internal */
export function isBytes(value: unknown): value is Bytes {
  return (
    ArrayBuffer.isView(value) || Object.prototype.toString.call(value).endsWith('ArrayBuffer]')
  );
}
