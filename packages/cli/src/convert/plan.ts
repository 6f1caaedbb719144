import { join } from 'node:path';
import type { Input } from '../files/input.ts';
import { canonicalPath, originalOf } from '../files/walk.ts';
import { Skip, UsageError } from '../output/failures.ts';

/** An input, and the file that it is converted into. */
export interface Job extends Input {
  output: string;
  /** Whether the output is the input itself. */
  inPlace: boolean;
}

/**
 * Gives each input its output: itself, or its place below `outDir`. A file that comes up twice is
 * converted once. It refuses a plan in which one file's output would destroy another's, or an input.
 */
export function planJobs(inputs: Input[], outDir: string | undefined): Job[] {
  const sources = inputs.map(({ path }) => keyOf(path));
  const inputAt = new Map(sources.map((source, index) => [source, inputs[index]]));
  const sourceOf = new Map<string, string>();

  return inputs.flatMap((input, index) => {
    const source = sources[index];
    const output = outDir === undefined ? input.path : join(outDir, input.relative);
    const target = outDir === undefined ? source : keyOf(output);
    const job = { ...input, output, inPlace: target === source };
    if (input.obstacle) return job;
    if (sourceOf.get(target) === source) return [];
    if (sourceOf.has(target)) {
      const rival = inputAt.get(sourceOf.get(target) as string)?.path;
      throw new UsageError(
        `${rival} and ${input.path} would both be written to ${output}. Name the folder that holds both, or convert them one at a time.`,
      );
    }
    if (!job.inPlace && inputAt.has(target)) {
      throw new UsageError(
        `${input.path} would be written over ${output}, which is an input too. Choose another --out-dir.`,
      );
    }
    sourceOf.set(target, source);
    if (!job.inPlace) return job;
    if (!input.file) return { ...job, obstacle: new Error('Only a regular file can be replaced.') };
    // A shell's `*` names the backups of an earlier run along with their files.
    return inputAt.has(originalOf(source) ?? '') ? { ...job, obstacle: new Skip('a backup') } : job;
  });
}

/** The usual file systems of Windows and macOS take names that differ in case for one. */
function keyOf(path: string): string {
  const canonical = canonicalPath(path);
  const foldsCase = process.platform === 'win32' || process.platform === 'darwin';
  return foldsCase ? canonical.normalize().toLowerCase() : canonical;
}
