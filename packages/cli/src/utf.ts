#!/usr/bin/env node
import { loadBundle } from './code-cache.ts';

loadBundle(__dirname, require).main(process.argv);
