// Runs one suite in this process, and writes its rows as JSON to file descriptor 3.
import { writeFileSync } from 'node:fs';
import type { Row } from './report.ts';

const [name, path] = process.argv.slice(2);
const suite: { run(): Promise<Row[]> } = await import(`./suites/${name}.ts`);
// The kernels compile on first use, which is still to come.
if (path === 'plain') Reflect.deleteProperty(globalThis, 'WebAssembly');
writeFileSync(3, JSON.stringify(await suite.run()));
