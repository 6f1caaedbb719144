import { drive } from '@x/codec';
import type { Input } from '../sources/input.ts';
import type { Cursor } from './cursor.ts';
import type { Reading } from './reading.ts';

/** A cursor on an async input. Calls run one after the other, and any error closes the input. */
export class Session {
  readonly cursor: Cursor;
  readonly #input: Input;
  readonly #signal: AbortSignal | undefined;
  #started = false;
  #pending = 0;
  #last: Promise<unknown> = Promise.resolve();
  /** What every call fails with from now on. */
  #failure: { error: unknown } | undefined;

  constructor(cursor: Cursor, input: Input, signal: AbortSignal | undefined) {
    this.cursor = cursor;
    this.#input = input;
    this.#signal = signal;
  }

  /** The next line, if it can be had without waiting. */
  lineAtHand(): string | undefined {
    if (this.#pending > 0 || this.#failure || this.#signal?.aborted) return undefined;
    try {
      return this.cursor.queue.takeLine();
    } catch (error) {
      this.#failure = { error: this.#input.withPath(error) }; // `run` throws it, and closes the input.
      return undefined;
    }
  }

  /** Runs a reading once those before it are done. */
  run<Result>(begin: () => Reading<Result>): Promise<Result> {
    this.#pending++;
    const next = (): Promise<Result> => this.#runNow(begin);
    const result = this.#last.then(next, next);
    this.#last = result;
    return result;
  }

  /** Ends a call that is waiting, too. */
  close(): Promise<void> {
    this.#failure ??= {
      error: new TypeError('The reader has been closed, by close() or by leaving a loop early'),
    };
    return this.#input.close(this.#failure.error);
  }

  /** Opens the input and makes the first decision, if that is still to do. */
  async #runNow<Result>(begin: () => Reading<Result>): Promise<Result> {
    const input = this.#input;
    try {
      this.#throwIfStopped();
      if (!this.#started) {
        this.#started = true;
        const { kind } = await input.open();
        await drive(this.cursor.start(kind === 'seekable'), input.read);
      }
      const result = await drive(begin(), input.read);
      this.#throwIfStopped();
      return result;
    } catch (error) {
      this.#failure ??= { error: input.withPath(error) };
      await input.close();
      throw this.#failure.error;
    } finally {
      this.#pending--;
    }
  }

  #throwIfStopped(): void {
    if (this.#failure) throw this.#failure.error;
    this.#signal?.throwIfAborted();
  }
}
