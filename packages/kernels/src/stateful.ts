import type { Form, Progress } from './form.ts';
import { OUTPUT, UNITS } from './layout.ts';
import { type KernelScheme, schemeOf } from './scheme.ts';
import { scratch, swapHostOrder } from './scratch.ts';
import { decodeWhole, encodeWhole } from './whole.ts';

/**
 * The loops of an encoding with shift states. `State` is a flat record, which they change as they
 * go.
 */
export interface StatefulEncoding<State> {
  name: string;
  initialState(): State;
  /** Fills `units` from its start, with at most one a byte. Stops at damage or an unfinished end. */
  decode(state: State, bytes: Uint8Array, start: number, end: number, units: Uint16Array): Progress;
  /** As in `Scheme`. */
  damageLength(state: State, bytes: Uint8Array, stop: number, end: number): number;
  /** As in `Scheme`. */
  truncatedLength?(state: State, bytes: Uint8Array): number;
  /** Fills `output` from its start, where there are 5 bytes a unit. Stops at what it cannot write. */
  encode(state: State, units: Uint16Array, count: number, output: Uint8Array): Progress;
  /** The bytes that end a text. */
  finish(state: State): number[];
  /** As in `Form`, for an encoding that has kernels. One that declines must leave the state alone. */
  lastBoundary?(state: State, bytes: Uint8Array, start: number, end: number): number;
  kernelDecode?(state: State, block: Uint8Array): number;
  kernelEncode?(state: State, count: number, output: Uint8Array): number;
}

/** A `Scheme` with shift states. Only a fork, which serves one input, is a `KernelScheme`. */
export interface StatefulScheme extends Omit<KernelScheme, 'form' | 'scratch'> {
  fork(): StatefulScheme & KernelScheme;
  truncatedLength(bytes: Uint8Array): number;
  finish(): Uint8Array;
}

/** The scheme of an encoding with shift states. */
export function statefulScheme<State extends object>(
  definition: StatefulEncoding<State>,
): StatefulScheme {
  const { form: _form, scratch: _scratch, ...scheme } = fork(definition);
  return scheme;
}

function fork<State extends object>(
  definition: StatefulEncoding<State>,
): StatefulScheme & KernelScheme {
  const state = definition.initialState();
  return {
    ...schemeOf(definition.name, formOf(definition, state)),
    fork: () => fork(definition),
    truncatedLength: (bytes) => definition.truncatedLength?.(state, bytes) ?? bytes.length,
    finish: () => new Uint8Array(definition.finish(state)),
    decodeWhole: (bytes) => decodeWhole(formOf(definition, definition.initialState()), bytes),
    encodeWhole: (text) => encodeAndFinish(definition, text),
  };
}

function formOf<State extends object>(definition: StatefulEncoding<State>, state: State): Form {
  let before: State;
  return {
    output: OUTPUT,
    widest: 5,
    lastBoundary: (bytes, start, end) =>
      definition.lastBoundary?.(state, bytes, start, end) ?? start,
    damageLength: (bytes, stop, end) => definition.damageLength(state, bytes, stop, end),
    kernelDecode(block) {
      before = { ...state };
      return definition.kernelDecode?.(state, block) ?? -1;
    },
    kernelEncode: (count) => definition.kernelEncode?.(state, count, scratch().output) ?? -1,
    plainDecode(bytes, start, end) {
      before = { ...state };
      const progress = definition.decode(state, bytes, start, end, scratch().units);
      swapHostOrder(UNITS, progress.length);
      return progress;
    },
    plainEncode(count) {
      const { units, output } = scratch();
      swapHostOrder(UNITS, count);
      return definition.encode(state, units, count, output);
    },
    rewind: () => Object.assign(state, before),
  };
}

function encodeAndFinish<State extends object>(
  definition: StatefulEncoding<State>,
  text: string,
): Uint8Array | undefined {
  const state = definition.initialState();
  const bytes = encodeWhole(formOf(definition, state), text);
  const tail = definition.finish(state);
  if (!bytes || tail.length === 0) return bytes;
  const finished = new Uint8Array(bytes.length + tail.length);
  finished.set(bytes);
  finished.set(tail, bytes.length);
  return finished;
}
