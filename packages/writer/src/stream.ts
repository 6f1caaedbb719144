import { createSinkStream, type OwnBytes, takesSharedViews } from '@x/codec';
import { encodeSinkWith } from './encode.ts';
import type { ResolvedWriteOptions } from './options.ts';

/** An encode sink as a Web stream. */
export function encoderStreamWith(
  resolved: ResolvedWriteOptions,
): TransformStream<string, OwnBytes> {
  return createSinkStream(
    (emit: (bytes: Uint8Array) => void) =>
      encodeSinkWith(
        resolved,
        takesSharedViews((view) => emit(new Uint8Array(view))),
      ),
    resolved,
  );
}
