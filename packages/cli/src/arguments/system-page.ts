import { join } from 'node:path';
import { encodingName } from '@x/encodings';

const KEY = 'HKLM\\SYSTEM\\CurrentControlSet\\Control\\Nls\\CodePage';

/** The code page that Windows is set to, which need not be that of the user's language. */
export function windowsCodePage(kind: 'ansi' | 'oem'): string | undefined {
  if (process.platform !== 'win32') return undefined;
  // By its whole path: Windows would look for a bare name in the working folder first.
  const program = join(process.env.SystemRoot ?? 'C:\\Windows', 'System32', 'reg.exe');
  const { stdout } = process
    .getBuiltinModule('node:child_process')
    .spawnSync(program, ['query', KEY, '/v', kind === 'ansi' ? 'ACP' : 'OEMCP'], {
      encoding: 'latin1',
      stdio: ['ignore', 'pipe', 'ignore'],
      windowsHide: true,
    });
  const number = /REG_SZ\s+(\d+)/.exec(stdout ?? '')?.[1];
  return number && encodingName(number);
}
