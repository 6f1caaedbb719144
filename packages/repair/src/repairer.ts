import { beforeHalfPair, checkText } from '@x/codec';
import { ansiCodePage } from '@x/encodings';
import type { Repair, RepairOptions, RepairResult } from './contract.ts';
import { applyEdits } from './edits.ts';
import { repairLine } from './line.ts';
import { createNeighbours } from './neighbours.ts';
import { findLineBeyondAscii, findSuspect } from './screen/suspects.ts';

/** Repairs a text that comes in pieces. Where it is cut makes no difference. */
export interface Repairer {
  /** Takes a piece, and gives the text that is settled. Indexes count from the start of all the text. */
  write(text: string): RepairResult;
  /** Gives the rest. */
  end(): RepairResult;
}

/** How far, in units, a repair reaches back to lines that were in doubt without it. */
const REACH = 4096;
/** A stream's line is repaired in parts of about this many units, so that memory stays bounded. */
const MAX_LINE = 2 ** 20;

/**
 * Undoes mojibake: right bytes that were read in the wrong encoding and saved again. It changes text
 * only where the result is far likelier than what stands, and changes nothing else.
 */
export function repairText(text: string, options?: RepairOptions): RepairResult {
  checkText(text);
  return createLineRepairer(options)(text, true);
}

/** `repairText` for a stream, in constant memory. It holds back an unfinished line, and any in doubt. */
export function createRepairer(options?: RepairOptions): Repairer {
  const repairLines = createLineRepairer(options);
  let unfinished = '';
  return {
    write(text) {
      checkText(text);
      const result: RepairResult = { text: '', repairs: [] };
      for (let done = 0; done < text.length; ) {
        const piece = text.slice(done, done + MAX_LINE - unfinished.length);
        done += piece.length;
        const whole = Math.max(piece.lastIndexOf('\n'), piece.lastIndexOf('\r')) + 1;
        unfinished += piece;
        if (whole === 0 && unfinished.length < MAX_LINE) continue;
        const end = whole > 0 ? unfinished.length - piece.length + whole : findCut(unfinished);
        const settled = repairLines(unfinished.slice(0, end), false);
        unfinished = unfinished.slice(end);
        result.text += settled.text;
        result.repairs = result.repairs.concat(settled.repairs);
      }
      return result;
    },
    end() {
      const rest = unfinished;
      unfinished = '';
      return repairLines(rest, true);
    },
  };
}

/** Where to cut a line that is too long: near its end, between two ASCII characters if it can be. */
function findCut(line: string): number {
  const tail = line.length - REACH;
  const found = line.slice(tail).search(/[\0-@][\0-@]|[a-z] [a-z]/);
  return found < 0 ? beforeHalfPair(line) : tail + found + 1;
}

/** Makes the function that takes whole lines, and gives those that no later line can change. */
function createLineRepairer(
  options: RepairOptions | undefined,
): (lines: string, isLast: boolean) => RepairResult {
  if (options !== undefined && (typeof options !== 'object' || options === null))
    throw new TypeError(`Expected options as an object, not ${String(options)}`);
  const language = options?.language;
  const ansi = language === undefined ? undefined : ansiCodePage(language);
  const page = ansi === 'windows-1252' ? undefined : ansi;
  const neighbours = createNeighbours(page);
  /** The lines from the first one that is still in doubt, and the index of their start. */
  let held = '';
  let origin = 0;
  /** The lines in doubt since the last repair: each was suspect, and had too little to show. */
  let doubts: { index: number; line: string }[] = [];

  /** The repairs of the lines in doubt, now that the line after them has `found`. */
  function reconsider(found: Repair[]): Repair[] {
    const following = createNeighbours(page);
    following.note(found);
    const earlier = doubts.toReversed().map(({ index, line }) => {
      const repairs = following.isGarbled() ? repairLine(line, following, language) : [];
      following.note(repairs);
      return moved(repairs, index);
    });
    return earlier.reverse().flat();
  }

  return (lines, isLast) => {
    const start = origin + held.length;
    const repairs: Repair[] = [];
    for (let from = 0; from < lines.length; ) {
      // After a repair every line is weighed, since it needs less to show.
      const suspect = neighbours.isGarbled()
        ? findLineBeyondAscii(lines, from)
        : findSuspect(lines, from, page !== undefined);
      if (!suspect) break;
      const index = start + suspect[0];
      const line = lines.slice(...suspect);
      const found = repairLine(line, neighbours, language);
      doubts = doubts.filter((doubt) => doubt.index >= index - REACH);
      if (found.length > 0) {
        for (const repair of [...reconsider(found), ...moved(found, index)]) repairs.push(repair);
        doubts = [];
      } else {
        doubts.push({ index, line });
      }
      neighbours.note(found);
      from = suspect[1] + 1;
    }
    const end = start + lines.length;
    doubts = isLast ? [] : doubts.filter(({ index }) => index >= end - REACH);
    const settled = (doubts[0]?.index ?? end) - origin;
    held += lines;
    const text = applyEdits(held.slice(0, settled), repairs, origin);
    held = held.slice(settled);
    origin += settled;
    return { text, repairs };
  };
}

function moved(repairs: Repair[], by: number): Repair[] {
  return repairs.map((repair) => ({ ...repair, index: repair.index + by }));
}
