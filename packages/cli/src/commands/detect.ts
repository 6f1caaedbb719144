import { TextError } from '@x/codec';
import type { TextInfo } from '@x/reader';
import { type Outcome, runBatch } from '../batch.ts';
import { candidateLines } from '../failures.ts';
import type { ReadingFlags } from '../flags.ts';
import { findInputs, type Input } from '../inputs.ts';
import type { LineEnd } from '../line-counter.ts';
import { counted, jsonLine, percent, printable } from '../printable.ts';
import { SURE } from '../read.ts';
import { readSettingsOf } from '../settings.ts';
import { createSampler } from '../survey/sampler.ts';
import { type Survey, survey } from '../survey/survey.ts';
import { paint } from '../terminal.ts';

/** `utf detect` */
export async function detect(
  paths: string[],
  flags: ReadingFlags & { all?: boolean },
): Promise<void> {
  const settings = readSettingsOf(flags);

  async function describe(input: Input): Promise<Outcome> {
    const sampler = flags.all ? createSampler() : undefined;
    const result = await survey(input, settings, { onChunk: sampler?.write });
    const doubt = result.findings.kept.find(({ code }) => code === 'ERR_AMBIGUOUS');
    if (doubt) throw new Error(`${doubt.message}.`);
    const { path } = input;
    const { replaced: damaged, ...info } = result.info as TextInfo;
    const seam = result.findings.kept.find(({ kind }) => kind === 'two-encodings');
    const candidates = sampler?.candidates(settings);
    const newline = newlineOf(result);
    const record = { path, ...info, newline, damaged, changesAtLine: seam?.line, candidates };
    if (flags.json) return { status: info.encoding, lines: [jsonLine(record)] };

    const sureness = `${percent(info.confidence)} (${info.evidence})`;
    const facts = [
      paint(1, 'bold', info.encoding),
      info.bom ? 'BOM' : 'no BOM',
      info.confidence < SURE ? paint(1, 'yellow', sureness) : sureness,
      describeLineEnds(result),
      damaged > 0 && paint(1, 'red', counted(damaged, 'damaged sequence')),
      seam && paint(1, 'red', `another encoding on line ${seam.line}`),
    ];
    const line = `${printable(path)}: ${facts.filter(Boolean).join(', ')}`;
    return {
      status: info.encoding,
      lines: [line, ...candidateLines(candidates ?? []).map(printable)],
    };
  }

  function describeBinary({ path }: Input): Outcome {
    const record = { path, encoding: null, bom: false, evidence: 'structure', confidence: 1 };
    const line = flags.json ? jsonLine(record) : `${printable(path)}: binary`;
    return { status: 'binary', lines: [line] };
  }

  await runBatch(await findInputs(paths), (input) =>
    describe(input).catch((error) => {
      if (error instanceof TextError && error.code === 'ERR_BINARY') return describeBinary(input);
      throw error;
    }),
  );
}

function newlineOf({ firstLineEnds }: Survey): LineEnd | 'mixed' | 'none' {
  const [first = 'none', second] = firstLineEnds.keys();
  return second ? 'mixed' : first;
}

function describeLineEnds(result: Survey): string {
  const newline = newlineOf(result);
  if (newline === 'none') return 'no line ends';
  if (newline !== 'mixed') return newline.toUpperCase();
  const counts = [...result.firstLineEnds.keys()].map(
    (kind) => `${result.lineEnds[kind]} ${kind.toUpperCase()}`,
  );
  return `mixed line ends (${counts.join(', ')})`;
}
