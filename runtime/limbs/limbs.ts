/**
 * A natural number in base 10^7, least significant limb first. The last limb is not zero, so zero
 * is empty. Functions leave their operands unchanged, and may return one of them.
 *
 * Every array comes from `allocate` and every computed limb is stored with `| 0`. The engine then
 * sees one kind of array, of small integers; a single double would change that for the process.
 */
export type Limbs = number[];

export const BASE: number = 1e7;
export const LIMB_DIGITS: number = 7;

/** The powers of ten up to the first that exceeds every safe integer. */
export const POWERS_OF_TEN: readonly number[] = [
  1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
];

/** Room for limbs, each of which the caller must write. */
export function allocate(length: number): Limbs {
  return new Array<number>(length);
}

/** Limb `index` of a, which is zero past its end. A read past the end would slow the engine. */
export function limbAt(a: Limbs, index: number): number {
  return index < a.length ? a[index] : 0;
}

/** Drops leading zero limbs, in place. */
export function normalize(a: Limbs): Limbs {
  while (a.length > 0 && a[a.length - 1] === 0) a.pop();
  return a;
}

/** The limbs of a safe integer that is not negative. */
export function fromSafe(value: number): Limbs {
  const a = allocate(value >= BASE * BASE ? 3 : value >= BASE ? 2 : value > 0 ? 1 : 0);
  for (let i = 0; i < a.length; i++) {
    const rest = Math.floor(value / BASE);
    a[i] = (value - rest * BASE) | 0;
    value = rest;
  }
  return a;
}

/** a / BASE^from as a double, ignoring the limbs below `from`. Exact if it is a safe integer. */
export function leading(a: Limbs, from: number): number {
  let value = 0;
  for (let i = a.length - 1; i >= from; i--) value = value * BASE + a[i];
  return value;
}

export function compare(a: Limbs, b: Limbs): -1 | 0 | 1 {
  if (a.length !== b.length) return a.length < b.length ? -1 : 1;
  for (let i = a.length - 1; i >= 0; i--) {
    if (a[i] !== b[i]) return a[i] < b[i] ? -1 : 1;
  }
  return 0;
}
