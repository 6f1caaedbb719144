/** The options of everything that waits for a live source. */
export interface WaitOptions {
  /** How long a live source must be quiet before held lines are released. Default 200. */
  idleFlushMs?: number | undefined;
  signal?: AbortSignal | undefined;
}

/** Tells when a live source has been quiet for long enough. */
export interface IdleTimer {
  /** Calls `onIdle` once, unless it is cleared or started again before that. */
  start(onIdle: () => void): void;
  clear(): void;
}

/** A longer delay would overflow a timer, which then fires at once. */
const MAX_DELAY = 2 ** 31 - 1;

/** Checks both options, and creates a timer that is not running. */
export function createIdleTimer({ idleFlushMs = 200, signal }: WaitOptions = {}): IdleTimer {
  if (typeof idleFlushMs !== 'number') throw new TypeError('idleFlushMs must be a number');
  if (!(idleFlushMs >= 0))
    throw new RangeError(`idleFlushMs must be 0 or more, not ${idleFlushMs}`);
  if (signal !== undefined && typeof signal?.addEventListener !== 'function') {
    throw new TypeError('signal must be an AbortSignal');
  }
  let timer: ReturnType<typeof setTimeout> | undefined;
  return {
    start(onIdle) {
      clearTimeout(timer);
      if (idleFlushMs <= MAX_DELAY) timer = setTimeout(onIdle, idleFlushMs);
    },
    clear: () => clearTimeout(timer),
  };
}
