// Preloaded into a measured process: writes its peak memory, in KiB, to file descriptor 3. Linux lets
// a child inherit the maxRSS of its parent, so there the figure comes from /proc.
const { existsSync, readFileSync, writeSync } = require('node:fs');

process.on('exit', () => {
  const status = existsSync('/proc/self/status') ? readFileSync('/proc/self/status', 'utf8') : '';
  writeSync(3, /VmHWM:\s*(\d+)/.exec(status)?.[1] ?? String(process.resourceUsage().maxRSS));
});
