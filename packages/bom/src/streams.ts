import { type Bytes, bytesOf } from './bytes.ts';
import type { Bom } from './sniff.ts';
import { type BomSniffer, createBomSniffer, type Head } from './sniffer.ts';
import { webStreams } from './web-streams.ts';

/**
 * Reads just enough of `chunks` to find a byte order mark. `rest` gives every byte after the mark,
 * and leaving it early closes the source.
 */
export async function skipBom(
  chunks: AsyncIterable<Bytes> | Iterable<Bytes>,
): Promise<{ bom: Bom | undefined; rest: AsyncIterable<Uint8Array> }> {
  const source = (async function* () {
    for await (const chunk of chunks) yield bytesOf(chunk);
  })();
  const sniffer = createBomSniffer();
  let head: Head | undefined;
  try {
    while (!head) {
      const step = await source.next();
      head = step.done ? sniffer.end() : sniffer.write(step.value);
    }
  } catch (error) {
    await source.return();
    throw error;
  }
  const first = afterBom(head);
  const rest: AsyncIterableIterator<Uint8Array> = {
    [Symbol.asyncIterator]: () => rest,
    async next() {
      const value = first.pop();
      return value ? { done: false, value } : source.next();
    },
    return() {
      first.length = 0;
      return source.return();
    },
  };
  return { bom: head.bom, rest };
}

/** A Web stream that passes on every byte but those of a leading byte order mark. */
export function createStripBomStream(): TransformStream<Bytes, Uint8Array> {
  let sniffer: BomSniffer | undefined = createBomSniffer();
  function release(head: Head | undefined, output: TransformStreamDefaultController): void {
    if (!head) return;
    sniffer = undefined;
    for (const chunk of afterBom(head)) output.enqueue(chunk);
  }
  return new (webStreams().TransformStream)({
    transform: (chunk, output) =>
      sniffer ? release(sniffer.write(chunk), output) : output.enqueue(bytesOf(chunk)),
    flush: (output) => release(sniffer?.end(), output),
  });
}

/** What a head holds after its mark, as one chunk or none. */
function afterBom({ bom, bytes }: Head): Uint8Array[] {
  const rest = bytes.subarray(bom?.length);
  return rest.length > 0 ? [rest] : [];
}
