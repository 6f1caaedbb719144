import { deepStrictEqual } from 'node:assert';

/** Ways to do one job, by name. */
export type Contenders = Record<string, () => unknown>;

const ROUNDS = 9;
const TURN_MS = 8;
/** A slow race stops after this long, once it has had the least number of rounds. */
const ENOUGH_MS = 300;
const LEAST_ROUNDS = 5;

/** Uses a result, and makes a string flat, so that no contender leaves work for later. */
function consume(result: unknown): number {
  return typeof result === 'string' ? result.charCodeAt(result.length >> 1) : result ? 1 : 0;
}

function turn(run: () => unknown, calls: number): number {
  let used = 0;
  const start = performance.now();
  for (let call = 0; call < calls; call++) used += consume(run());
  const elapsed = performance.now() - start;
  return used < 0 ? 0 : elapsed;
}

/** The middle one of some measurements. */
export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** The mean to take of ratios. */
export function geometricMean(values: number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

/** Throws unless every contender gives the result of the first. Bytes are compared as bytes. */
export function checkEqual(contenders: Contenders): void {
  const plain = (result: unknown): unknown =>
    result instanceof Uint8Array ? Buffer.from(result).toString('latin1') : result;
  const [[first, run], ...others] = Object.entries(contenders);
  const expected = plain(run());
  for (const [name, other] of others) {
    deepStrictEqual(plain(other()), expected, `${name} differs from ${first}`);
  }
}

/** Milliseconds a call for each contender: the median of rounds in which they take turns. */
export function race(contenders: Contenders): Record<string, number> {
  const lanes = Object.entries(contenders).map(([name, run]) => {
    let calls = 1;
    while (turn(run, calls) < TURN_MS / 2) calls *= 2;
    return { name, run, calls, times: [] as number[] };
  });
  const deadline = performance.now() + ENOUGH_MS;
  for (let round = 0; round < ROUNDS; round++) {
    if (round >= LEAST_ROUNDS && performance.now() > deadline) break;
    // A turn pays for some of the garbage of the one before it, so the order keeps changing.
    const order = [...lanes.slice(round % lanes.length), ...lanes.slice(0, round % lanes.length)];
    if (round % 4 >= 2) order.reverse();
    for (const { run, calls, times } of order) times.push(turn(run, calls) / calls);
  }
  return Object.fromEntries(lanes.map(({ name, times }) => [name, median(times)]));
}

/** The same for asynchronous jobs, which run once a round. */
export async function raceAsync(contenders: Contenders): Promise<Record<string, number>> {
  const lanes = Object.entries(contenders).map(([name, run]) => ({
    name,
    run,
    times: [] as number[],
  }));
  for (let round = 0; round < LEAST_ROUNDS; round++) {
    for (const { run, times } of lanes) {
      const start = performance.now();
      await run();
      times.push(performance.now() - start);
    }
  }
  return Object.fromEntries(lanes.map(({ name, times }) => [name, median(times)]));
}

/** The results of each of some long jobs, which take turns. */
export function inTurns<Result>(...jobs: ((round: number) => Result)[]): Result[][] {
  const rounds = Array.from({ length: LEAST_ROUNDS }, (_, round) => jobs.map((job) => job(round)));
  return jobs.map((_, lane) => rounds.map((results) => results[lane]));
}
