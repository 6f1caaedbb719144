import type { Finding, Report } from '@x/diagnose';
import { byId, element } from './dom.ts';
import { counted, grouped, visible } from './format.ts';

/** Lists what is wrong with a file. A finding that has an offset is a button that goes there. */
export function showFindings(
  { findings, omitted }: Pick<Report, 'findings' | 'omitted'>,
  goTo: (offset: number) => void,
): void {
  function row({ line, column, message, offset }: Finding): HTMLElement {
    const place = `Line ${grouped(line)}, column ${grouped(column)}`;
    const label =
      offset === undefined
        ? element('span', {}, place)
        : element('button', { type: 'button', onclick: () => goTo(offset) }, place);
    return element('li', {}, label, element('bdi', {}, ...visible(message)));
  }
  // Where the encoding is in doubt, the readings say it better.
  const faults = findings.filter(({ kind }) => kind !== 'encoding');
  byId('findings').replaceChildren(...faults.map(row));
  byId('more-findings').textContent =
    omitted > 0 ? `${counted(omitted, 'more finding')} of the same kinds` : '';
  byId('faults').hidden = faults.length === 0;
}
