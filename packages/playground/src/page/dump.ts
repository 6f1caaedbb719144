import type { Span } from '../worker/spans.ts';
import { element } from './dom.ts';
import { grouped, hex, label, visible } from './format.ts';

const ROW_BYTES = 24;

/** Table rows of offset, bytes and text. A row ends with its line, and never inside a character. */
export function dumpRows(spans: Span[]): HTMLElement[] {
  const rows: Span[][] = [];
  for (const span of spans) {
    const row = rows.at(-1);
    if (row && continues(row, span)) row.push(span);
    else rows.push([span]);
  }
  return rows.map((row) =>
    element(
      'tr',
      {},
      element('th', { scope: 'row' }, grouped(row[0].offset)),
      element('td', { className: 'bytes' }, ...row.flatMap((span) => [bytesOf(span), ' '])),
      element('td', { className: 'text' }, ...row.map(textOf)),
    ),
  );
}

/** Lights up the bytes and the text of the character under the pointer. */
export function linkOnHover(table: HTMLElement): void {
  table.addEventListener('pointerover', ({ target }) => {
    const offset = (target as Element).closest<HTMLElement>('[data-offset]')?.dataset.offset;
    for (const lit of table.querySelectorAll('.lit')) lit.classList.remove('lit');
    for (const twin of table.querySelectorAll(`[data-offset="${offset}"]`))
      twin.classList.add('lit');
  });
}

function continues(row: Span[], next: Span): boolean {
  const { text } = row[row.length - 1];
  if (text === '\n' || (text === '\r' && next.text !== '\n')) return false;
  return next.offset + next.bytes.length - row[0].offset <= ROW_BYTES;
}

function bytesOf(span: Span): HTMLElement {
  return marked(span, [span.bytes.map((byte) => hex(byte, 2)).join(' ')]);
}

function textOf(span: Span): HTMLElement {
  return marked(span, span.kind === 'bom' ? [label('BOM')] : visible(span.text));
}

function marked({ kind, offset, text }: Span, content: (Node | string)[]): HTMLElement {
  const node =
    kind === 'damage'
      ? element('mark', { title: `Damage at byte offset ${offset}` }, ...content)
      : element('span', { className: text > '\x7f' ? 'beyond-ascii' : '' }, ...content);
  node.dataset.offset = String(offset);
  return node;
}
