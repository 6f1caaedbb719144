import { type DiagnoseOptions, diagnose, type Report } from '@x/diagnose';
import { chunksOf, type Progress } from './chunks.ts';

/** The library's report on a file. */
export function identify(
  { file, options }: { file: Blob; options: DiagnoseOptions },
  progress: Progress,
): Promise<Report> {
  return diagnose(chunksOf(file, progress), { ...options, idleFlushMs: Number.POSITIVE_INFINITY });
}
