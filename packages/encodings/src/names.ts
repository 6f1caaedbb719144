import { indexLabels, type Label, labelKey, shorten, unknownEncoding } from './label-table.ts';
import { isName, listEncodings } from './labels.ts';
import { nearestLabel } from './nearest.ts';

/** Keys of real encodings with no codec here: some of those that WHATWG calls `replacement`. */
const unsupported = /^(?:replacement|(?:cs)?iso2022cn(?:ext)?)$/;

let namesByKey: Map<string, string> | undefined;

/** The canonical name of the encoding that a label means, or undefined. It needs no codec. */
export function encodingName(label: Label): string | undefined {
  if (typeof label !== 'string') {
    throw new TypeError(`Expected an encoding label as a string, not ${typeof label}`);
  }
  if (isName(label)) return label;
  namesByKey ??= indexLabels(listEncodings());
  return namesByKey.get(labelKey(label));
}

/** Like `encodingName`, but an unknown label is `ERR_UNKNOWN_ENCODING`, naming a near one. */
export function requireEncodingName(label: Label): string {
  const name = encodingName(label);
  if (name === undefined) throw unknownEncoding(label, remedyFor(shorten(label)));
  return name;
}

function remedyFor(label: string): string {
  const key = labelKey(label);
  if (unsupported.test(key)) {
    return 'It is not supported: convert the input with another tool, such as iconv';
  }
  if (key === 'ansi' || key === 'oem') {
    return `That page depends on the language: name it, or ask ${key}CodePage(locale)`;
  }
  const nearest = nearestLabel(label);
  return nearest ? `The nearest label is '${nearest}'` : "Give a label such as 'windows-1252'";
}
