// pnpm conformance <folder>: checks the packages against public test data, which is kept elsewhere.
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { detectionCases } from './detection.ts';
import { dosAndArtCases } from './dos-and-art.ts';
import { graphemesCases } from './graphemes.ts';
import { realFilesCases } from './real-files.ts';
import { whatwgCases } from './whatwg.ts';

const data = process.argv[2] && resolve(process.env.INIT_CWD ?? '.', process.argv[2]);
if (!data || !existsSync(data)) {
  console.error(
    'Usage: pnpm conformance <folder with detection, dos-and-art, real-files, unicode-18 and whatwg>',
  );
  process.exit(2);
}

const areas = {
  'real-files': realFilesCases,
  detection: detectionCases,
  'dos-and-art': dosAndArtCases,
  whatwg: whatwgCases,
  graphemes: graphemesCases,
};

for (const [area, casesIn] of Object.entries(areas)) {
  const cases = casesIn(data);
  let failed = 0;
  for (const { name, run } of cases) {
    try {
      await run();
    } catch (error) {
      failed++;
      console.error(`${area}: ${name}: ${error instanceof Error ? error.message : error}`);
    }
  }
  console.log(`${area}: ${cases.length - failed} passed, ${failed} failed`);
  if (failed > 0 || cases.length === 0) process.exitCode = 1;
}
