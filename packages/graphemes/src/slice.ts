import { checkText, positionOf } from './arguments.ts';
import { skipBack, skipForward } from './boundaries.ts';

/**
 * `String.prototype.slice` with `start` and `end` counted in clusters. A negative one counts from
 * the end. It reads only the clusters that it has to count.
 */
export function sliceGraphemes(text: string, start = 0, end = Infinity): string {
  checkText(text);
  const first = positionOf('start', start);
  const last = positionOf('end', end);
  const from = first < 0 ? skipBack(text, -first) : skipForward(text, 0, first);
  // No text has more clusters than units.
  if (last >= text.length) return text.slice(from);
  if (last < 0) return text.slice(from, skipBack(text, -last));
  return text.slice(
    from,
    first < 0 ? skipForward(text, 0, last) : skipForward(text, from, last - first),
  );
}
