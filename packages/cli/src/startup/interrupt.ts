/** With their numbers. Ctrl-Break exists only on Windows. */
const numbers = { SIGHUP: 1, SIGINT: 2, SIGTERM: 15, SIGBREAK: 21 };
type Signal = keyof typeof numbers;

/**
 * Lets `work` clean up after Ctrl-C and its like. The process then dies of that same signal, which
 * is how a shell knows to stop its script too. Windows cannot raise one, so there the exit status
 * is what a shell would make of it.
 */
export async function interruptibly(work: (signal: AbortSignal) => Promise<void>): Promise<void> {
  const controller = new AbortController();
  const signals = Object.keys(numbers);
  let received: Signal | undefined;
  function interrupt(name: Signal): void {
    received ??= name;
    controller.abort();
  }
  for (const name of signals) process.on(name, interrupt);
  try {
    await work(controller.signal);
  } finally {
    for (const name of signals) process.off(name, interrupt);
    if (received && process.platform === 'win32') process.exit(128 + numbers[received]);
    if (received) process.kill(process.pid, received);
  }
}
