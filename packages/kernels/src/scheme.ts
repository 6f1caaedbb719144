import { decodeUnits, encodeUnits, type Form, outputOf, part } from './form.ts';
import { usesKernels } from './path.ts';
import { type Scratch, scratch } from './scratch.ts';
import { readUnits, writeUnits } from './strings.ts';
import { decodeWhole, encodeWhole } from './whole.ts';

/** A `Scheme`, as @x/codec defines it, that runs on the kernels. A run is at most 32 Ki long. */
export interface KernelScheme {
  readonly name: string;
  readonly form: Form;
  /** The memory that the form works in. Each copy of this package has its own. */
  readonly scratch: () => Scratch;
  decodeRun(bytes: Uint8Array, start: number, end: number): { output: string; stop: number };
  damageLength(bytes: Uint8Array, stop: number, end: number): number;
  encodeRun(text: string, start: number, end: number): { output: Uint8Array; stop: number };
  decodeWhole(bytes: Uint8Array): string | undefined;
  encodeWhole(text: string): Uint8Array | undefined;
}

/** Puts strings at the other end of a form. */
export function schemeOf(name: string, form: Form): KernelScheme {
  return {
    name,
    form,
    scratch,
    damageLength: form.damageLength,
    decodeRun(bytes, start, end) {
      const run = decodeByRuntime(form, bytes, start, end);
      if (run) return run;
      const { stop, length } = decodeUnits(form, bytes, start, end);
      return { output: readUnits(length), stop };
    },
    encodeRun(text, start, end) {
      writeUnits(text, start, end);
      const { stop, length } = encodeUnits(form, end - start);
      return { output: outputOf(form, length), stop: start + stop };
    },
    decodeWhole: (bytes) => decodeWhole(form, bytes),
    encodeWhole: (text) => encodeWhole(form, text),
  };
}

function decodeByRuntime(
  form: Form,
  bytes: Uint8Array,
  start: number,
  end: number,
  lax = false,
): { output: string; stop: number } | undefined {
  // The short runs between damage would mostly be declined.
  if (end - start < 1024) return undefined;
  const stop = form.lastBoundary(bytes, start, end);
  const output = form.runtimeDecode?.(part(bytes, start, stop), lax);
  return output === undefined ? undefined : { output, stop };
}

/** Whether a scheme runs on this copy of the kernels, so that `transcodeRun` takes it. */
export function isKernelScheme(scheme: object | undefined): scheme is KernelScheme {
  return (scheme as KernelScheme | undefined)?.scratch === scratch;
}

/**
 * Converts a run from bytes to bytes, and stops where `decodeRun` would. `output` is a view that the
 * next call overwrites, and `units` is its length in UTF-16. Undefined if `to` lacks a character,
 * and perhaps at damage: the run must then go through a string.
 */
export function transcodeRun(
  from: KernelScheme,
  to: KernelScheme,
  bytes: Uint8Array,
  start: number,
  end: number,
): { output: Uint8Array; stop: number; units: number } | undefined {
  // Without kernels, the runtime and a string are 3 times as fast as the plain loops.
  if (to.form.runtimeEncode && !usesKernels(end - start)) {
    const run = decodeByRuntime(from.form, bytes, start, end, true);
    const output = run && to.form.runtimeEncode(run.output);
    if (output) return { output, stop: run.stop, units: run.output.length };
  }
  // Every encoder refuses a lone surrogate, so UTF-16 needs no pass of its own to find them.
  const { stop, length: units } = decodeUnits(from.form, bytes, start, end, true);
  const encoded = encodeUnits(to.form, units);
  if (encoded.stop === units) return { output: outputOf(to.form, encoded.length), stop, units };
  from.form.rewind?.();
  return undefined;
}
