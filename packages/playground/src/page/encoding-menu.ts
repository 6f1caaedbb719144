import { listEncodings } from '@x/encodings';
import { element } from './dom.ts';

/** These stand for a plain encoding and a byte order mark, which the page shows apart. */
const withBom = ['utf-8-sig', 'utf-16', 'utf-32'];

/** Whether an encoding is one of the Unicode forms, which alone have a byte order mark. */
export function isUnicodeForm(name: string): boolean {
  return name.startsWith('utf-');
}

/** Adds every encoding to a menu, in two groups. */
export function fillEncodingMenu(menu: HTMLSelectElement): void {
  const names = listEncodings()
    .map(({ name }) => name)
    .filter((name) => !withBom.includes(name));
  const group = (label: string, members: string[]): HTMLElement =>
    element('optgroup', { label }, ...members.map((name) => new Option(name)));
  const pages = names.filter((name) => !isUnicodeForm(name));
  menu.append(
    group('Unicode', names.filter(isUnicodeForm)),
    group('Code pages', pages.sort(new Intl.Collator('en', { numeric: true }).compare)),
  );
}
