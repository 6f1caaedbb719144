import { closeSync, fstatSync, openSync, readFileSync, readSync, statSync } from 'node:fs';
import { Script } from 'node:vm';

// A cache is a copy of the source, and then V8's bytecode. V8 itself checks only the length of the
// source, and would run the old code after an edit. Comparing costs less than loading a module that
// can hash.

const OPENING = '(function (module, require, __dirname) {';
const CLOSING = '\n})';

/** Compiles a CommonJS file in ASCII. `toCache` gives a cache of all that has run by then. */
export function compile(filename: string): { script: Script; toCache(): Buffer } {
  const source = OPENING + readFileSync(filename, 'latin1') + CLOSING;
  const script = new Script(source, { filename });
  return {
    script,
    toCache: () => Buffer.concat([Buffer.from(source, 'latin1'), script.createCachedData()]),
  };
}

/** The same script from the file `cache`, unless that has another source, or another owner than `user`. */
export function restore(filename: string, cache: string, user?: number): Script | undefined {
  return withFile(cache, (saved) => {
    const { size, uid } = fstatSync(saved);
    if (user !== undefined && uid !== user) return undefined;
    // Touching fresh memory costs more than reading does, so the bytecode takes the sources' place.
    const buffer = Buffer.allocUnsafe(statSync(filename).size + size);
    const code = withFile(filename, (file) => readInto(buffer, file, 0));
    const length = OPENING.length + code.length + CLOSING.length;
    const copy = readInto(buffer.subarray(code.length, code.length + length), saved, 0);
    const source = copy.toString('latin1');
    const isSame = code.equals(copy.subarray(OPENING.length, -CLOSING.length));
    if (!isSame || !source.endsWith(CLOSING)) return undefined;
    return new Script(source, { filename, cachedData: readInto(buffer, saved, length) });
  });
}

function readInto(buffer: Buffer, descriptor: number, position: number): Buffer {
  return buffer.subarray(0, readSync(descriptor, buffer, 0, buffer.length, position));
}

function withFile<Result>(path: string, use: (descriptor: number) => Result): Result {
  const descriptor = openSync(path, 'r');
  try {
    return use(descriptor);
  } finally {
    closeSync(descriptor);
  }
}
