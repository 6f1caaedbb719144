import { BLOCK, OUTPUT, PAGES, UNITS } from './layout.ts';

/** The fixed memory that layout.ts maps. Kernels and plain loops both work in it. */
export interface Scratch {
  /** A `Uint8Array<ArrayBuffer>`, spelt so that TypeScript before 5.7 reads it too. */
  readonly bytes: ReturnType<Uint8Array['slice']>;
  readonly view: DataView;
  /** UNITS, in the host's byte order: see `swapHostOrder`. */
  readonly units: Uint16Array;
  /** OUTPUT, and all that follows it. */
  readonly output: Uint8Array;
  /** Whether the host is. */
  readonly littleEndian: boolean;
  /** Missing where WebAssembly is. */
  readonly memory: WebAssembly.Memory | undefined;
}

let shared: Scratch | undefined;

/** The scratch memory, made on first use. Only its tables last beyond a synchronous call. */
export function scratch(): Scratch {
  shared ??= createScratch();
  return shared;
}

function createScratch(): Scratch {
  let memory: WebAssembly.Memory | undefined;
  try {
    memory = new WebAssembly.Memory({ initial: PAGES, maximum: PAGES });
  } catch {
    // There is no WebAssembly, or no room for the address space that it reserves.
  }
  const buffer = memory?.buffer ?? new ArrayBuffer(PAGES << 16);
  const littleEndian = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;
  return {
    bytes: new Uint8Array(buffer),
    view: new DataView(buffer),
    units: new Uint16Array(buffer, UNITS, BLOCK),
    output: new Uint8Array(buffer, OUTPUT),
    littleEndian,
    memory,
  };
}

/** The memory is little-endian on every host. On the others, this turns `count` units round. */
export function swapHostOrder(start: number, count: number): void {
  const { view, littleEndian } = scratch();
  for (let at = start; !littleEndian && at < start + 2 * count; at += 2) {
    view.setUint16(at, view.getUint16(at, true), false);
  }
}
