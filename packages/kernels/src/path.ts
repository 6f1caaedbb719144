import { unitKernels } from './modules.ts';

/** Which loops run: the SIMD kernels, the plain ones, or whichever is fastest. */
export type Path = 'kernel' | 'plain' | 'fastest';

/** Below this many bytes or units, a plain loop is done before a kernel has been reached. */
const SHORT = 12;

/** Compiling takes a millisecond or two, in which cold plain loops get through about this much. */
const WORTH_COMPILING = 8192;

let seen = 0;
let path: Path = 'fastest';
let available: boolean | undefined;

/** The one place that chooses the path: whether the kernels run on an input of this length. */
export function usesKernels(length: number, shortest: number = SHORT): boolean {
  if (path !== 'fastest') return path === 'kernel';
  if (length < shortest) return false;
  if (available === undefined) {
    seen += length;
    if (seen < WORTH_COMPILING) return false;
    available = compiles();
  }
  return available;
}

/** Whether a routine of the runtime may stand in for ours. */
export function mayUseRuntime(): boolean {
  return path === 'fastest';
}

/** For tests: calls `run`, which must be synchronous, with every input on one path. */
export function onPath<T>(forced: Path, run: () => T): T {
  const before = path;
  path = forced;
  try {
    return run();
  } finally {
    path = before;
  }
}

/** Whatever forbids one module forbids them all. */
function compiles(): boolean {
  try {
    unitKernels();
    return true;
  } catch {
    return false;
  }
}
