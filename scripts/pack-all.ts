// pnpm pack:all <folder>
import { resolve } from 'node:path';
import { packAll } from './pack.ts';

const [folder] = process.argv.slice(2);
if (!folder) {
  console.error('Usage: pnpm pack:all <folder>');
  process.exit(2);
}
console.log(packAll(resolve(process.env.INIT_CWD ?? '.', folder)).join('\n'));
