import { sniffBom } from '@x/bom';
import { concatBytes, isBomCodec, MAX_RUN } from '@x/codec';
import { getCodec } from '@x/encodings';
import { type KernelScheme, transcodeRun } from '@x/kernels';
import { encode, resolveWriteOptions } from '@x/writer';
import { kernelSchemeOf, sourceSchemeOf } from './routes.ts';
import type { TranscodeOptions, TranscodeResult } from './sink.ts';

/** Any other option is left to the sink, which also checks it. */
const understood = ['from', 'to', 'bom', 'errors'];

/**
 * A shortcut for a whole input in a known encoding, with nothing wrong and nothing to rewrite. It
 * declines the rest, with undefined. Setting up a sink costs over 20 times as much as 40 bytes.
 */
export function transcodeWhole(
  bytes: Uint8Array,
  options: TranscodeOptions = {},
): TranscodeResult | undefined {
  if (typeof options !== 'object' || options === null) return undefined;
  for (const name in options) if (!understood.includes(name)) return undefined;
  const { from: given = 'auto', to: encoding, bom: marked, errors } = options;
  // With no encoding given, every line has to be checked.
  if (typeof given !== 'string' || given === 'auto' || encoding === 'keep') return undefined;
  const output = resolveWriteOptions({ encoding, bom: marked, errors });
  const assumed = getCodec(given);
  const bom = sniffBom(bytes);
  const named = bom ? getCodec(bom.encoding) : assumed;
  const source = isBomCodec(named) ? named.base : named;
  const from = sourceSchemeOf(source);
  const to = kernelSchemeOf(output.encoding);
  if (!from || !to) return undefined;
  const mark = output.bom ? encode('', output) : undefined;
  const converted = convert(from, to, bytes, bom?.length ?? 0, mark);
  return (
    converted && {
      encoding: source.name,
      bom: bom !== undefined,
      evidence: bom ? 'bom' : 'given',
      confidence: 1,
      replaced: 0,
      bytes: converted,
    }
  );
}

function convert(
  from: KernelScheme,
  to: KernelScheme,
  bytes: Uint8Array,
  offset: number,
  mark: Uint8Array | undefined,
): Uint8Array | undefined {
  const parts = mark ? [mark] : [];
  for (let start = offset; start < bytes.length; ) {
    const run = transcodeRun(from, to, bytes, start, Math.min(start + MAX_RUN, bytes.length));
    if (!run || run.stop === start) return undefined;
    parts.push(new Uint8Array(run.output));
    start = run.stop;
  }
  return parts.length === 1 ? parts[0] : concatBytes(parts);
}
