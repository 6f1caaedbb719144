import type { Candidate } from '@x/codec';
import type { Finding, Report } from '@x/diagnose';
import type { Failure } from '../worker/main.ts';
import { mountContents } from './contents.ts';
import { byId, element, say } from './dom.ts';
import { mountDownload } from './download.ts';
import { fillEncodingMenu } from './encoding-menu.ts';
import { counted, percent, visible } from './format.ts';
import { createLane } from './lane.ts';

const MAX_READINGS = 5;

const grounds: Record<Report['evidence'], string> = {
  given: 'as chosen',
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
  let opened: { file: File; report: Report };

  /** Shows the file in the encoding that was chosen, or else in the one that was found. */
  function read(chosen?: string): void {
    const { file, report } = opened;
    const encoding = chosen ?? report.encoding;
    const refusal = refusalIn(report);
    const problem = refusal?.kind === 'encoding' && report.encoding ? undefined : refusal?.message;
    const warning = refusal && warningOf(problem);
    const settled = chosen ?? (warning ? undefined : (encoding ?? undefined));
    byId('encoding').textContent = encoding ?? 'Binary';
    byId('bom').textContent = report.bom ? 'Yes' : 'No';
    byId('confidence').replaceChildren(
      chosen ? 'Your choice' : `${percent(report.confidence)} `,
      chosen ? '' : element('small', {}, grounds[report.evidence]),
    );
    // A choice does not mend a file that no one encoding reads.
    say(message, chosen ? problem && `${problem}.` : warning, 'doubt');
    menu.value = settled ?? '';
    for (const radio of byId('candidates').querySelectorAll('input')) {
      radio.checked = radio.value === settled;
    }
    contents.show(file, encoding, refusal?.offset ?? 0);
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
    const report = await lane.run('identify', { file });
    opened = { file, report };
    const readings = report.candidates?.slice(0, MAX_READINGS) ?? [];
    byId('candidates').replaceChildren(...readings.map(candidateRow));
    byId('readings').hidden = readings.length < 2;
    // A byte order mark has the last word, as it has in the reader.
    menu.disabled = report.bom;
    read();
    byId('report').hidden = false;
  }

  fillEncodingMenu(menu);
  for (const control of [menu, byId('candidates')]) {
    control.addEventListener('change', ({ target }) => read((target as HTMLInputElement).value));
  }
  return (file) => open(file).catch(({ problem }: Failure) => say(message, `${problem}.`));
}

/** The finding at which a read of the file would stop for want of its encoding. */
function refusalIn({ findings }: Report): Finding | undefined {
  return findings.find(({ code }) => code === 'ERR_AMBIGUOUS' || code === 'ERR_BINARY');
}

function warningOf(problem: string | undefined): string {
  if (problem) return `${problem}. To read it anyway, choose an encoding.`;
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
