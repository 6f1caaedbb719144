import { type ByteSink, withGetters } from '@x/codec';
import type { GetCodec } from '../contract.ts';
import { createLineCheck, type LineCheckOptions } from '../fit/line-check.ts';
import type { EncodingChange } from '../fit/probe.ts';
import { changeError } from './errors.ts';

interface CheckOptions {
  getCodec: GetCodec;
  language?: string | undefined;
  onEncodingChange?: ((change: EncodingChange) => void) | undefined;
}

/** A change is an error, unless the caller has asked to be told instead. */
export function changeHandlerOf({
  getCodec,
  onEncodingChange,
}: CheckOptions): LineCheckOptions['onChange'] {
  return (change, otherPart) => {
    if (!onEncodingChange) throw changeError(getCodec, change, otherPart);
    onEncodingChange(change);
  };
}

/**
 * Puts the check of every line in front of the sink for an encoding that is known, from `offset` on.
 * In a Unicode encoding it holds back nothing that is valid.
 * @internal
 */
export function checkLines(
  encoding: string,
  offset: number,
  options: CheckOptions,
  sink: ByteSink,
): ByteSink & { flush(): void; skip(length: number): void } {
  const check = createLineCheck(offset, {
    language: options.language,
    holds: false,
    release: (bytes) => sink.write(bytes),
    onChange: changeHandlerOf(options),
  });
  check.expect(encoding);
  const checked = {
    write: check.write,
    flush: check.flush,
    skip: check.skip,
    end() {
      check.end();
      sink.end();
    },
  };
  return withGetters(checked, { replaced: () => sink.replaced });
}
