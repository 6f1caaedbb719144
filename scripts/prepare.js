// npm and pnpm run this after every install. It has work only in the clone that npm makes for
// `npm install git+…`, which npm marks with this variable.
import { execSync } from 'node:child_process';
import { install } from './checkout.js';

if (process.env._PACOTE_NO_PREPARE_) {
  delete process.env._PACOTE_NO_PREPARE_;
  install();
  execSync('node --import tsx scripts/assemble.ts', { stdio: 'inherit' });
}
