import { type DiagnoseOptions, type Finding, type Report, runDiagnosis } from '@x/diagnose';
import type { ReadSettings } from '../arguments/settings.ts';
import type { Input } from './input.ts';
import { feed } from './read.ts';

/** The library's report on an input. */
export function diagnoseInput(
  input: Input,
  options: ReadSettings & DiagnoseOptions,
): Promise<Report> {
  return runDiagnosis((sink) => feed(input, options, sink), options);
}

/** The message of a finding, with the flag that is the way out. */
export function adviceOn({ kind, code, message }: Finding): string {
  if (kind === 'two-encodings') return `${message}. utf convert --mixed mends it`;
  if (kind === 'mojibake') return `${message}. utf repair mends it`;
  return kind === 'encoding' && code === 'ERR_AMBIGUOUS'
    ? `${message}. Name it with --from`
    : message;
}
