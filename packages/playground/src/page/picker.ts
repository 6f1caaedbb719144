import { byId, element } from './dom.ts';
import { examples } from './examples.ts';

/** Calls `open` with each file that is chosen, dropped anywhere on the page, or an example. */
export function mountPicker(open: (file: File) => void): void {
  const input = byId<HTMLInputElement>('file-input');
  input.addEventListener('change', () => {
    const file = input.files?.[0];
    // Emptied, so that choosing the same file again, perhaps changed, is a change too.
    input.value = '';
    if (file) open(file);
  });

  const highlight = (on: boolean): boolean => byId('drop').classList.toggle('dragging', on);
  addEventListener('dragover', (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    highlight(true);
  });
  addEventListener('dragleave', () => highlight(false));
  addEventListener('drop', (event) => {
    highlight(false);
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    open(file);
  });

  for (const [name, create] of Object.entries(examples)) {
    byId('examples').append(
      element('button', { type: 'button', onclick: () => open(create()) }, name),
    );
  }
}
