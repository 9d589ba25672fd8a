/** `roomy(x)` of formulas: the steps of x may pass the size limit, and x itself may not. */
import type { Dec } from "./decimal/dec.js";
import { atScale } from "./decimal/round.js";
import type { Int } from "./integer/int.js";
import { checked } from "./integer/size.js";
import { withRoom } from "./limit.js";
import type { Rat } from "./rational/rat.js";

export { withRoom as value };

export function integer(compute: () => Int): Int {
  return checked(withRoom(compute));
}

export function decimal(compute: () => Dec): Dec {
  const { units, scale } = withRoom(compute);
  return atScale(units, scale);
}

export function rational(compute: () => Rat): Rat {
  const x = withRoom(compute);
  checked(x.num);
  checked(x.den);
  return x;
}
