// UAX #29 read word for word, straight from the Unicode data. It shares nothing with src/.
import fc from 'fast-check';
import { codePointsOf } from '../scripts/unicode-data.ts';

const breakValues = 'CR LF Control Extend ZWJ Regional_Indicator Prepend SpacingMark L V T LV LVT';

async function property(name, values) {
  const map = new Map();
  for (const value of values.split(' ')) {
    for (const codePoint of await codePointsOf(`${name}/${value}`)) map.set(codePoint, value);
  }
  return (codePoint) => map.get(codePoint) ?? 'None';
}

const gcb = await property('Grapheme_Cluster_Break', breakValues);
const incb = await property('Indic_Conjunct_Break', 'Consonant Extend Linker');
const emoji = await property('Binary_Property', 'Extended_Pictographic');
const isPictographic = (codePoint) => emoji(codePoint) !== 'None';

function breaksAt(points, at) {
  const before = (...values) => values.includes(gcb(points[at - 1]));
  const after = (...values) => values.includes(gcb(points[at]));
  const skipBack = (from, test) =>
    from >= 0 && test(points[from]) ? skipBack(from - 1, test) : from;

  if (before('CR') && after('LF')) return false;
  if (before('Control', 'CR', 'LF') || after('Control', 'CR', 'LF')) return true;
  if (before('L') && after('L', 'V', 'LV', 'LVT')) return false;
  if (before('LV', 'V') && after('V', 'T')) return false;
  if (before('LVT', 'T') && after('T')) return false;
  if (after('Extend', 'ZWJ', 'SpacingMark') || before('Prepend')) return false;
  const linker = points[skipBack(at - 1, (point) => incb(point) === 'Extend')];
  if (incb(linker) === 'Linker' && incb(points[at]) === 'Consonant') return false;
  const base = points[skipBack(at - 2, (point) => gcb(point) === 'Extend')];
  if (isPictographic(base) && before('ZWJ') && isPictographic(points[at])) return false;
  const indicators = at - 1 - skipBack(at - 1, (point) => gcb(point) === 'Regional_Indicator');
  return !(indicators % 2 === 1 && after('Regional_Indicator'));
}

export function literalClusters(text) {
  const points = Array.from(text, (character) => character.codePointAt(0));
  const clusters = [];
  points.forEach((point, at) => {
    if (at === 0 || breaksAt(points, at)) clusters.push('');
    clusters[clusters.length - 1] += String.fromCodePoint(point);
  });
  return clusters;
}

/** The code points of each combination of property values that occurs. */
export const families = new Map();
for (let codePoint = 0; codePoint <= 0x10ffff; codePoint++) {
  const key = `${gcb(codePoint)} ${incb(codePoint)} ${emoji(codePoint)}`;
  if (!families.has(key)) families.set(key, []);
  families.get(key).push(codePoint);
}

const anyFamily = fc.oneof(
  ...Array.from(families.values(), (members) =>
    fc.nat(members.length - 1).map((at) => String.fromCodePoint(members[at])),
  ),
);
const contextual = fc.constantFrom(...'\u200D\u0301\u094D\u200C\u1CF5क🌵🇩🏽', '\uD83C', '\uDDE9');
const longRun = fc
  .tuple(fc.constantFrom(...'aя中한🇩\u0301\n'), fc.integer({ min: 28, max: 70 }))
  .map(([character, times]) => character.repeat(times));

/** Texts in which every family is equally likely, with the rules' long contexts made common. */
export const trickyText = fc
  .array(
    fc.oneof({ arbitrary: anyFamily, weight: 10 }, { arbitrary: contextual, weight: 10 }, longRun),
    { maxLength: 24, size: 'max' },
  )
  .map((parts) => parts.join(''));
