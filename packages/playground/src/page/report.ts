import type { Candidate } from '@x/codec';
import type { Evidence } from '@x/detect';
import type { Finding } from '../worker/identify.ts';
import type { Failure } from '../worker/main.ts';
import { mountContents } from './contents.ts';
import { byId, element, say } from './dom.ts';
import { mountDownload } from './download.ts';
import { fillEncodingMenu } from './encoding-menu.ts';
import { counted, percent, visible } from './format.ts';
import { createLane } from './lane.ts';

const grounds: Record<Evidence, string> = {
  bom: 'by its BOM',
  declaration: 'as it declares',
  structure: 'by structure',
  statistics: 'by statistics',
};

/** Brings the report on a file to life, and returns the function that opens one. */
export function mountReport(): (file: File) => void {
  const lane = createLane(byId('file-progress'));
  const contents = mountContents();
  const offer = mountDownload();
  const menu = byId<HTMLSelectElement>('read-as');
  const message = byId('file-message');
  let opened: { file: File; finding: Finding };

  /** Shows the file in the encoding that was chosen, or else in the one that was found. */
  function read(chosen?: string): void {
    const { file, finding } = opened;
    const encoding = chosen ?? finding.encoding;
    const warning = warningOf(finding);
    const settled = chosen ?? (warning ? undefined : (encoding ?? undefined));
    byId('encoding').textContent = encoding ?? 'Binary';
    byId('bom').textContent = finding.bom ? 'Yes' : 'No';
    byId('confidence').replaceChildren(
      chosen ? 'Your choice' : `${percent(finding.confidence)} `,
      chosen ? '' : element('small', {}, grounds[finding.evidence]),
    );
    // A choice does not mend a file that no one encoding reads.
    say(message, chosen ? finding.problem && `${finding.problem}.` : warning, 'doubt');
    menu.value = settled ?? '';
    for (const radio of byId('candidates').querySelectorAll('input')) {
      radio.checked = radio.value === settled;
    }
    contents.show(file, encoding, finding.doubt ?? 0);
    offer({ file, from: settled });
  }

  async function open(file: File): Promise<void> {
    contents.clear();
    offer();
    say(message);
    byId('report').hidden = true;
    byId('file-name').replaceChildren(...visible(file.name));
    byId('file-size').textContent = counted(file.size, 'byte');
    byId('file').classList.add('opened');
    const finding = await lane.run('identify', { file });
    opened = { file, finding };
    byId('candidates').replaceChildren(...finding.candidates.map(candidateRow));
    byId('readings').hidden = finding.candidates.length < 2;
    // A byte order mark has the last word, as it has in the reader.
    menu.disabled = finding.bom;
    read();
    byId('report').hidden = false;
  }

  fillEncodingMenu(menu);
  for (const control of [menu, byId('candidates')]) {
    control.addEventListener('change', ({ target }) => read((target as HTMLInputElement).value));
  }
  return (file) => open(file).catch(({ problem }: Failure) => say(message, `${problem}.`));
}

function warningOf({ problem, doubt }: Finding): string | undefined {
  if (problem) return `${problem}. To read it anyway, choose an encoding.`;
  if (doubt === undefined) return undefined;
  return 'These bytes do not show their encoding clearly. Choose the reading that looks right.';
}

function candidateRow({ encoding, confidence, preview }: Candidate): HTMLElement {
  return element(
    'label',
    {},
    element('input', { type: 'radio', name: 'reading', value: encoding }),
    element('b', {}, encoding),
    element('small', {}, percent(confidence)),
    element('bdi', {}, ...visible(preview)),
  );
}
