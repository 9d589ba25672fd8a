/** `roomy(x)` of formulas: the steps of x may pass the size limit, and x itself may not. */
import { Dec } from "./decimal/dec.js";
import { atScale } from "./decimal/round.js";
import type { Exact } from "./exact.js";
import type { Int } from "./integer/int.js";
import { checked } from "./integer/size.js";
import { withRoom } from "./limit.js";
import { Rat } from "./rational/rat.js";

export { withRoom as value };

export function integer(compute: () => Int): Int {
  return checked(withRoom(compute));
}

export function decimal(compute: () => Dec): Dec {
  return checkedDecimal(withRoom(compute));
}

export function rational(compute: () => Rat): Rat {
  return checkedRational(withRoom(compute));
}

export function exact(compute: () => Exact): Exact {
  const x = withRoom(compute);
  if (x instanceof Rat) return checkedRational(x);
  return x instanceof Dec ? checkedDecimal(x) : checked(x);
}

function checkedDecimal({ units, scale }: Dec): Dec {
  return atScale(units, scale);
}

function checkedRational(x: Rat): Rat {
  checked(x.num);
  checked(x.den);
  return x;
}
