/** Loading node:v8 takes some milliseconds, and a smaller batch ends before the heap has grown. */
const MANY_FILES = 100;

/**
 * Node promises nothing for a V8 flag that is set after the start. Up to this version, V8 reads this
 * one only as a factor, each time it would grow the young generation. Check that before raising it.
 */
const LAST_CHECKED_NODE = 26;

let files = 0;

/**
 * Counts a file to come, and once they are many, stops V8's young generation from growing. Our
 * garbage is short-lived, and this takes a quarter or more off the peak memory.
 */
export function expectFile(): void {
  if (++files === MANY_FILES) setGrowthFactor(1);
}

/** Puts the flag back, since V8 refuses bytecode that was saved under other flags than a run starts with. */
export function expectNoMoreFiles(): void {
  if (files >= MANY_FILES) setGrowthFactor(2);
}

function setGrowthFactor(factor: number): void {
  const { node, bun, deno } = process.versions;
  if (bun || deno || Number.parseInt(node, 10) > LAST_CHECKED_NODE) return;
  process.getBuiltinModule('node:v8').setFlagsFromString(`--semi-space-growth-factor=${factor}`);
}
