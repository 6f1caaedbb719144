#!/usr/bin/env node
import { loadMain } from './startup/code-cache.ts';

loadMain(__dirname, require)(process.argv);
