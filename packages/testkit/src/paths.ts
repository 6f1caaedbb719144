import { onPath } from '@x/kernels';

/** Parameters for fast-check, so that every run tries the same inputs. */
export const seeded = { seed: 0xfeff, numRuns: 100 };

/** Calls `run`, which must be synchronous, on the kernels, on the plain loops, and as users get it. */
export function onBothPaths(run: () => void): void {
  for (const path of ['kernel', 'plain', 'fastest'] as const) {
    try {
      onPath(path, run);
    } catch (error) {
      if (error instanceof Error) error.message = `On the ${path} path: ${error.message}`;
      throw error;
    }
  }
}
