import { TextError } from '@x/codec';
import type { TextInfo } from '@x/reader';
import type { FileOutput } from '@x/writer/node';
import type { Input } from '../files/input.ts';
import type { Guard } from './guard.ts';

/** How much of a file is judged before any of its output goes out. */
const FIRST_LOOK = 1 << 18;

/** An output behind a guard. It serves as the hooks of a read. */
export interface GuardedOutput extends FileOutput {
  onChunk(chunk: Uint8Array): void;
  judgesBinary: boolean;
  /** Waits for the read, and gives the guard the last word on it. */
  around<Result>(reading: Promise<Result>): Promise<Result>;
}

/**
 * Holds the start of a file's output until the guard has passed it, so that a file which is skipped
 * leaves nothing in an output that it shares. A live input is not kept waiting.
 */
export function guardOutput(
  input: Input,
  output: FileOutput,
  guard: Guard | undefined,
  infoNow: () => TextInfo | undefined,
): GuardedOutput {
  let held: Uint8Array[] | undefined = guard && input.file ? [] : undefined;
  let bytesRead = 0;

  function checkAndRelease(error?: TextError): void {
    const info = infoNow();
    const pieces = held ?? [];
    held = undefined;
    if (info) guard?.check(info, error);
    for (const piece of pieces) output.push(piece);
  }

  return {
    judgesBinary: guard !== undefined,
    onChunk(chunk) {
      bytesRead += chunk.length;
      guard?.write(chunk);
    },
    push: (bytes) => (held ? void held.push(new Uint8Array(bytes)) : output.push(bytes)),
    drain() {
      if (held && bytesRead > FIRST_LOOK) checkAndRelease();
      return output.drain();
    },
    async around(reading) {
      const result = await reading.catch((error) => {
        // Binary data and a wrong --from show as damage too, whose way out would do harm.
        if (error instanceof TextError) checkAndRelease(error);
        throw error;
      });
      checkAndRelease();
      return result;
    },
  };
}
