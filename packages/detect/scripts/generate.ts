import { fileURLToPath } from 'node:url';
import { sourcesOf } from './sources.ts';
import { writeModel } from './write-model.ts';

writeModel(fileURLToPath(new URL('../src/model', import.meta.url)), sourcesOf);
