import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, test } from 'vitest';
import { shell } from '../workspace.ts';
import { copyOfRepository, emptyProject } from './projects.ts';

test('installing the repository gives the command and the umbrella', () => {
  const project = emptyProject(inject('sandbox'));
  shell(`npm install "git+file://${copyOfRepository(inject('sandbox'))}"`, project);
  writeFileSync(join(project, 'a.txt'), Buffer.from('\uFEFFHi 👋🏽', 'utf16le'));
  expect(shell('npx --no -- utf cat a.txt', project)).toBe('Hi 👋🏽');
  for (const load of ['await import', 'require']) {
    const source = `(async () => {
      const { text } = (${load}('@x/unicode/node')).readTextFileSync('a.txt');
      process.stdout.write(String((${load}('@x/unicode')).countGraphemes(text)));
    })();`;
    writeFileSync(join(project, 'use.cjs'), source);
    expect(shell('node use.cjs', project)).toBe('4');
  }
});
