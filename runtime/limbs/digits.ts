import { allocate, LIMB_DIGITS, type Limbs, normalize } from "./limbs.js";

const ZERO = 48;

/**
 * The number that text[start..] spells once the character at `skip` is left out (-1 for none), or
 * undefined if any other character is not an ASCII digit.
 */
export function readDigits(text: string, start: number, skip: number): Limbs | undefined {
  const count = text.length - start - (skip < 0 ? 0 : 1);
  const limbs = allocate(Math.ceil(count / LIMB_DIGITS));
  let width = count - (limbs.length - 1) * LIMB_DIGITS;
  for (let k = limbs.length - 1, at = start; k >= 0; k--, width = LIMB_DIGITS) {
    let limb = 0;
    for (; width > 0; width--) {
      if (at === skip) at++;
      const digit = text.charCodeAt(at++) - ZERO;
      if (digit >>> 0 > 9) return undefined;
      limb = limb * 10 + digit;
    }
    limbs[k] = limb;
  }
  return normalize(limbs);
}

/** The decimal digits of a > 0. */
export function writeDigits(a: Limbs): string {
  let text = `${a[a.length - 1]}`;
  for (let i = a.length - 2; i >= 0; i--) text += writeLimb(a[i]);
  return text;
}

/** A limb as seven digits. */
export function writeLimb(limb: number): string {
  return `${limb + 1e7}`.slice(1);
}
