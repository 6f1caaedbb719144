// A release from start to end, on a copy of the repository and a registry on loopback.
import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { cpSync, mkdtempSync, readdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { basename, join } from 'node:path';
import { expect, inject, onTestFinished, test } from 'vitest';
import { manifestIn, pnpm, publicPackages, shell } from '../workspace.ts';
import { copyOfRepository, emptyProject } from './projects.ts';

const sandbox = inject('sandbox');

async function freePort() {
  const server = createServer();
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** The blocking commands between requests outlast a kept connection, so each has its own. */
function request(address, path, options) {
  const headers = { connection: 'close', 'content-type': 'application/json' };
  return fetch(`http://${address}/${path}`, { ...options, headers });
}

/** Starts Verdaccio with no uplink, and returns its host and port. */
async function startRegistry() {
  const folder = emptyProject(sandbox);
  shell('npm install --prefer-offline verdaccio@6.8.0', folder);
  const address = `127.0.0.1:${await freePort()}`;
  const config = {
    storage: mkdtempSync(join(sandbox, 'storage-')),
    packages: { '@x/*': { access: '$all', publish: '$authenticated' } },
    auth: { htpasswd: { file: './htpasswd' } },
    web: { enable: false },
  };
  writeFileSync(join(folder, 'config.yaml'), JSON.stringify(config));
  const args = [
    'node_modules/verdaccio/bin/verdaccio',
    '--config',
    'config.yaml',
    '--listen',
    address,
  ];
  const server = spawn(process.execPath, args, { cwd: folder, stdio: 'ignore' });
  onTestFinished(() => void server.kill());
  await expect
    .poll(async () => (await request(address, '-/ping')).ok, {
      timeout: 60_000,
      interval: 250,
    })
    .toBe(true);
  return address;
}

/** Makes an account in that registry, as `npm adduser` does, and returns its token. */
async function signUp(address) {
  const response = await request(address, '-/user/org.couchdb.user:rehearsal', {
    method: 'PUT',
    body: JSON.stringify({ name: 'rehearsal', password: randomUUID() }),
  });
  return (await response.json()).token;
}

test('everything is published, then @x/bom alone, and both install by name', async () => {
  const address = await startRegistry();
  const npmrc = `@x:registry=http://${address}/\n//${address}/:_authToken=${await signUp(address)}\n`;
  const packages = publicPackages();
  const copy = copyOfRepository(sandbox);
  writeFileSync(join(copy, '.npmrc'), npmrc);
  shell(`${pnpm} install --frozen-lockfile`, copy);
  for (const { folder } of packages) {
    cpSync(join(folder, 'dist'), join(copy, 'packages', basename(folder), 'dist'), {
      recursive: true,
    });
  }
  // With the default registry on loopback too, nothing can be published anywhere else.
  const publish = () =>
    shell(
      `${pnpm} exec env npm_config_registry=http://${address}/ changeset publish --no-git-tag`,
      copy,
    );
  const published = async () => {
    const documents = packages.map(async ({ name }) => (await request(address, name)).json());
    return (await Promise.all(documents)).flatMap(({ name, versions = {} }) =>
      Object.keys(versions).map((version) => `${name}@${version}`),
    );
  };

  publish();
  const first = packages.map(({ name, version }) => `${name}@${version}`);
  expect(await published()).toEqual(first);

  // Changesets that wait for the next real release have no part in this one.
  shell('rm -f .changeset/*.md', copy);
  writeFileSync(
    join(copy, '.changeset/rehearsal.md'),
    `---\n'@x/bom': patch\n---\n\nRehearse a release.\n`,
  );
  shell(`${pnpm} exec changeset version`, copy);
  const { version } = manifestIn(join(copy, 'packages/bom'));
  publish();
  expect((await published()).filter((release) => !first.includes(release))).toEqual([
    `@x/bom@${version}`,
  ]);

  for (const name of ['@x/bom', '@x/unicode']) {
    const project = emptyProject(sandbox);
    writeFileSync(join(project, '.npmrc'), npmrc);
    shell(`npm install ${name}`, project);
    expect(manifestIn(join(project, 'node_modules/@x/bom')).version).toBe(version);
    expect(readdirSync(join(project, 'node_modules/@x'))).toHaveLength(
      name === '@x/bom' ? 1 : packages.length - 1,
    );
    const sniff = `require('${name}').sniffBom(Uint8Array.of(0xfe, 0xff)).encoding`;
    expect(shell(`node --input-type=commonjs -p "${sniff}"`, project)).toBe('utf-16be\n');
  }
  expect(
    manifestIn(join(sandbox, 'everything/node_modules/@x/codec')).dependencies['@x/bom'],
  ).toMatch(/^\^/);
});
