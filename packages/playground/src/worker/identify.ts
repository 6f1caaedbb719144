import { AmbiguousError, type Candidate, TextError } from '@x/codec';
import { type Detection, detectAll, weigh } from '@x/detect';
import { getCodec } from '@x/encodings';
import { sliceGraphemes } from '@x/graphemes';
import { createReadSink, type TextInfo } from '@x/reader';
import { bytesOf, chunksOf, type Progress } from './chunks.ts';

const SAMPLE = 1 << 17;
const MAX_CANDIDATES = 5;

/** What a file is. */
export interface Finding extends Detection {
  /** The likely encodings, best first. */
  candidates: Candidate[];
  /** Where the doubt starts, if the reader refuses to guess. `encoding` is then only the likeliest. */
  doubt?: number;
  /** Why no one encoding reads the whole file, if none does. */
  problem?: string;
}

/** Reads the whole file, since the byte that tells two encodings apart may be its last. */
export async function identify({ file }: { file: Blob }, progress: Progress): Promise<Finding> {
  // Only the decision is wanted, so the bytes are not decoded.
  const sink = createReadSink({}, () => ({ write() {}, end() {}, replaced: 0 }));
  try {
    for await (const chunk of chunksOf(file, progress)) {
      sink.write(chunk);
      if (sink.info?.bom) break;
    }
    sink.end();
  } catch (error) {
    if (error instanceof AmbiguousError) return inDoubt(error, file);
    if (!(error instanceof TextError)) throw error;
    const { problem } = error;
    return {
      encoding: null,
      confidence: 1,
      bom: false,
      evidence: 'structure',
      candidates: [],
      problem,
    };
  }
  const info = sink.info as TextInfo & Detection;
  return { ...info, candidates: info.bom ? [] : await candidatesBeside(info, file, progress) };
}

async function inDoubt(
  { candidates, offset, problem }: AmbiguousError,
  file: Blob,
): Promise<Finding> {
  const finding = { ...candidates[0], bom: false, candidates, doubt: offset };
  const around = await bytesOf(file, Math.max(offset - 1024, 0), offset + 1024);
  const twoEncodings = weigh(around, { partial: true }).utf16From !== undefined;
  return twoEncodings
    ? { ...finding, evidence: 'structure', problem }
    : { ...finding, evidence: 'statistics' };
}

async function candidatesBeside(
  best: TextInfo,
  file: Blob,
  progress: Progress,
): Promise<Candidate[]> {
  // A multiple of four keeps the units of UTF-16 and UTF-32 whole.
  const start = 4 * Math.floor(Math.max((await firstNonAscii(file, progress)) - 1024, 0) / 4);
  const sample = await bytesOf(file, start, start + SAMPLE);
  const readings = new Map<string, Omit<Candidate, 'preview'>>();
  for (const { encoding, confidence } of [
    best,
    ...detectAll(sample, { partial: start + SAMPLE < file.size }),
  ]) {
    if (encoding === null || readings.size === MAX_CANDIDATES) break;
    const text = getCodec(encoding).decode(sample, { errors: 'replace' });
    if (!readings.has(text)) readings.set(text, { encoding, confidence });
  }
  const previews = previewsOf([...readings.keys()]);
  return Array.from(readings.values(), (reading, at) => ({ ...reading, preview: previews[at] }));
}

/** Code pages agree up to there. It is 0 for a file that is all ASCII. */
async function firstNonAscii(file: Blob, progress: Progress): Promise<number> {
  let start = 0;
  for await (const chunk of chunksOf(file, progress)) {
    for (let offset = 0; offset < chunk.length; offset++) {
      if (chunk[offset] > 0x7f) return start + offset;
    }
    start += chunk.length;
  }
  return 0;
}

/** The line that tells the most readings apart, from just before they part. */
function previewsOf(texts: string[]): string[] {
  const linesOfEach = texts.map((text) => text.split(/[\r\n]+/));
  const lines = linesOfEach[0]
    .map((_, number) => linesOfEach.map((lines) => lines[number] ?? ''))
    .reduce((best, next) => (new Set(next).size > new Set(best).size ? next : best));
  const parting = lines[0]
    .split('')
    .findIndex((unit, at) => lines.some((line) => line[at] !== unit));
  const start = parting > 32 ? parting - 16 : 0;
  return lines.map((line) => (start > 0 ? '…' : '') + sliceGraphemes(line.slice(start), 0, 80));
}
