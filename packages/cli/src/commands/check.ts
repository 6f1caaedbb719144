import { type Outcome, runBatch } from '../batch.ts';
import type { ReadingFlags } from '../flags.ts';
import { findInputs, type Input, nameOf } from '../inputs.ts';
import { counted, jsonLine, printable } from '../printable.ts';
import { SURE, warnOfGuess } from '../read.ts';
import { checkBomFlag, encodingOf, readSettingsOf } from '../settings.ts';
import type { Finding } from '../survey/findings.ts';
import { type Survey, survey } from '../survey/survey.ts';
import { paint } from '../terminal.ts';

/** What a file must be like. */
interface Rule {
  encoding?: string | undefined;
  bom?: boolean | undefined;
  newline?: 'lf' | 'crlf' | 'any' | undefined;
}

/** `utf check` */
export async function check(paths: string[], flags: ReadingFlags & Rule): Promise<void> {
  const rule = ruleOf(flags);
  const settings = readSettingsOf(flags);
  // With an encoding to hold it against, a file is never in doubt.
  if (rule.encoding) settings.minConfidence = 0;

  async function work(input: Input): Promise<Outcome> {
    const result = await survey(input, settings, { expected: rule.encoding });
    const { info, findings } = result;
    const all = [...judgeBom(result, rule), ...findings.kept, ...judgeLineEnds(result, rule)];
    if (all.length === 0 && !rule.encoding && info && info.confidence < SURE) {
      warnOfGuess(input, info);
    }
    all.sort((a, b) => a.line - b.line || a.column - b.column);
    const more = `${nameOf(input)}: ${counted(findings.omitted, 'more finding')} of the same kinds`;
    return {
      status: all.length > 0 ? 'failed' : 'passed',
      lines: all.map((finding) =>
        flags.json ? jsonLine({ path: input.path, ...finding }) : format(input, finding),
      ),
      note: findings.omitted > 0 ? more : undefined,
    };
  }

  await runBatch(await findInputs(paths), work);
}

function ruleOf({ encoding: label, bom, newline, language }: ReadingFlags & Rule): Rule {
  if (label === undefined) return { bom, newline };
  const encoding = encodingOf('--encoding', label, language);
  checkBomFlag(bom, '--encoding', encoding);
  return encoding === 'utf-8-sig'
    ? { encoding: 'utf-8', bom: true, newline }
    : { encoding, bom, newline };
}

function judgeBom({ info }: Survey, { bom }: Rule): Finding[] {
  if (bom === undefined || bom === (info?.bom ?? false)) return [];
  const start = { kind: 'bom', line: 1, column: 1 } as const;
  return bom
    ? [{ ...start, message: 'Missing BOM', code: 'ERR_MISSING_BOM' }]
    : [{ ...start, message: `Unwanted ${info?.encoding} BOM` }];
}

/** One finding for each wrong kind of line end, at its first. With no rule, line 1 sets it. */
function judgeLineEnds({ lineEnds, firstLineEnds }: Survey, { newline }: Rule): Finding[] {
  if (newline === 'any') return [];
  const [right] = newline ? [newline] : firstLineEnds.keys();
  return [...firstLineEnds]
    .filter(([kind]) => kind !== right)
    .map(([kind, at]) => {
      const [found, wanted] = [kind.toUpperCase(), right.toUpperCase()];
      const problem = newline
        ? `Wrong line end: ${found}, not ${wanted}`
        : `Mixed line ends: ${found} here, ${wanted} on line 1`;
      const others = lineEnds[kind] > 1 ? ` (the first of ${lineEnds[kind]})` : '';
      return { kind: 'newline', ...at, message: problem + others };
    });
}

function format({ path }: Input, { line, column, message }: Finding): string {
  return `${paint(1, 'bold', `${printable(path)}:${line}:${column}:`)} ${printable(message)}`;
}
