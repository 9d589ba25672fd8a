import { add, decrement, increment, subtract } from "./add.js";
import { allocate, BASE, compare, type Limbs, normalize } from "./limbs.js";
import { scratch } from "./scratch.js";

/** A cell takes this many products of about 10^14, and a fold, before it nears 2^53. */
const ROWS_PER_CARRY = 64;
/** Zero cells below the remainder, so that an estimate can always read three. */
const PAD = 2;

/**
 * Quotient and remainder of a / b, for a >= b > 0, with the carries put off (D. M. Smith, 1996).
 *
 * The running remainder lives in doubles that hold exact, signed, uncarried integers. Each quotient
 * limb is estimated from the top three of them, to within 10^-5 before it is floored. So the
 * remainder stays between -10^-5 and 1 + 10^-5 times the shifted divisor, and a limb that was one
 * off is made good by the next, which then lies just outside [0, BASE). Only the last limb has no
 * successor, and may need a correction.
 */
export function divideLong(a: Limbs, b: Limbs): [Limbs, Limbs] {
  const n = b.length;
  const cells = scratch(PAD + a.length);
  cells[0] = cells[1] = 0;
  for (let i = 0; i < a.length; i++) cells[PAD + i] = a[i];
  const inverse = 1 / (b[n - 1] + ((n > 1 ? b[n - 2] : 0) + (n > 2 ? b[n - 3] : 0) / BASE) / BASE);

  const quotient = allocate(a.length - n + 1);
  let folded = 0;
  for (let k = a.length - n, rows = 1; k >= 0; k--, rows++) {
    const low = PAD + k;
    const top = low + n - 1;
    const head = cells[top] + folded * BASE;
    const limb = Math.floor((head + cells[top - 1] * 1e-7 + cells[top - 2] * 1e-14) * inverse);
    quotient[k] = limb | 0;
    for (let j = 0; j < n - 1; j++) cells[low + j] -= limb * b[j];
    folded = head - limb * b[n - 1];
    if (n > ROWS_PER_CARRY && rows % ROWS_PER_CARRY === 0) folded += carry(cells, low, top);
  }

  folded += carry(cells, PAD, PAD + n - 1);
  const remainder = allocate(n);
  for (let i = 0; i < n - 1; i++) remainder[i] = cells[PAD + i] | 0;
  remainder[n - 1] = folded | 0;
  settle(quotient);
  // `add` reads a negative top limb as a borrow, which adding b repays.
  if (folded < 0) return [decrement(quotient), normalize(add(remainder, b))];
  if (compare(normalize(remainder), b) >= 0) return [increment(quotient), subtract(remainder, b)];
  return [quotient, remainder];
}

/** Brings cells[from..to) into [0, BASE), and returns the signed carry out of them. */
function carry(cells: Float64Array, from: number, to: number): number {
  let carried = 0;
  for (let i = from; i < to; i++) {
    const value = cells[i] + carried;
    carried = Math.floor(value / BASE);
    cells[i] = value - carried * BASE;
  }
  return carried;
}

/** Brings limbs that lie just outside [0, BASE) into it, in place. Their value is not negative. */
function settle(limbs: Limbs): void {
  let carried = 0;
  for (let i = 0; i < limbs.length; i++) {
    const value = limbs[i] + carried;
    carried = value < 0 ? -1 : value >= BASE ? 1 : 0;
    limbs[i] = value - carried * BASE;
  }
  if (carried > 0) limbs.push(1);
  normalize(limbs);
}
