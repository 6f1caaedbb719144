import {
  type Codec,
  createByteCollector,
  defineCodec,
  type Run,
  type Scheme,
  type SchemeCodec,
} from '@x/codec';
import { equivalentOf } from './equivalents.ts';
import { twinOf, userDefinedCode } from './japanese.ts';
import { type Repertoire, remember, repertoireOf } from './repertoire.ts';

/** How a code point is written: as itself (true), as other text, as these bytes, or not at all. */
type Way = boolean | string | Uint8Array;

let respelling: WeakMap<Codec, Codec> | undefined;

/**
 * A codec that also writes what `codec` has under another spelling: a canonical equivalent, a JIS
 * twin or a user-defined code. It does no work before `codec` stops at a character.
 */
export function withRespelling(codec: Codec): Codec {
  if (!('scheme' in codec)) return codec;
  respelling ??= new WeakMap();
  let made = respelling.get(codec);
  if (!made) {
    const has = repertoireOf(codec);
    const known = new Map<number, Way>();
    const wayOf = remember((codePoint) => findWay(codePoint, codec.name, has), known);
    made = defineCodec(respell((codec as SchemeCodec).scheme, wayOf, known));
    respelling.set(codec, made);
  }
  return made;
}

function findWay(codePoint: number, encoding: string, has: Repertoire): Way {
  const character = String.fromCodePoint(codePoint);
  if (has(character)) return true;
  const twin = twinOf(character, encoding);
  if (twin && has(twin)) return twin;
  return userDefinedCode(character, encoding) ?? equivalentOf(character, has) ?? false;
}

function respell(
  scheme: Scheme,
  wayOf: (codePoint: number) => Way,
  known: Map<number, Way>,
): Scheme {
  /** Goes on from where `scheme` has stopped, up to `end` or what cannot be written in any way. */
  function goOn(text: string, start: number, first: Run<Uint8Array>, end: number): Run<Uint8Array> {
    const output = createByteCollector();
    if (first.stop > start) output.push(first.output);
    const write = (source: string, from: number, to: number): void => {
      if (from < to) output.push(scheme.encodeRun(source, from, to).output);
    };
    let written = first.stop;
    let index = written;
    while (index < end) {
      const codePoint = text.codePointAt(index) as number;
      const way = wayOf(codePoint);
      if (!way) break;
      const next = index + (codePoint > 0xffff ? 2 : 1);
      if (way !== true) {
        write(text, written, index);
        if (typeof way === 'string') write(way, 0, way.length);
        else output.push(way);
        written = next;
      }
      index = next;
    }
    write(text, written, index);
    return { output: output.take(), stop: index };
  }

  return {
    name: scheme.name,
    decodeRun: (bytes, start, end) => scheme.decodeRun(bytes, start, end),
    damageLength: (bytes, stop, end) => scheme.damageLength(bytes, stop, end),
    encodeWhole: (text) => scheme.encodeWhole?.(text),
    encodeRun(text, start, end) {
      const run = scheme.encodeRun(text, start, end);
      // Going on costs a copy, which text that is dense with replacements could not afford.
      const isOver = run.stop === end || known.get(text.codePointAt(run.stop) as number) === false;
      return isOver ? run : goOn(text, start, run, end);
    },
    ...(scheme.fork && { fork: () => respell(scheme.fork?.() as Scheme, wayOf, known) }),
    ...(scheme.finish && { finish: scheme.finish.bind(scheme) }),
  };
}
