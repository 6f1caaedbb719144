import { AmbiguousError, errorsOf, TextError, withGetters } from '@x/codec';
import { createCandidateFinder } from '@x/detect';
import { getCodec } from '@x/encodings';
import type { ReadSink, TextInfo } from '@x/reader';
import { createRepairer } from '@x/repair';
import { examine } from './examine.ts';
import { checkBom, checkLineEnds, resolveExpectation } from './expectation.ts';
import type { LineCounter } from './line-counter.ts';
import type { DiagnoseOptions, Report } from './report.ts';

/**
 * The core of every diagnosis, for a caller that does its own I/O. `feed` writes all of the input
 * to the sink and ends it. `declared` is a charset from outside the bytes, such as an HTTP header's.
 * @internal
 */
export async function runDiagnosis(
  feed: (sink: Pick<ReadSink, 'write' | 'flush' | 'end' | 'info'>) => Promise<unknown>,
  options: DiagnoseOptions = {},
  declared?: string,
): Promise<Report> {
  errorsOf(options);
  const expected = resolveExpectation(options.expect);
  // With an encoding to hold it against, a file is never in doubt.
  const reading = expected.encoding ? { ...options, minConfidence: 0 } : options;
  const repairer = options.mojibake ? createRepairer(options) : undefined;
  const { sink, findings, lines, stopAt, end } = examine(
    reading,
    expected.encoding,
    declared,
    repairer,
  );
  const candidates = options.all ? createCandidateFinder(options, getCodec) : undefined;
  const steps = {
    write(chunk: Uint8Array) {
      candidates?.write(chunk);
      sink.write(chunk);
    },
    flush: () => sink.flush(),
    end: () => sink.end(),
  };
  let failure: unknown;
  try {
    await feed(withGetters(steps, { info: () => sink.info }));
  } catch (error) {
    stopAt(error);
    failure = error;
  }
  end();
  const change = findings.kept.find(({ kind }) => kind === 'two-encodings');
  const detection = detectionOf(sink.info, failure);
  const all =
    detection.encoding === null
      ? findings.kept
      : [...checkBom(sink.info, expected), ...findings.kept, ...checkLineEnds(lines, expected)];
  return {
    ...detection,
    ...describeLineEnds(lines),
    damaged: findings.count('damage'),
    ...(change && { changesAtLine: change.line }),
    ...(candidates && { candidates: candidates.end() }),
    findings: all.sort((a, b) => a.line - b.line || a.column - b.column),
    omitted: findings.omitted,
  };
}

/** Where a read would refuse to guess, the report has the likeliest encoding. */
function detectionOf(
  info: TextInfo | undefined,
  failure: unknown,
): Pick<Report, 'encoding' | 'bom' | 'evidence' | 'confidence'> {
  const isBinary = failure instanceof TextError && failure.code === 'ERR_BINARY';
  if (failure instanceof AmbiguousError && (failure.reason === 'weak-guess' || !info)) {
    const [{ encoding, confidence }] = failure.candidates;
    return { encoding, bom: false, evidence: 'statistics', confidence };
  }
  if (isBinary || !info) {
    return { encoding: null, bom: false, evidence: 'structure', confidence: isBinary ? 1 : 0 };
  }
  const { replaced: _, ...detection } = info;
  return detection;
}

function describeLineEnds({ ends, firsts }: LineCounter): Pick<Report, 'newline' | 'lineEnds'> {
  const kinds = [...firsts.keys()];
  return {
    newline: kinds.length > 1 ? 'mixed' : (kinds[0] ?? 'none'),
    lineEnds: Object.fromEntries(kinds.map((kind) => [kind, ends[kind]])),
  };
}
