import type { CodecOptions, Errors } from '../contract.ts';

/** Throws a `TypeError` unless `value` is a `Uint8Array`, from this realm or another. */
export function checkBytes(value: unknown): asserts value is Uint8Array {
  if (value instanceof Uint8Array || typeName(value) === 'Uint8Array') return;
  throw new TypeError(`Expected bytes as a Uint8Array, not ${typeName(value)}`);
}

/** Throws a `TypeError` unless `value` is a string. */
export function checkText(value: unknown): asserts value is string {
  if (typeof value !== 'string') {
    throw new TypeError(`Expected text as a string, not ${typeName(value)}`);
  }
}

/** The value of an option that is one of `choices`, the first of which is its default. */
export function choose<const T extends string>(
  option: string,
  // `NoInfer<T>`, which TypeScript has only from 5.4.
  value: [T][T extends unknown ? 0 : never] | undefined,
  choices: readonly T[],
): T {
  if (value === undefined) return choices[0];
  if (choices.includes(value)) return value;
  throw new RangeError(`${option} must be '${choices.join("' or '")}', not '${String(value)}'`);
}

/** The checked error policy of an options argument. */
export function errorsOf(options: CodecOptions | undefined): Errors {
  if (options === undefined) return 'throw';
  if (typeof options !== 'object' || options === null) {
    throw new TypeError(`Expected options as an object, not ${typeName(options)}`);
  }
  return choose('errors', options.errors, ['throw', 'replace']);
}

function typeName(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}
