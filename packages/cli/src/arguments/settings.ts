import { TextError } from '@x/codec';
import { ansiCodePage, oemCodePage, requireEncodingName, traitsOf } from '@x/encodings';
import { UsageError } from '../output/failures.ts';
import { note } from '../output/messages.ts';
import type { FileFlags, ReadingFlags } from './flags.ts';
import { splitSuffixes } from './iconv-suffixes.ts';
import { windowsCodePage } from './system-page.ts';

/** The options of the reader that the flags stand for. */
export interface ReadSettings extends Omit<ReadingFlags, 'from' | 'json' | keyof FileFlags> {
  /** A canonical name, or undefined for detection. */
  encoding: string | undefined;
  signal?: AbortSignal;
}

/** Checks the flags of reading, so that a wrong one fails before any file is touched. */
export function readSettingsOf(flags: ReadingFlags): ReadSettings {
  const { from = 'auto', candidates, language, minConfidence, mixed, errors } = flags;
  const detects = from.toLowerCase() === 'auto';
  if (!detects && candidates) {
    throw new UsageError('--from turns detection off, so it cannot go with --candidates.');
  }
  if (language !== undefined && !isLocale(language)) {
    throw new UsageError(`--language takes a tag such as de or zh-TW, not '${language}'.`);
  }
  return {
    encoding: detects ? undefined : encodingOf('--from', from, language),
    candidates: candidates?.map((label) => encodingOf('--candidates', label, language)),
    language,
    minConfidence,
    mixed,
    errors,
  };
}

/** The canonical name for the value of a flag. For `ansi` and `oem` it says which page it took. */
export function encodingOf(flag: string, value: string, language: string | undefined): string {
  const { label } = splitSuffixes(flag, value);
  if (/^(?:ansi|oem)$/i.test(label)) {
    const page = language ? undefined : windowsCodePage(/^ansi$/i.test(label) ? 'ansi' : 'oem');
    if (page) {
      note(`${flag} ${label} is ${page}, as Windows is set; --language names another`);
      return page;
    }
    const locale = language ?? systemLocale();
    const name = (/^ansi$/i.test(label) ? ansiCodePage : oemCodePage)(locale);
    const source = language ? locale : `the system's locale ${locale}; --language names another`;
    note(`${flag} ${label} is ${name}, for ${source}`);
    return name;
  }
  try {
    return requireEncodingName(label);
  } catch (error) {
    if (!(error instanceof TextError)) throw error;
    throw new UsageError(`${flag}: ${error.message} See utf list.`);
  }
}

/** Refuses a `--bom` or `--no-bom` that contradicts the encoding given by `flag`. */
export function checkBomFlag(bom: boolean | undefined, flag: string, encoding: string): void {
  if (bom === true && !traitsOf(encoding).form) {
    throw new UsageError(`--bom cannot go with ${flag} ${encoding}, which has no BOM.`);
  }
  if (bom === false && encoding === 'utf-8-sig') {
    throw new UsageError(`--no-bom cannot go with ${flag} ${encoding}, which is UTF-8 with a BOM.`);
  }
}

/** POSIX ranks the variables so. Windows sets none, and `Intl` knows its locale. */
function systemLocale(): string {
  const { LC_ALL, LC_CTYPE, LANG } = process.env;
  const locale = LC_ALL || LC_CTYPE || LANG;
  return locale && isLocale(locale) ? locale : Intl.DateTimeFormat().resolvedOptions().locale;
}

function isLocale(tag: string): boolean {
  try {
    ansiCodePage(tag);
    return true;
  } catch {
    return false;
  }
}
