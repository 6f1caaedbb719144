/** Past this difference, in nats, the smaller of two chances adds nothing to their sum. */
const REACH = 6;
const STEPS = 16;

const corrections = /* @__PURE__ */ Float64Array.from({ length: REACH * STEPS }, (_, step) =>
  Math.log1p(Math.exp(-(step + 0.5) / STEPS)),
);

/** The logarithm of the sum of two chances, from their logarithms. It is exact to 0.02. */
export function logAdd(one: number, other: number): number {
  const difference = one - other;
  if (difference >= 0)
    return difference < REACH ? one + corrections[(difference * STEPS) | 0] : one;
  return -difference < REACH ? other + corrections[(-difference * STEPS) | 0] : other;
}
