import { PAGES } from './layout.ts';
import { wasmBase64 } from './wasm.generated.ts';

/**
 * The exports of assembly/index.ts. A conversion is all or nothing: it returns the length of its
 * output, or -1 if the block has anything wrong, which a plain loop then finds.
 */
export interface Kernels {
  readonly memory: WebAssembly.Memory;
  buildShuffles(): void;
  decodeUtf8(length: number): number;
  encodeUtf8(count: number): number;
  countUtf8(count: number): number;
  checkUnits(count: number): number;
  narrowUnits(count: number): boolean;
  swapBytes(start: number, length: number, width: 2 | 4): void;
  decodeUtf32(length: number): number;
  encodeUtf32(count: number): number;
  decodeSingleByte(length: number, ascii: boolean): number;
  encodeSingleByte(count: number, ascii: boolean): number;
  findByte(length: number): number;
}

/** The fixed memory that layout.ts maps. Kernels and plain loops both work in it. */
export interface Scratch {
  readonly bytes: Uint8Array<ArrayBuffer>;
  readonly view: DataView;
  /** Missing where WebAssembly or its SIMD is missing or forbidden. */
  readonly kernels: Kernels | undefined;
}

/** Which loops run: the SIMD kernels, the plain ones, or whichever is fastest. */
export type Path = 'kernel' | 'plain' | 'fastest';

/** Below this many bytes or units, a plain loop is done before a kernel has been reached. */
const SHORT = 12;

let shared: Scratch | undefined;
let path: Path = 'fastest';

/** The scratch memory, made on first use. Nothing in it lasts beyond a synchronous call. */
export function scratch(): Scratch {
  if (!shared) {
    const kernels = instantiate();
    const buffer = kernels?.memory.buffer ?? new ArrayBuffer(PAGES << 16);
    shared = { bytes: new Uint8Array(buffer), view: new DataView(buffer), kernels };
  }
  return shared;
}

/** The one place that chooses the path: the kernels, if they are to run on an input of this length. */
export function kernelsFor(length: number): Kernels | undefined {
  return (path === 'fastest' ? length >= SHORT : path === 'kernel') ? scratch().kernels : undefined;
}

/** Whether a routine of the runtime may stand in for ours. */
export function mayUseRuntime(): boolean {
  return path === 'fastest';
}

/** For tests: calls `run`, which must be synchronous, with every input on one path. */
export function onPath<T>(forced: Path, run: () => T): T {
  if (forced === 'kernel' && !scratch().kernels) throw new Error('The kernels did not compile');
  const before = path;
  path = forced;
  try {
    return run();
  } finally {
    path = before;
  }
}

function instantiate(): Kernels | undefined {
  try {
    const binary = atob(wasmBase64);
    const wasm = new Uint8Array(binary.length);
    for (let offset = 0; offset < wasm.length; offset++) wasm[offset] = binary.charCodeAt(offset);
    const instance = new WebAssembly.Instance(new WebAssembly.Module(wasm));
    const kernels = instance.exports as unknown as Kernels;
    kernels.buildShuffles();
    return kernels;
  } catch {
    return undefined;
  }
}
