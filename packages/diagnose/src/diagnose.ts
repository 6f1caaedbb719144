import { declaredBy, pumpSource, type Source } from '@x/reader';
import type { DiagnoseOptions, Report } from './report.ts';
import { runDiagnosis } from './run.ts';

/**
 * Says what a source is and what is wrong with it, in constant memory. What a read would throw is
 * a finding, and it goes on past damage.
 */
export async function diagnose(source: Source, options?: DiagnoseOptions): Promise<Report> {
  return runDiagnosis((sink) => pumpSource(source, sink, options), options, declaredBy(source));
}
