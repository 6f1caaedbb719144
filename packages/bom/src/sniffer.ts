import { type Bytes, bytesOf } from './bytes.ts';
import { type Bom, isPartialBom, sniffBom } from './sniff.ts';

/** The start of an input, once it is known whether it has a byte order mark. */
export interface Head {
  bom: Bom | undefined;
  /** Every byte seen so far, the mark included. It may be a view of the last chunk. */
  bytes: Uint8Array;
}

/** Finds a byte order mark that may be cut across chunks. */
export interface BomSniffer {
  /** Gives the head as soon as it is decided, after which the sniffer has done its job. */
  write(chunk: Bytes): Head | undefined;
  /** Gives the head of an input that ended before `write` could decide. */
  end(): Head;
}

/** Creates a sniffer that holds back bytes only while they could be the start of a mark. */
export function createBomSniffer(): BomSniffer {
  let held = new Uint8Array(0);
  return {
    write(input) {
      const chunk = bytesOf(input);
      let bytes = chunk;
      if (held.length > 0) {
        bytes = new Uint8Array(held.length + chunk.length);
        bytes.set(held);
        bytes.set(chunk, held.length);
      }
      if (!isPartialBom(bytes)) return { bom: sniffBom(bytes), bytes };
      held = new Uint8Array(bytes);
      return undefined;
    },
    end: () => ({ bom: sniffBom(held), bytes: held }),
  };
}
