import type { Codec, SchemeCodec } from '@x/codec';
import { traitsOf } from '@x/encodings';
import { createLineEndRewriter, isKernelScheme } from '@x/kernels';
import type { Newline } from '@x/writer';

/**
 * A step in front of `emit` that rewrites the line ends of whole code units in `codec`. It is
 * undefined where only text can be rewritten: in an encoding with shift states, or a caller's own.
 */
export function lineEndRewriterFor(
  codec: Codec,
  newline: Newline,
  emit: (bytes: Uint8Array) => void,
): ((bytes: Uint8Array) => void) | undefined {
  if (newline === 'keep') return emit;
  if (traitsOf(codec).stateful || !isKernelScheme((codec as Partial<SchemeCodec>).scheme)) {
    return undefined;
  }
  return createLineEndRewriter({ cr: codec.encode('\r'), lf: codec.encode('\n') }, newline, emit);
}
