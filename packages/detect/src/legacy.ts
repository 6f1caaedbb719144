import { singleByteTable } from '@x/codepages';
import type { Reading } from './contract.ts';
import type { Question } from './question.ts';
import { countBytes } from './scan.ts';

export function isAsciiCompatible(name: string): boolean {
  return !/^(?:utf-(?:16|32)|ibm(?:037|500|1140|864))/.test(name);
}

/** A first estimate from the shapes of words, until the language model is in. */
export function readLegacy(bytes: Uint8Array, question: Question): Reading[] {
  const counts = countBytes(bytes);
  const groups = new Map<string, { alike: string[]; score: number }>();
  for (const [rank, name] of question.encodings.entries()) {
    const table = singleByteTable(name);
    if (!table) continue;
    const key = [...table].filter((_, byte) => counts[byte]).join('');
    const group = groups.get(key);
    if (group) {
      group.alike.push(name);
      continue;
    }
    const start = Math.max(bytes.findIndex((byte) => byte > 127) - 2, 0);
    const text = Array.from(bytes.subarray(start, start + 2000), (byte) => table[byte]).join('');
    const odd = text.match(
      /[\x80-\x9f\ufffd]|\p{Ll}\p{Lu}|\p{L}[\p{S}\p{No}]|[\p{S}\p{No}]\p{L}|[a-z][\u0370-\u0e7f]|[\u0370-\u0e7f][a-z]|[À-ÿ]{3}/gu,
    );
    groups.set(key, {
      alike: [name],
      score: -6 * (odd?.length ?? 0) - (name === 'windows-1252' ? 0 : 4 + rank / 8),
    });
  }
  const sorted = [...groups.values()].sort((a, b) => b.score - a.score);
  const total = sorted.reduce((sum, { score }) => sum + Math.exp(score - sorted[0].score), 0);
  return sorted.map(({ alike, score }) => ({
    encoding: alike[0],
    bom: false,
    evidence: 'statistics',
    confidence: Math.exp(score - sorted[0].score) / total,
    alike,
  }));
}
