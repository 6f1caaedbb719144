import type { WithTransliterated } from '../encode.ts';
import { createEncodeSink, resolveWriteOptions } from '../full.ts';
import { type AppendOptions, type Opened, openAppend } from './append.ts';
import { openDirect } from './destination.ts';
import { createOutput } from './output.ts';
import { inTarget, locate, type WriteTarget } from './target.ts';
import { attempt, run, type Task } from './task.ts';

/** The options of `openTextWriter`. */
export interface TextWriterOptions extends AppendOptions {
  /** Goes on after the old text, in its encoding, as `appendTextFile` does. Default false. */
  append?: boolean | undefined;
}

/** A buffered text file. Calls take effect in the order in which they are made. */
export interface TextWriter extends AsyncDisposable {
  readonly encoding: string;
  /** How many characters have become U+FFFD or `?`. */
  readonly replaced: number;
  /** Resolves once there is room for more. After a failure, every later write fails too. */
  write(text: string): Promise<void>;
  /** Resolves once the system has all that was written. */
  flush(): Promise<void>;
  /** Flushes and closes. It does not repeat an error that another call has thrown. */
  close(): Promise<void>;
}

/** Opens a file for text that comes over time. Unlike `writeTextFile`, it writes in place. */
export async function openTextWriter(
  path: WriteTarget,
  options?: TextWriterOptions,
): Promise<TextWriter & WithTransliterated> {
  try {
    return createTextWriter(path, await run(open(path, options)));
  } catch (error) {
    throw inTarget(error, path);
  }
}

function* open(path: WriteTarget, options: TextWriterOptions | undefined): Task<Opened> {
  if (options?.append) return yield* openAppend(path, options);
  const resolved = resolveWriteOptions(options);
  const destination = yield* openDirect(yield* locate(path), resolved.signal);
  return { destination, options: resolved };
}

function createTextWriter(
  path: WriteTarget,
  { destination, options }: Opened,
): TextWriter & WithTransliterated {
  const { signal } = options;
  const output = createOutput(destination, false, signal);
  const sink = createEncodeSink({ ...options, signal: undefined }, output.push);
  const thrown = new Set<unknown>();
  let closed: Promise<void> | undefined;

  async function guard(step: () => Promise<void>): Promise<void> {
    try {
      signal?.throwIfAborted();
      if (closed) throw new TypeError('The text writer is closed');
      await step();
    } catch (error) {
      thrown.add(error);
      throw inTarget(error, path);
    }
  }

  async function finish(): Promise<void> {
    signal?.removeEventListener('abort', onAbort);
    try {
      signal?.throwIfAborted();
      try {
        sink.end();
      } finally {
        await output.flush();
      }
    } catch (error) {
      await output.stop();
      // What was flushed stays, so this is no case for `discard`.
      await run(attempt(destination.commit()));
      throw error;
    }
    await run(destination.commit());
  }

  function onAbort(): void {
    closed ??= finish();
    closed.catch(() => {}); // The next call reports it.
  }

  async function close(): Promise<void> {
    try {
      closed ??= finish();
      await closed;
    } catch (error) {
      if (thrown.has(error)) return;
      thrown.add(error);
      throw inTarget(error, path);
    }
  }

  if (signal?.aborted) onAbort();
  else signal?.addEventListener('abort', onAbort);
  return {
    encoding: options.encoding.name,
    get replaced() {
      return sink.replaced;
    },
    get transliterated() {
      return sink.transliterated;
    },
    write: (text) =>
      guard(() => {
        sink.write(text);
        return output.drain();
      }),
    flush: () =>
      guard(async () => {
        try {
          sink.flush();
        } finally {
          await output.flush();
        }
      }),
    close,
    [Symbol.asyncDispose]: close,
  };
}
