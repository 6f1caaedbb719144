/** Loading node:v8 takes some milliseconds, which only more work than this can afford. */
const MANY_FILES = 100;
const MANY_BYTES = 1 << 20;

let work = 0;

/**
 * Adds up the work to come, and once that is much, stops V8's young generation from growing. All our
 * garbage is short-lived, and this takes 30 MiB off the peak at the same speed.
 */
export function expectWork({ files = 0, bytes = 0 }: { files?: number; bytes?: number }): void {
  if (work >= 1) return;
  work += files / MANY_FILES + bytes / MANY_BYTES;
  if (work >= 1) {
    process.getBuiltinModule('node:v8').setFlagsFromString('--semi-space-growth-factor=1');
  }
}
