import type { Failure } from '../worker/main.ts';
import type { Reading } from '../worker/spans.ts';
import { byId, say } from './dom.ts';
import { dumpRows, linkOnHover } from './dump.ts';
import { counted, grouped } from './format.ts';
import { createLane } from './lane.ts';

const PAGE_BYTES = 1024;

/** The text of a file beside its bytes, a page at a time, and where it is damaged. */
export interface Contents {
  /** Opens at `offset`. With no encoding, it shows the bytes and the ASCII among them. */
  show(file: Blob, encoding: string | null, mixed: boolean, offset: number): void;
  /** Goes to the row of an offset. */
  point(offset: number): void;
  clear(): void;
}

/** Brings that part of the page to life. */
export function mountContents(): Contents {
  const pages = createLane(byId('page-progress'));
  const search = createLane(byId('file-progress'));
  const [rows, previous, next, nextDamage] = ['rows', 'previous', 'next', 'next-damage'].map(byId);
  let shown: { file: Blob; encoding: string | null; mixed: boolean } | undefined;
  let start = 0;
  let damage: number[] = [];
  let visited = -1;

  const fail = ({ problem }: Failure): void => say(byId('file-message'), `${problem}.`);

  /** Shows the page that holds `offset`, and may point out its row. */
  async function turnTo(offset: number, point = false): Promise<void> {
    if (!shown || offset < 0 || offset >= Math.max(shown.file.size, 1)) return;
    const { file, encoding, mixed } = shown;
    start = offset - (offset % PAGE_BYTES);
    const end = Math.min(start + PAGE_BYTES, file.size);
    const spans = await pages.run('excerpt', {
      file,
      encoding: encoding ?? 'us-ascii',
      mixed,
      start,
      end,
    });
    for (const span of encoding ? [] : spans) {
      if (!/[ -~]/.test(span.text)) Object.assign(span, { kind: 'text', text: '.' });
    }
    rows.replaceChildren(...dumpRows(spans));
    byId('range').textContent = end
      ? `Bytes ${grouped(start)} to ${grouped(end - 1)}`
      : 'The file is empty';
    // A disabled button would drop the keyboard's focus.
    previous.ariaDisabled = String(start === 0);
    next.ariaDisabled = String(end === file.size);
    previous.hidden = next.hidden = file.size <= PAGE_BYTES;
    const target = point
      ? rows.querySelector(`[data-offset="${offset}"]`)?.closest('tr')
      : undefined;
    target?.classList.add('visited');
    byId('dump').scrollTop = target ? target.offsetTop - byId('dump').clientHeight / 2 : 0;
  }

  async function countDamage(reading: Reading): Promise<void> {
    const { offsets, complete } = await search.run('findDamage', reading);
    damage = offsets;
    nextDamage.hidden = offsets.length === 0;
    if (offsets.length === 0) say(byId('damage'), 'None', 'good');
    else
      say(
        byId('damage'),
        complete ? counted(offsets.length, 'place') : `${grouped(offsets.length)} or more`,
      );
  }

  function clear(): void {
    pages.cancel();
    search.cancel();
    shown = undefined;
    visited = -1;
    nextDamage.hidden = true;
    rows.replaceChildren();
  }

  linkOnHover(rows);
  previous.addEventListener('click', () => turnTo(start - PAGE_BYTES).catch(fail));
  next.addEventListener('click', () => turnTo(start + PAGE_BYTES).catch(fail));
  nextDamage.addEventListener('click', () => {
    visited = (visited + 1) % damage.length;
    turnTo(damage[visited], true).catch(fail);
  });

  return {
    show(file, encoding, mixed, offset) {
      clear();
      shown = { file, encoding, mixed };
      say(byId('damage'), encoding ? 'Checking…' : '–', 'plain');
      turnTo(offset, offset > 0).catch(fail);
      if (encoding) countDamage({ file, encoding, mixed }).catch(fail);
    },
    point: (offset) => turnTo(offset, true).catch(fail),
    clear,
  };
}
