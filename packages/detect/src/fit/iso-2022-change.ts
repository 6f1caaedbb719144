import { AmbiguousError } from '@x/codec';
import { ESC } from '../stream/agreement.ts';
import { findIso2022 } from '../structure/iso-2022.ts';

/** Follows ASCII chunk by chunk, and gives the index of the last byte of an ISO 2022 switch, or -1. */
export function createIso2022Finder(): (bytes: Uint8Array) => number {
  let tail = [0, 0];
  return (bytes) => {
    const joint = Uint8Array.of(...tail, ...bytes.subarray(0, 2));
    tail = [...tail, ...bytes.subarray(-2)].slice(-2);
    for (const at of [0, 1]) if (isSwitch(joint, at)) return at;
    if (!findIso2022(bytes)) return -1;
    return bytes.findIndex((_, at) => isSwitch(bytes, at)) + 2;
  };
}

/** ASCII with a terminal's escapes, which ISO-2022-JP cannot read, switches to it at `offset`. */
export function iso2022Error(offset: number): AmbiguousError {
  return new AmbiguousError(
    'two-encodings',
    `Two encodings in one input: ISO 2022 text starts at byte offset ${offset}, after escapes that are no part of it`,
    'Split the input there and read each part on its own',
    offset,
    ['utf-8', 'iso-2022-jp'].map((encoding) => ({ encoding, confidence: 0.5, preview: '' })),
  );
}

function isSwitch(bytes: Uint8Array, at: number): boolean {
  return bytes[at] === ESC && findIso2022(bytes.subarray(at, at + 3)) !== undefined;
}
