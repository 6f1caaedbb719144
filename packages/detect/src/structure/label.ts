import { encodingName } from '@x/encodings';

/** The encoding that a declared label names. Ruby's and `file`'s words for raw bytes name none. */
export function declaredName(label: string | undefined): string | undefined {
  return label === undefined || /^\s*(?:binary|ascii-?8bit)\s*$/i.test(label)
    ? undefined
    : encodingName(label);
}
