type Emit = (bytes: Uint8Array) => void;

const trusted: unique symbol = /* @__PURE__ */ Symbol.for('@x/codec.takesSharedViews');

/**
 * Marks a callback that is done with its bytes before it uses any codec. It may be shown the memory
 * that all codecs share, which saves a copy.
 * @internal
 */
export function takesSharedViews(emit: Emit): Emit {
  return Object.assign(emit, { [trusted]: true });
}

/**
 * Puts bytes out of the reach of other codecs before `step` sees them, unless the `emit` that it
 * passes them to takes shared views.
 * @internal
 */
export function withOwnViews(emit: Emit, step: Emit = emit): Emit {
  if (trusted in emit) return takesSharedViews(step);
  let buffer = new Uint8Array(0);
  return takesSharedViews((bytes) => {
    if (bytes.length > buffer.length) buffer = new Uint8Array(2 * bytes.length);
    buffer.set(bytes);
    step(buffer.subarray(0, bytes.length));
  });
}
