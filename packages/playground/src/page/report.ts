import type { Candidate } from '@x/codec';
import type { Finding, Report } from '@x/diagnose';
import type { Failure } from '../worker/main.ts';
import { mountContents } from './contents.ts';
import { byId, element, say } from './dom.ts';
import { mountDownload } from './download.ts';
import { fillEncodingMenu, isUnicodeForm } from './encoding-menu.ts';
import { showFindings } from './findings.ts';
import { counted, percent, visible } from './format.ts';
import { createLane } from './lane.ts';

const MAX_READINGS = 5;
const helpedByMixed = ['two-encodings', 'damage', 'stray-bom'];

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
  const mixedBox = byId<HTMLInputElement>('mixed');
  const checking = createLane(byId('check-progress'));
  const fail = ({ problem }: Failure): void => say(message, `${problem}.`);
  let opened: { file: File; found: Report; chosen?: string };

  /** Shows the file in the encoding that was chosen, or else as it was found. */
  async function read(): Promise<void> {
    const { file, found, chosen } = opened;
    const mixed = mixedBox.checked;
    const options = { encoding: chosen, mixed };
    if (!chosen && !mixed) checking.cancel();
    const report = chosen || mixed ? await checking.run('identify', { file, options }) : found;
    const refusal = refusalIn(report);
    const encodings = report.encodings ?? [report.encoding];
    // Under mixed, the encoding to name is that of the lines which are not Unicode.
    const legacy = encodings.find((name) => name && !isUnicodeForm(name));
    const encoding = chosen ?? (mixed ? (legacy ?? encodings[0]) : report.encoding);
    const settled = chosen ?? (refusal ? undefined : (encoding ?? undefined));
    byId('encoding').textContent = encoding ? encodings.join(', ') : 'Binary';
    byId('bom').textContent = report.bom ? 'Yes' : 'No';
    byId('confidence').replaceChildren(
      chosen ? 'Your choice' : `${percent(report.confidence)} `,
      chosen ? '' : element('small', {}, grounds[report.evidence]),
    );
    say(message, refusal && warningOf(refusal), 'doubt');
    menu.value = settled ?? '';
    for (const radio of byId('candidates').querySelectorAll('input')) {
      radio.checked = radio.value === settled;
    }
    showFindings(report, contents.point);
    contents.show(file, encoding, mixed, refusal?.offset ?? 0);
    offer({ file, from: settled, mixed });
  }

  async function open(file: File): Promise<void> {
    contents.clear();
    offer();
    say(message);
    byId('report').hidden = true;
    byId('file-name').replaceChildren(...visible(file.name));
    byId('file-size').textContent = counted(file.size, 'byte');
    byId('file').classList.add('opened');
    checking.cancel();
    const report = await lane.run('identify', { file, options: { all: true } });
    opened = { file, found: report };
    mixedBox.checked = false;
    byId('mixed-label').hidden = !report.findings.some(({ kind }) => helpedByMixed.includes(kind));
    const readings = report.candidates?.slice(0, MAX_READINGS) ?? [];
    byId('candidates').replaceChildren(...readings.map(candidateRow));
    byId('readings').hidden = readings.length < 2;
    // A byte order mark has the last word, as it has in the reader.
    menu.disabled = report.bom;
    await read();
    byId('report').hidden = false;
  }

  fillEncodingMenu(menu);
  for (const control of [menu, byId('candidates')]) {
    control.addEventListener('change', ({ target }) => {
      opened.chosen = (target as HTMLInputElement).value;
      read().catch(fail);
    });
  }
  mixedBox.addEventListener('change', () => read().catch(fail));
  return (file) => open(file).catch(fail);
}

/** The finding at which a read of the file would stop for want of its encoding. */
function refusalIn({ findings }: Report): Finding | undefined {
  return findings.find(({ code }) => code === 'ERR_AMBIGUOUS' || code === 'ERR_BINARY');
}

function warningOf({ kind, code, message }: Finding): string {
  if (kind === 'two-encodings') return `${message}. Tick “Read each line in its own encoding”.`;
  if (code === 'ERR_BINARY') return `${message}. To read it anyway, choose an encoding.`;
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
