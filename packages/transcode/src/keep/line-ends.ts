import { type Codec, concatBytes, decodeInto, type Sink, TextError } from '@x/codec';
import { traitsOf } from '@x/encodings';
import { createLineEndRewriter } from '@x/kernels';
import type { Newline } from '@x/writer';

const [CR, LF] = [0x0d, 0x0a];
/** The line end of EBCDIC's own. */
const NL = 0x15;

/** Rewrites the line ends of bytes in `codec`, however they are cut. A last part of a unit stays. */
export function rewriteLineEnds(
  codec: Codec,
  newline: Newline,
  emit: (bytes: Uint8Array) => void,
): Sink<Uint8Array> {
  if (newline === 'keep') return { write: emit, end() {} };
  const { unitWidth, stateful, ebcdic } = traitsOf(codec);
  // The encoder of an encoding with shift states may write more than the one character.
  const ends = stateful
    ? { cr: Uint8Array.of(CR), lf: Uint8Array.of(LF) }
    : { cr: codec.encode('\r'), lf: codec.encode('\n') };
  const rewrite = createLineEndRewriter(ends, newline, emit);
  if (ebcdic) {
    const asLf = (byte: number): number => (byte === NL ? ends.lf[0] : byte);
    return { write: (chunk) => rewrite(chunk.map(asLf)), end() {} };
  }
  let held: Uint8Array = new Uint8Array(0);
  return {
    write(chunk) {
      const bytes = held.length > 0 ? concatBytes([held, chunk]) : chunk;
      const whole = bytes.length - (bytes.length % unitWidth);
      held = new Uint8Array(bytes.subarray(whole));
      rewrite(bytes.subarray(0, whole));
    },
    end() {
      if (held.length > 0) emit(held);
    },
  };
}

/**
 * Fails at the end unless the text has as many CRs and LFs as its bytes. UTF-7 can hide them in
 * base64, and HZ has an LF that only continues a line.
 */
export function requirePlainLineEnds(codec: Codec): Sink<Uint8Array> {
  let hidden = 0;
  const decoder = decodeInto(codec, 'replace', 0, (text) => {
    hidden += text.match(/[\r\n]/g)?.length ?? 0;
  });
  return {
    write(chunk) {
      for (const byte of chunk) if (byte === CR || byte === LF) hidden--;
      decoder.write(chunk);
    },
    end() {
      decoder.end();
      if (hidden === 0) return;
      throw new TextError(
        'ERR_ENCODING_MISMATCH',
        `Some line ends of this ${codec.name} are inside escapes, and cannot change alone`,
        'Name the encoding to write',
      );
    },
  };
}
