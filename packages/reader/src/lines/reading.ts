/**
 * A step of reading that does no I/O itself, so that sync and async calls can share it. It yields
 * the offset that it wants bytes from, and is resumed with them: none at the end of the input, and
 * undefined if a live source has gone quiet.
 */
export type Reading<Result = void> = Generator<number, Result, Uint8Array | undefined>;
