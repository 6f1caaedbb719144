import { TextError } from '@x/codec';
import type { Expectation, Finding } from '@x/diagnose';
import type { ReadingFlags } from '../arguments/flags.ts';
import { checkBomFlag, encodingOf, readSettingsOf } from '../arguments/settings.ts';
import { type Outcome, runBatch } from '../files/batch.ts';
import { adviceOn, diagnoseInput } from '../files/diagnose.ts';
import { findInputs } from '../files/find-inputs.ts';
import { type Input, nameOf } from '../files/input.ts';
import { SURE, warnOfGuess } from '../files/read.ts';
import { rulesFor } from '../files/rules.ts';
import { counted, jsonLine, printable } from '../output/printable.ts';
import { paint } from '../output/terminal.ts';

interface CheckFlags extends ReadingFlags, Expectation {
  editorconfig?: boolean;
  mojibake?: boolean;
}

/** `utf check` */
export async function check(paths: string[], flags: CheckFlags): Promise<void> {
  const given = expectationOf(flags);
  const settings = readSettingsOf(flags);
  const ruleOf = await rulesFor(paths, flags, given);

  async function work(input: Input): Promise<Outcome> {
    const expect = ruleOf(input);
    const report = await diagnoseInput(input, { ...settings, expect, mojibake: flags.mojibake });
    const { findings, omitted } = report;
    const binary = findings.find(({ code }) => code === 'ERR_BINARY');
    if (binary) throw new TextError('ERR_BINARY', binary.message, 'Name an encoding');
    if (findings.length === 0 && !expect.encoding && report.confidence < SURE) {
      warnOfGuess(input, report);
    }
    const more = `${nameOf(input)}: ${counted(omitted, 'more finding')} of the same kinds`;
    return {
      status: findings.length > 0 ? 'failed' : 'passed',
      lines: findings.map((finding) =>
        flags.json ? jsonLine({ path: input.path, ...finding }) : format(input, finding),
      ),
      note: omitted > 0 ? more : undefined,
    };
  }

  await runBatch(await findInputs(paths, flags), work);
}

function expectationOf({
  encoding: label,
  bom,
  newline,
  language,
}: ReadingFlags & Expectation): Expectation {
  if (label === undefined) return { bom, newline };
  const encoding = encodingOf('--encoding', label, language);
  checkBomFlag(bom, '--encoding', encoding);
  return { encoding, bom, newline };
}

function format({ path }: Input, finding: Finding): string {
  const place = `${printable(path)}:${finding.line}:${finding.column}:`;
  return `${paint(1, 'bold', place)} ${printable(adviceOn(finding))}`;
}
