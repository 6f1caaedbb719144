import type { TranscodeOptions } from '@x/transcode';
import type { Failure } from '../worker/main.ts';
import { byId, element, say } from './dom.ts';
import { fillEncodingMenu, isUnicodeForm } from './encoding-menu.ts';
import { counted } from './format.ts';
import { createLane } from './lane.ts';

const remedies: Record<string, string> = {
  ERR_MALFORMED: 'Choose another reading, or tick “Replace” to write a substitute.',
  ERR_TRUNCATED: 'Open the whole file, or tick “Replace” to write a substitute.',
  ERR_UNENCODABLE: 'Choose a Unicode encoding, or tick “Replace” to write a substitute.',
};

const nearestForm = 'Tick “Transliterate” to write its nearest form, or choose a Unicode encoding.';

/** Names the file to convert. While its encoding is in doubt, there is no `from`. */
export type Offer = (source?: { file: File; from: string | undefined; mixed: boolean }) => void;

/** Brings the form that converts and downloads to life. */
export function mountDownload(): Offer {
  const lane = createLane(byId('convert-progress'));
  const target = byId<HTMLSelectElement>('target');
  const bom = byId<HTMLInputElement>('write-bom');
  const transliterate = byId<HTMLInputElement>('transliterate');
  const message = byId('convert-message');
  let source: Parameters<Offer>[0];
  let address = '';

  async function download(file: File, from: string, mixed: boolean): Promise<void> {
    const to = target.value;
    const { blob, replaced, transliterated } = await lane.run('convert', {
      file,
      options: {
        from,
        mixed,
        to,
        bom: bom.checked,
        newline: byId<HTMLSelectElement>('newline').value as TranscodeOptions['newline'],
        transliterate: transliterate.checked && !isUnicodeForm(to),
        errors: byId<HTMLInputElement>('replace').checked ? 'replace' : 'throw',
      },
    });
    URL.revokeObjectURL(address);
    address = URL.createObjectURL(blob);
    element('a', {
      href: address,
      download: file.name.replace(/((?<=.)\.[^.]*)?$/, `.${to}$&`),
    }).click();
    const done = `Converted ${mixed ? 'each line' : `from ${from}`} to ${to}: ${counted(blob.size, 'byte')}`;
    const changes = [
      transliterated > 0 && `${counted(transliterated, 'character')} transliterated`,
      replaced > 0 && counted(replaced, 'replacement'),
    ].filter(Boolean);
    if (changes.length > 0) say(message, `${done}, with ${changes.join(' and ')}.`, 'doubt');
    else say(message, `${done}.`, 'good');
  }

  fillEncodingMenu(target);
  target.addEventListener('change', () => {
    bom.disabled = !isUnicodeForm(target.value);
    bom.checked = !bom.disabled && target.value !== 'utf-8';
    byId('transliterate-label').hidden = isUnicodeForm(target.value);
  });
  byId('convert').addEventListener('submit', (event) => {
    event.preventDefault();
    if (!source?.from)
      return say(message, 'First choose the encoding to read the file as.', 'doubt');
    say(message);
    download(source.file, source.from, source.mixed).catch(
      ({ problem, code = '', transliterable }: Failure) =>
        say(message, `${problem}. ${transliterable ? nearestForm : (remedies[code] ?? '')}`),
    );
  });

  return (offered) => {
    lane.cancel();
    say(message);
    source = offered;
  };
}
