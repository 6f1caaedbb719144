import { TextError } from '@x/codec';
import { isName, labelKey, listEncodings } from './labels.ts';
import { nearestLabel } from './nearest.ts';

/** Keys of real encodings with no codec here: UTF-7, and those that WHATWG calls `replacement`. */
const unsupported = /^(?:utf7|replacement|hz(?:gb2312)?|(?:cs)?iso2022(?:kr|cn|cnext))$/;

let namesByKey: Map<string, string> | undefined;

/** The canonical name of the encoding that a label means, or undefined. It needs no codec. */
export function encodingName(label: string): string | undefined {
  if (typeof label !== 'string') {
    throw new TypeError(`Expected an encoding label as a string, not ${typeof label}`);
  }
  if (isName(label)) return label;
  namesByKey ??= indexLabels();
  return namesByKey.get(labelKey(label));
}

/** Like `encodingName`, but an unknown label is `ERR_UNKNOWN_ENCODING`, naming the nearest one. */
export function requireEncodingName(label: string): string {
  const name = encodingName(label);
  if (name === undefined) throw unknownEncoding(label);
  return name;
}

function indexLabels(): Map<string, string> {
  const index = new Map<string, string>();
  for (const { name, labels } of listEncodings()) {
    for (const label of labels) index.set(labelKey(label), name);
  }
  return index;
}

function unknownEncoding(label: string): TextError {
  // A label can come from a file or a header: keep the message on one line, and the search short.
  const shown = label.length > 60 ? `${label.slice(0, 60)}…` : label;
  const problem = `Unknown encoding '${JSON.stringify(shown).slice(1, -1)}'`;
  return new TextError('ERR_UNKNOWN_ENCODING', problem, remedyFor(shown));
}

function remedyFor(label: string): string {
  const key = labelKey(label);
  if (unsupported.test(key)) {
    return 'It is not supported: convert the input with another tool, such as iconv';
  }
  if (key === 'ansi' || key === 'oem') {
    return `That page depends on the language: name it, or ask ${key}CodePage(locale)`;
  }
  return `The nearest label is '${nearestLabel(label)}'`;
}
