import { sliceGraphemes, splitGraphemes } from '@x/graphemes';
import { measure } from '@x/measure';
import { byId, element } from './dom.ts';
import { codePointName, counted, grouped, label, visible } from './format.ts';

const MAX_CLUSTERS = 200;
/** More than the longest emoji has. A cluster may have any number. */
const MAX_CODE_POINTS = 12;

/** Shows the four lengths and the clusters of whatever is typed. */
export function mountLengths(): void {
  const input = byId<HTMLTextAreaElement>('typed');
  function update(): void {
    const lengths = measure(input.value);
    for (const [unit, length] of Object.entries(lengths)) byId(unit).textContent = grouped(length);
    byId('clusters').replaceChildren(
      ...splitGraphemes(sliceGraphemes(input.value, 0, MAX_CLUSTERS)).map(tile),
    );
    const more = lengths.graphemes - MAX_CLUSTERS;
    byId('more-clusters').textContent = more > 0 ? `and ${counted(more, 'more cluster')}` : '';
  }
  input.addEventListener('input', update);
  update();
}

function tile(cluster: string): HTMLElement {
  const codePoints = [...cluster];
  const shown = codePoints.slice(0, MAX_CODE_POINTS);
  const names = shown.map(codePointName).concat(codePoints.length > shown.length ? ['…'] : []);
  return element(
    'li',
    {},
    element('bdi', {}, ...(cluster === ' ' ? [label('SP')] : visible(shown.join('')))),
    element('code', {}, names.join(' ')),
  );
}
