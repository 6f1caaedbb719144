#!/usr/bin/env node
import { join } from 'node:path';
import { start } from './startup/load.ts';

start(join(__dirname, 'main.cjs'), require, process.argv);
