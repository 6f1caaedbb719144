import type { Codec } from '@x/codec';
import { traitsOf } from '@x/encodings';
import type { GetCodec } from '../contract.ts';
import { detect } from '../detect.ts';

/** How much is weighed from the first byte beyond ASCII. Every append pays for it. */
const EVIDENCE_SIZE = 1 << 10;
/** How sure a guess has to be to overrule the caller. */
const SURE = 0.99;

/**
 * What `bytes` are in, if it is clear that `codec` does not give their text. `cut` says that they
 * are only a part of the input.
 * @internal
 */
export function findContradiction(
  bytes: Uint8Array,
  cut: boolean,
  codec: Codec,
  getCodec: GetCodec,
): string | undefined {
  const beyondAscii = bytes.findIndex((byte) => byte >= 0x80);
  const sample = beyondAscii < 0 ? bytes : bytes.subarray(0, beyondAscii + EVIDENCE_SIZE);
  const partial = cut || sample.length < bytes.length;
  const { encoding, evidence, confidence } = detect(sample, { partial });
  if (encoding === null || encoding === codec.name) return undefined;
  const own = read(sample, codec);
  if (own.text === read(sample, getCodec(encoding)).text) return undefined;
  if (own.damaged) return encoding;
  // UTF-7, HZ and ISO 646 look like ASCII, and CESU-8 like damaged UTF-8.
  const { unitWidth, ebcdic } = traitsOf(codec);
  const mayLookSo = beyondAscii < 0 ? unitWidth === 1 && !ebcdic : codec.name === 'cesu-8';
  if (encoding === 'utf-8' && mayLookSo) return undefined;
  // A few characters of UTF-16 or UTF-32 can be too few to show their shape.
  const onlyOwnIsWide = unitWidth > 1 && traitsOf(encoding).unitWidth === 1;
  if (onlyOwnIsWide && sample.includes(0)) return undefined;
  return evidence !== 'statistics' || confidence >= SURE ? encoding : undefined;
}

/**
 * Follows an input run by run, and gives the index at which `codec` first reads a run otherwise
 * than as its `text`, or -1. Unless that text is `sure`, only damage speaks against `codec`.
 * @internal
 */
export function createDisagreementFinder(
  codec: Codec,
): (text: string, bytes: Uint8Array, sure: boolean) => number {
  const decoder = codec.createDecoder({ errors: 'replace' });
  return (text, bytes, sure) => {
    const other = decoder.write(bytes);
    if (other === text || (!sure && decoder.replaced === 0)) return -1;
    let index = 0;
    while (text[index] === other[index]) index++;
    return index;
  };
}

/** An unfinished character at the end is no damage. */
function read(sample: Uint8Array, codec: Codec): { text: string; damaged: boolean } {
  const decoder = codec.createDecoder({ errors: 'replace' });
  return { text: decoder.write(sample), damaged: decoder.replaced > 0 };
}
