export { diagnoseFile } from './diagnose-file.ts';
