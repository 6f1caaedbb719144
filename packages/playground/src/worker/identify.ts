import { diagnose, type Report } from '@x/diagnose';
import { chunksOf, type Progress } from './chunks.ts';

/** The library's report on a file, with each reading that is plausible. */
export function identify({ file }: { file: Blob }, progress: Progress): Promise<Report> {
  return diagnose(chunksOf(file, progress), { all: true, idleFlushMs: Number.POSITIVE_INFINITY });
}
