// Run as a child process: makes one call of the writer, and prints how it ended.
import { appendTextFile, writeTextFile, writeTextFileSync } from '@x/writer/node';

const NOBODY = 65534;
const { call, path, megabytes = 0, unprivileged, killed } = JSON.parse(process.argv[2]);

function* text() {
  yield 'b';
  for (let count = 0; count < megabytes; count++) yield 'b'.repeat(1 << 20);
  if (killed) process.kill(process.pid, 'SIGKILL');
}

if (unprivileged && process.getuid() === 0) {
  process.setgroups([]);
  process.setgid(NOBODY);
  process.setuid(NOBODY);
}
try {
  await { appendTextFile, writeTextFile, writeTextFileSync }[call](path, text());
} catch (error) {
  console.log(error.code);
}
