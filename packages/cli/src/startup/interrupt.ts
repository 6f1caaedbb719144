const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/**
 * Lets `work` clean up after Ctrl-C and its like. The process then dies of that same signal, which
 * is how a shell knows to stop its script too.
 */
export async function interruptibly(work: (signal: AbortSignal) => Promise<void>): Promise<void> {
  const controller = new AbortController();
  let received: NodeJS.Signals | undefined;
  function interrupt(name: NodeJS.Signals): void {
    received ??= name;
    controller.abort();
  }
  for (const name of signals) process.on(name, interrupt);
  try {
    await work(controller.signal);
  } finally {
    for (const name of signals) process.off(name, interrupt);
    if (received) process.kill(process.pid, received);
  }
}
