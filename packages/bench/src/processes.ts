import { spawnSync } from 'node:child_process';
import { closeSync, openSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** What a whole process cost and printed. */
export interface Cost {
  milliseconds: number;
  /** Peak resident memory. Only a Node process reports it. */
  mebibytes: number;
  stdout: string;
}

/** The files that stand in for standard input and output. */
export interface Redirections {
  input?: string | undefined;
  output?: string | undefined;
  /** The exit status to expect. Default 0. */
  status?: number;
}

const bin = fileURLToPath(new URL('../../cli/dist/utf.cjs', import.meta.url));
const reportMemory = fileURLToPath(new URL('report-memory.cjs', import.meta.url));

// Extra certificates would add 50 ms to each start of Node. In the C locale, wc would count bytes.
const { NODE_EXTRA_CA_CERTS: _, ...inherited } = process.env;
const env = { ...inherited, LC_ALL: 'C.UTF-8' };

/** Runs a command in this package's folder, so that `node -e` finds the built packages and the peers. */
export function runProcess(
  command: string,
  args: string[],
  { input, output, status = 0 }: Redirections = {},
): Cost {
  const stdin = input ? openSync(input, 'r') : 'ignore';
  const stdout = output ? openSync(output, 'w') : 'pipe';
  const preload = command === process.execPath ? ['--require', reportMemory] : [];
  const start = performance.now();
  const result = spawnSync(command, [...preload, ...args], {
    cwd: fileURLToPath(new URL('..', import.meta.url)),
    stdio: [stdin, stdout, 'pipe', 'pipe'],
    env,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  const milliseconds = performance.now() - start;
  for (const file of [stdin, stdout]) if (typeof file === 'number') closeSync(file);
  if (result.status !== status) {
    throw new Error(`${command} ended with ${result.status}: ${result.error ?? result.stderr}`);
  }
  return { milliseconds, mebibytes: Number(result.output[3]) / 1024, stdout: result.stdout };
}

/** Runs the built command. */
export function utf(args: string[], redirections?: Redirections): Cost {
  return runProcess(process.execPath, [bin, ...args], redirections);
}

/** Runs an ES module that is given as text. */
export function runProgram(source: string, ...args: string[]): Cost {
  return runProcess(process.execPath, ['--input-type=module', '-e', source, ...args]);
}

/** Runs a POSIX shell script, in which `utf` is the built command. The memory is that command's. */
export function inShell(script: string, ...args: string[]): Cost {
  const command = `utf() { "${process.execPath}" -r "${reportMemory}" "${bin}" "$@"; }`;
  return runProcess('sh', ['-ec', `${command}; ${script}`, 'sh', ...args]);
}

/** Whether a peer is installed. If not, it says which Debian package has it. */
export function hasPeer(command: string, debianPackage: string): boolean {
  const found = !spawnSync(command, ['--version'], { stdio: 'ignore' }).error;
  if (!found)
    console.error(`No row beside ${command}, which is missing: apt-get install ${debianPackage}`);
  return found;
}
