import { listEncodings } from '@x/encodings';
import { print } from '../output/print.ts';
import { jsonLine } from '../output/printable.ts';
import { paint } from '../output/terminal.ts';

/** `utf list` */
export async function list({ json }: { json?: boolean }): Promise<void> {
  const encodings = listEncodings();
  if (json) return print(encodings.map(jsonLine));
  const width = Math.max(...encodings.map(({ name }) => name.length));
  await print(
    encodings.map(({ name, labels }) => {
      const others = labels.filter((label) => label !== name).join(', ');
      return `${paint(1, 'bold', name.padEnd(width))}  ${others}`.trimEnd();
    }),
  );
}
