import { MAX_RUN } from '@x/codec';
import { utf16Scheme } from '@x/kernels';
import { lazy } from './lookup.ts';

/** Room for the text of one run. No byte reads as more than one unit. */
export const unitScratch = /* @__PURE__ */ lazy(() => new Uint16Array(MAX_RUN));

/** Room for the bytes of one run. The most that a unit takes is an escape and two bytes. */
export const byteScratch = /* @__PURE__ */ lazy(() => new Uint8Array(5 * MAX_RUN));

const asUtf16 = /* @__PURE__ */ lazy(() => {
  const littleEndian = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;
  return { scheme: utf16Scheme(littleEndian), bytes: new Uint8Array(unitScratch().buffer) };
});

/** The first `length` units of the scratch, which are well-formed, as a string. */
export function textOf(length: number): string {
  const { scheme, bytes } = asUtf16();
  let text = '';
  for (let start = 0; start < 2 * length; ) {
    const run = scheme.decodeRun(bytes, start, Math.min(start + MAX_RUN, 2 * length));
    text += run.output;
    start = run.stop;
  }
  return text;
}
