import { type Bom, createBomSniffer, type Head } from '@x/bom';
import type { BomPolicy } from '../contract.ts';
import { TextError } from '../errors.ts';
import type { ByteSink } from '../sink.ts';
import { choose } from '../support/arguments.ts';
import { withGetters } from '../support/getters.ts';

/** The checked value of a `bomPolicy` option. */
export function bomPolicyOf(value: BomPolicy | undefined): BomPolicy {
  return choose('bomPolicy', value, ['use', 'require', 'keep']);
}

/**
 * The one home of the BOM policy. It calls `open` once, with the mark that it drops or with none,
 * and sends the remaining bytes to the sink that `open` returns. `follow` may overrule a mark.
 */
export function createBomGate(
  policy: BomPolicy,
  open: (dropped: Bom | undefined) => ByteSink,
  follow: (bom: Bom) => Bom | undefined = (bom) => bom,
): ByteSink {
  const sniffer = createBomSniffer();
  let sink = policy === 'keep' ? open(undefined) : undefined;

  function start(head: Head): ByteSink {
    const bom = head.bom && follow(head.bom);
    if (!bom && policy === 'require') {
      throw new TextError(
        'ERR_MISSING_BOM',
        'The required byte order mark is missing at byte offset 0',
        "Pass bomPolicy: 'use' to read input without one",
      );
    }
    sink = open(bom);
    sink.write(head.bytes.subarray(bom?.length));
    return sink;
  }

  const gate: Omit<ByteSink, 'replaced'> = {
    write(chunk) {
      if (sink) return sink.write(chunk);
      const head = sniffer.write(chunk);
      if (head) start(head);
    },
    end: () => (sink ?? start(sniffer.end())).end(),
  };
  return withGetters(gate, { replaced: () => sink?.replaced ?? 0 });
}
