import { listEncodings, traitsOf } from '@x/encodings';
import { element } from './dom.ts';

/** Whether an encoding is one of the Unicode forms, which alone have a byte order mark. */
export function isUnicodeForm(name: string): boolean {
  return traitsOf(name).form !== undefined;
}

/** Adds every encoding to a menu, in two groups. The page shows the byte order mark apart. */
export function fillEncodingMenu(menu: HTMLSelectElement): void {
  const names = listEncodings()
    .map(({ name }) => name)
    .filter((name) => !traitsOf(name).plain);
  const group = (label: string, members: string[]): HTMLElement =>
    element('optgroup', { label }, ...members.map((name) => new Option(name)));
  const pages = names.filter((name) => !isUnicodeForm(name));
  menu.append(
    group('Unicode', names.filter(isUnicodeForm)),
    group('Code pages', pages.sort(new Intl.Collator('en', { numeric: true }).compare)),
  );
}
