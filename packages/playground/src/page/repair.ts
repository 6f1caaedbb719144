import type { Repair, RepairResult } from '@x/repair';
import type { Failure } from '../worker/main.ts';
import { byId, element, say } from './dom.ts';
import { counted } from './format.ts';
import { createLane } from './lane.ts';

/** Later repairs are made too, but not marked, so that a long text stays quick to show. */
const MAX_MARKS = 1000;

/** Shows whatever is pasted before and after its mojibake is repaired. */
export function mountRepair(): void {
  const input = byId<HTMLTextAreaElement>('garbled');
  const message = byId('repair-message');
  const lane = createLane(byId('repair-progress'));

  async function update(): Promise<void> {
    const given = input.value;
    const result = await lane.run('repair', { text: given });
    const { repairs } = result;
    const causes = [...new Set(repairs.map(causeOf))].join('; ');
    byId('comparison').hidden = repairs.length === 0;
    if (repairs.length === 0) return say(message, given && 'No mojibake was found.', 'plain');
    say(message, `${counted(repairs.length, 'repair')}: ${causes}.`, 'good');
    compare(given, result);
  }

  const refresh = (): Promise<void> =>
    update().catch(({ problem }: Failure) => say(message, `${problem}.`));
  input.addEventListener('input', refresh);
  byId('garbled-example').addEventListener('click', () => {
    input.value = input.placeholder;
    refresh();
  });
}

function compare(given: string, { text, repairs }: RepairResult): void {
  const before: (Node | string)[] = [];
  const after: (Node | string)[] = [];
  let done = 0;
  let growth = 0;
  for (const repair of repairs.slice(0, MAX_MARKS)) {
    const { index, length, replacement } = repair;
    const [same, title] = [given.slice(done, index), causeOf(repair)];
    done = index + length;
    growth += replacement.length - length;
    before.push(same, element('del', { title }, given.slice(index, done)));
    after.push(same, element('ins', { title }, replacement));
  }
  byId('before').replaceChildren(...before, given.slice(done));
  byId('after').replaceChildren(...after, text.slice(done + growth));
}

function causeOf({ steps }: Repair): string {
  return steps.map(({ written, readAs }) => `${written} read as ${readAs}`).join(', then ');
}
