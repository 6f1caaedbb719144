/**
 * A step of reading that does no I/O itself, so that sync and async calls can share it. It yields
 * the offset that it wants bytes from, and is resumed with them: none at the end of the input, and
 * undefined if a live source has gone quiet.
 */
export type Reading<Result = void> = Generator<number, Result, Uint8Array | undefined>;

/** Runs a reading on blocking reads. */
export function runSync<Result>(
  reading: Reading<Result>,
  read: (offset: number) => Uint8Array,
): Result {
  let step = reading.next();
  while (!step.done) step = reading.next(read(step.value));
  return step.value;
}

/** Runs a reading on async reads. A read that fails is thrown into it. */
export async function runAsync<Result>(
  reading: Reading<Result>,
  read: (offset: number) => Promise<Uint8Array | undefined>,
): Promise<Result> {
  let step = reading.next();
  while (!step.done) {
    step = await read(step.value).then(
      (bytes) => reading.next(bytes),
      (error) => reading.throw(error),
    );
  }
  return step.value;
}
