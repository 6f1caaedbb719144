import type { Failure, Jobs, Reply } from '../worker/main.ts';

/** Runs one job at a time in a worker. A job that is replaced or cancelled never settles. */
export interface Lane {
  /** Rejects with a `Failure`. */
  run<Job extends keyof Jobs>(job: Job, input: Parameters<Jobs[Job]>[0]): ReturnType<Jobs[Job]>;
  cancel(): void;
}

/** Creates a lane that shows its work on a progress bar. Its worker starts with the first job. */
export function createLane(bar: HTMLProgressElement): Lane {
  let idle: Worker | undefined;
  let busy: Worker | undefined;

  function cancel(): void {
    busy?.terminate();
    busy = undefined;
    bar.hidden = true;
  }

  function run(job: keyof Jobs, input: unknown): Promise<unknown> {
    cancel();
    const worker = idle ?? new Worker(new URL('worker.js', import.meta.url), { type: 'module' });
    [busy, idle] = [worker, undefined];
    bar.value = 0;
    bar.hidden = false;
    return new Promise((resolve, reject: (failure: Failure) => void) => {
      worker.onmessage = ({ data }: MessageEvent<Reply>) => {
        if (busy !== worker) return;
        if ('progress' in data) {
          bar.value = data.progress;
          return;
        }
        [busy, idle] = [undefined, worker];
        bar.hidden = true;
        if ('result' in data) resolve(data.result);
        else reject(data.failure);
      };
      worker.onerror = () => {
        if (busy !== worker) return;
        cancel();
        reject({
          problem: 'The worker could not start. Check that the page is still being served',
        });
      };
      worker.postMessage({ job, input });
    });
  }

  return { run: run as Lane['run'], cancel };
}
