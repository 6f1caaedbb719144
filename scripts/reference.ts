// pnpm reference [folder]: writes the API reference, with a page for each entry of each library.
import { join, resolve } from 'node:path';
import { Application, Converter, ReflectionKind } from 'typedoc';
import { entriesOf, publicPackages, root } from './workspace.ts';

const folder = resolve(process.env.INIT_CWD ?? '.', process.argv[2] ?? join(root, 'reference'));

// The umbrella has nothing of its own, and the kernels are not for end users.
const entries = publicPackages()
  .filter(({ name }) => name !== '@x/unicode' && name !== '@x/kernels')
  .flatMap(entriesOf);

const app = await Application.bootstrap({
  name: '@x/unicode',
  entryPoints: entries.map((entry) => {
    const [, library, file = 'index'] = entry.split('/');
    return join(root, 'packages', library, 'src', `${file}.ts`);
  }),
  tsconfig: join(root, 'tsconfig.json'),
  readme: 'none',
  disableSources: true,
  excludeInternal: true,
  excludeExternals: true,
  excludeProtected: true,
  skipErrorChecking: true,
  logLevel: 'Warn',
});

// TypeDoc names a module by its path, as in `reader/src/node`.
app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
  for (const module of project.getReflectionsByKind(ReflectionKind.Module)) {
    module.name = `@x/${module.name.replace('/src', '')}`;
  }
});

const project = await app.convert();
if (!project) process.exit(1);
await app.generateDocs(project, folder);
console.log(join(folder, 'index.html'));
