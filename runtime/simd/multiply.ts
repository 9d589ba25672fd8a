import { allocate, LONGEST_PLAIN, type Limbs } from "../limbs/limbs.js";
import { errorBound, type Plan, planSimd } from "./plan.js";
import { PAIR, type Workspace, workspaceFor } from "./workspace.js";

/**
 * a * b by the kernel's FFT, for a, b > 0, in pieces of at most `widest` digits. Undefined without
 * WebAssembly, or memory for it.
 */
export function multiplySimd(a: Limbs, b: Limbs, widest = 6): Limbs | undefined {
  const plan = planSimd(a.length, b.length, widest);
  const size = plan.pairs * PAIR;
  const space = workspaceFor(plan.pairs);
  // A factor's limbs, and one more, lie after x and y. The product's take the place of y.
  const x = space?.reserve(plan.pairs, 2 * size + 4 * (Math.max(a.length, b.length) + 1));
  if (space === undefined || x === undefined) return undefined;
  const y = x + size;
  const first = cut(space, a, plan, x, y + size);
  const second = a === b ? first : cut(space, b, plan, y, y + size);
  if (errorBound(plan, first * second) >= 0.5) return multiplySimd(a, b, plan.digits - 1);
  space.kernel.convolve(x, a === b ? x : y, size);
  space.kernel.gather(x, size, plan.digits, y, a.length + b.length);
  return read(space.words, y >> 2, a.length + b.length);
}

/** Puts the pieces of a at z, by way of its limbs at `spare`. Gives the sum of their squares. */
function cut(space: Workspace, a: Limbs, plan: Plan, z: number, spare: number): number {
  space.words.set(a, spare >> 2);
  return space.kernel.cut(spare, a.length, plan.digits, z, plan.pairs * PAIR);
}

/** The limbs of a product, of which the last may be zero. */
function read(words: Int32Array, from: number, count: number): Limbs {
  const length = words[from + count - 1] === 0 ? count - 1 : count;
  if (length > LONGEST_PLAIN) return words.slice(from, from + length);
  const limbs = allocate(length);
  for (let i = 0; i < length; i++) limbs[i] = words[from + i];
  return limbs;
}
