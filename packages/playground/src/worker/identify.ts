import { type DiagnoseOptions, diagnose, type Report } from '@x/diagnose';
import { chunksOf, type Progress } from './chunks.ts';

/** A file that is full of mojibake takes some seconds for this many bytes. */
const MAX_SEARCHED = 2 ** 20;

/** The library's report on a file. */
export function identify(
  { file, options }: { file: Blob; options: DiagnoseOptions },
  progress: Progress,
): Promise<Report> {
  const mojibake = file.size <= MAX_SEARCHED;
  return diagnose(chunksOf(file, progress), {
    ...options,
    mojibake,
    idleFlushMs: Number.POSITIVE_INFINITY,
  });
}
