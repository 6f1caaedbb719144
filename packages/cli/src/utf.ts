#!/usr/bin/env node
import { loadMain } from './code-cache.ts';

loadMain(__dirname, require)(process.argv);
