import type { Report } from '@x/diagnose';
import type { ReadingFlags } from '../arguments/flags.ts';
import { readSettingsOf } from '../arguments/settings.ts';
import { type Outcome, runBatch } from '../files/batch.ts';
import { adviceOn, diagnoseInput } from '../files/diagnose.ts';
import { findInputs } from '../files/find-inputs.ts';
import type { Input } from '../files/input.ts';
import { SURE, warnOfGuess } from '../files/read.ts';
import { candidateLines } from '../output/failures.ts';
import { counted, jsonLine, percent, printable } from '../output/printable.ts';
import { paint } from '../output/terminal.ts';

/** `utf detect` */
export async function detect(
  paths: string[],
  flags: ReadingFlags & { all?: boolean; brief?: boolean },
): Promise<void> {
  const settings = { ...readSettingsOf(flags), all: flags.all };

  async function work(input: Input): Promise<Outcome> {
    const report = await diagnoseInput(input, settings);
    const doubt = report.findings.find(
      ({ kind, code }) => kind === 'encoding' && code === 'ERR_AMBIGUOUS',
    );
    if (doubt) throw new Error(`${adviceOn(doubt)}.`);
    const status = report.encoding ?? 'binary';
    if (flags.brief) {
      if (report.confidence < SURE) warnOfGuess(input, report);
      return { status, lines: [status] };
    }
    const lines = flags.json ? [jsonLine(recordOf(input, report))] : describe(input, report);
    return { status, lines };
  }

  await runBatch(await findInputs(paths, flags), work);
}

function recordOf({ path }: Input, report: Report): object {
  const { encoding, bom, evidence, confidence, newline, damaged, changesAtLine, candidates } =
    report;
  const detection = { path, encoding, bom, evidence, confidence };
  return encoding ? { ...detection, newline, damaged, changesAtLine, candidates } : detection;
}

function describe({ path }: Input, report: Report): string[] {
  const { encoding, confidence, damaged, changesAtLine, candidates = [] } = report;
  if (encoding === null) return [`${printable(path)}: binary`];
  const sureness = `${percent(confidence)} (${report.evidence})`;
  const facts = [
    paint(1, 'bold', encoding),
    report.bom ? 'BOM' : 'no BOM',
    confidence < SURE ? paint(1, 'yellow', sureness) : sureness,
    describeLineEnds(report),
    damaged > 0 && paint(1, 'red', counted(damaged, 'damaged sequence')),
    changesAtLine && paint(1, 'red', `another encoding on line ${changesAtLine}`),
  ];
  return [
    `${printable(path)}: ${facts.filter(Boolean).join(', ')}`,
    ...candidateLines(1, candidates),
  ];
}

function describeLineEnds({ newline, lineEnds }: Report): string {
  if (newline === 'none') return 'no line ends';
  if (newline !== 'mixed') return newline.toUpperCase();
  const counts = Object.entries(lineEnds).map(([kind, count]) => `${count} ${kind.toUpperCase()}`);
  return `mixed line ends (${counts.join(', ')})`;
}
