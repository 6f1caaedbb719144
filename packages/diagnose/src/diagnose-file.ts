import { type FileInput, pumpFile } from '@x/reader/node';
import type { DiagnoseOptions, Report } from './report.ts';
import { runDiagnosis } from './run.ts';

/** `diagnose` for a file. */
export function diagnoseFile(path: FileInput, options?: DiagnoseOptions): Promise<Report> {
  return runDiagnosis((sink) => pumpFile(path, sink, options), options);
}
