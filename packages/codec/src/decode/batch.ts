import { MAX_RUN } from '../scheme.ts';
import type { ByteSink } from '../sink.ts';
import { withGetters } from '../support/getters.ts';

/**
 * Joins the pieces of text that a sink makes in one step. Dense damage makes tiny ones, which would
 * each cost a rope node.
 * @internal
 */
export function batchText(
  emit: (text: string) => void,
  open: (add: (piece: string) => void) => ByteSink,
): ByteSink {
  let pieces: string[] = [];
  let length = 0;
  function release(): void {
    if (length === 0) return;
    const text = pieces.length === 1 ? pieces[0] : pieces.join('');
    pieces = [];
    length = 0;
    emit(text);
  }
  const sink = open((piece) => {
    pieces.push(piece);
    length += piece.length;
    if (length >= MAX_RUN / 8) release();
  });
  const batched: Omit<ByteSink, 'replaced'> = {
    write(chunk) {
      try {
        sink.write(chunk);
      } finally {
        release();
      }
    },
    end() {
      sink.end();
      release();
    },
  };
  return withGetters(batched, { replaced: () => sink.replaced });
}
