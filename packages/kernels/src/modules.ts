import { scratch } from './scratch.ts';
import * as wasm from './wasm.generated.ts';

// One WebAssembly module for each entry in assembly/, so that a bundle has only those that it uses.
// A conversion is all or nothing: it returns the length of its output, or -1 if the block has
// anything wrong, which a plain loop then finds.

/** The kernels that every encoding needs. */
export const unitKernels = /* @__PURE__ */ lazyModule<{
  checkUnits(count: number): number;
  narrowUnits(count: number): boolean;
  swapBytes(start: number, length: number, width: 2 | 4): void;
}>(wasm.units);

export const utf8Kernels = /* @__PURE__ */ lazyModule<{
  decodeUtf8(length: number): number;
  encodeUtf8(count: number): number;
  countUtf8(count: number): number;
}>(wasm.utf8);

export const utf32Kernels = /* @__PURE__ */ lazyModule<{
  decodeUtf32(length: number): number;
  encodeUtf32(count: number): number;
}>(wasm.utf32);

export const singleByteKernels = /* @__PURE__ */ lazyModule<{
  decodeSingleByte(length: number, ascii: boolean): number;
  encodeSingleByte(count: number, ascii: boolean): number;
}>(wasm.singleByte);

export const multiByteKernels = /* @__PURE__ */ lazyModule<{
  decodeMultiByte(length: number, katakana: boolean): number;
  encodeMultiByte(count: number): number;
}>(wasm.multiByte);

export const iso2022JpKernels = /* @__PURE__ */ lazyModule<{
  dropEscapes(length: number, inKanji: boolean, switched: boolean): number;
  addEscapes(length: number, inKanji: boolean): number;
}>(wasm.iso2022Jp);

export const oddByteKernels = /* @__PURE__ */ lazyModule<{
  findOddByte(end: number, legacy: boolean): number;
  findOddUnit(end: number, little: boolean): number;
}>(wasm.oddBytes);

export const findByteKernels = /* @__PURE__ */ lazyModule<{
  findByte(length: number): number;
  countByte(length: number, byte: number): number;
}>(wasm.findByte);

export const lineEndKernels = /* @__PURE__ */ lazyModule<{
  markLineEnds(count: number): number;
}>(wasm.lineEnds);

export const rewriteKernels = /* @__PURE__ */ lazyModule<{
  rewriteLineEnds(length: number, width: number, cr: number, lf: number, crlf: boolean): number;
}>(wasm.rewriteLineEnds);

export const tallyKernels = /* @__PURE__ */ lazyModule<{
  tallyUtf8(length: number): void;
  tallyUnits(count: number): void;
}>(wasm.tally);

/** Compiles a module on first use. That throws where WebAssembly or its SIMD is not to be had. */
function lazyModule<Exports>(base64: string): () => Exports {
  let exports: Exports | undefined;
  return () => {
    exports ??= instantiate(base64) as Exports;
    return exports;
  };
}

function instantiate(base64: string): WebAssembly.Exports {
  // Node 20's atob is written in JavaScript, and costs a command 3 ms of its start.
  const bytes =
    globalThis.Buffer?.from(base64, 'base64') ??
    Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  const env = { memory: scratch().memory as WebAssembly.Memory };
  return new WebAssembly.Instance(new WebAssembly.Module(bytes), { env }).exports;
}
