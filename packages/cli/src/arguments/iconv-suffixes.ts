import { UsageError } from '../output/failures.ts';

/** A label without the suffixes of iconv, and whether `//TRANSLIT` was among them. */
export function splitSuffixes(flag: string, value: string): { label: string; translit: boolean } {
  const at = value.indexOf('//');
  if (at < 0) return { label: value, translit: false };
  const suffixes =
    value
      .slice(at)
      .toUpperCase()
      .match(/[^/,]+/g) ?? [];
  for (const suffix of suffixes) {
    if (suffix === 'TRANSLIT') continue;
    throw new UsageError(
      suffix === 'IGNORE'
        ? `${flag}: //IGNORE would drop text in silence. Leave it out, and pass --errors replace to mark and count each loss.`
        : `${flag}: Unknown suffix //${suffix}. The one that can follow an encoding is //TRANSLIT.`,
    );
  }
  return { label: value.slice(0, at), translit: suffixes.length > 0 };
}
