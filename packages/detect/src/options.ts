import { ansiCodePage, requireEncodingName, traitsOf } from '@x/encodings';
import type { WeighOptions } from './contract.ts';
import { defaultEncodings } from './model/priors.ts';
import { declaredName } from './structure/label.ts';

/** The checked options of one detection. */
export interface ResolvedOptions {
  /** Canonical names of the encodings under consideration, the most usual first. */
  encodings: readonly string[];
  /** Whether the caller chose them, so that a declaration cannot add one. */
  closed: boolean;
  language: string | undefined;
  partial: boolean;
  declared: string | undefined;
}

/** Checks the options and resolves their labels. */
export function resolveOptions(options: WeighOptions = {}): ResolvedOptions {
  if (typeof options !== 'object' || options === null) {
    throw new TypeError(`Expected options as an object, not ${String(options)}`);
  }
  const { candidates, language, partial = false, declared } = options;
  if (typeof partial !== 'boolean') throw new TypeError('partial must be true or false');
  // This throws on what is not a language tag.
  if (language !== undefined) ansiCodePage(language);
  return {
    encodings: candidates === undefined ? defaultEncodings : resolve(candidates),
    closed: candidates !== undefined,
    language: /^(?:C|POSIX)\b/.test(language ?? '') ? undefined : language,
    partial,
    declared: declaredName(declared),
  };
}

function resolve(candidates: readonly string[]): string[] {
  if (!Array.isArray(candidates)) throw new TypeError('candidates must be an array of labels');
  if (candidates.length === 0) throw new RangeError('candidates must name at least one encoding');
  const names = candidates.map(requireEncodingName).flatMap((name) => traitsOf(name).plain ?? name);
  return [...new Set([...defaultEncodings.filter((name) => names.includes(name)), ...names])];
}
