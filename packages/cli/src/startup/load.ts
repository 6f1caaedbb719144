import { existsSync, mkdirSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Script } from 'node:vm';
import { compile, restore } from './code-cache.ts';

type Main = (argv: string[]) => Promise<void>;
type Require = (name: string) => unknown;

/** What node:module has from Node 22.8 on. */
interface CompileCache {
  enableCompileCache?(): void;
  getCompileCacheDir?(): string | undefined;
}

/**
 * Runs the bundle of main.ts from saved bytecode, which takes half off the time that a small file
 * adds to Node's own start. The build saves it for its own Node, and any other saves it after a
 * command's first run.
 */
export async function start(bundle: string, require: Require, argv: string[]): Promise<void> {
  const built = builtCache(bundle);
  const prepared = existsSync(built) && restore(bundle, built);
  if (prepared) return mainOf(prepared, bundle, require)(argv);

  const cache = ownCache(bundle, require, argv);
  if (!cache) return (require(bundle) as { main: Main }).main(argv);
  const saved = restoreOwn(bundle, cache);
  if (saved) return mainOf(saved, bundle, require)(argv);

  const { script, toCache } = compile(bundle);
  await mainOf(script, bundle, require)(argv);
  // After wrong usage, little of the command has run.
  if (process.exitCode === 2) return;
  try {
    save(cache, toCache());
  } catch {
    // The next run is just slower.
  }
}

/** Where the build saves its bytecode. */
export function builtCache(bundle: string): string {
  return join(dirname(bundle), `main.${process.version}-${process.platform}-${process.arch}.cache`);
}

/** Runs the compiled bundle, and gives its export. */
export function mainOf(script: Script, bundle: string, require: Require): Main {
  const module = { exports: {} as { main: Main } };
  script.runInThisContext()(module, require, dirname(bundle));
  return module.exports.main;
}

/** Where this Node keeps the bytecode of this command, if anywhere. */
function ownCache(bundle: string, require: Require, argv: string[]): string | undefined {
  const folder = cacheFolder(require);
  const isHelp = !/^[a-z]+$/.test(argv[2] ?? '') || argv.includes('--help') || argv.includes('-h');
  // The size keeps two installed versions from replacing each other's file.
  return folder && join(folder, `utf-${statSync(bundle).size}-${isHelp ? 'help' : argv[2]}`);
}

/**
 * The folder of Node's compile cache, which is for one user and one version, or its like before Node
 * 22.8. What Node itself keeps there has no function's body, and so saves little.
 */
function cacheFolder(require: Require): string | undefined {
  const { env, version, versions, arch } = process;
  if (versions.bun || versions.deno || env.NODE_DISABLE_COMPILE_CACHE) return undefined;
  const modules = require('node:module') as CompileCache;
  modules.enableCompileCache?.();
  if (modules.getCompileCacheDir) return modules.getCompileCacheDir();
  const { tmpdir } = require('node:os') as typeof import('node:os');
  const base = env.NODE_COMPILE_CACHE || join(tmpdir(), 'node-compile-cache');
  return join(base, `${version}-${arch}-${process.geteuid?.() ?? 'user'}`);
}

/** The folder is among the temporary files, where others can write, or clean up at any moment. */
function restoreOwn(bundle: string, cache: string): Script | undefined {
  try {
    const script = restore(bundle, cache, process.geteuid?.());
    return script?.cachedDataRejected ? undefined : script;
  } catch {
    return undefined;
  }
}

/** V8 trusts bytecode, so the file must be whole or absent. */
function save(cache: string, content: Buffer): void {
  const temporary = `${cache}.${process.pid}`;
  mkdirSync(dirname(cache), { recursive: true });
  try {
    writeFileSync(temporary, content, { flag: 'wx', mode: 0o600, flush: true });
    renameSync(temporary, cache);
  } finally {
    rmSync(temporary, { force: true });
  }
}
