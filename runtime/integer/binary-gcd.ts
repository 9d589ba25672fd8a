// Stein's algorithm on 31-bit integers, after one division to even out their sizes.
//
// Invariant: x and y are odd until one is zero, and their gcd is that of a and b without its twos.
// A step takes them to the odd part of |x - y| and the smaller of the two. Which is smaller is
// random, so a sign mask decides and not a branch. `n >> (31 - Math.clz32(n & -n))` is n's odd part.

/** gcd(a, b), for 0 <= a < 2^31 and 0 < b < 2^31. */
export function binaryGcd(a: number, b: number): number {
  let x = ((a | 0) % (b | 0)) | 0;
  if (x === 0) return b;
  const twos = (x | b) & -(x | b);
  let y = b >> (31 - Math.clz32(b & -b));
  x >>= 31 - Math.clz32(x & -x);
  while (x !== y) {
    const gap = (x - y) | 0;
    y = (y + (gap & (gap >> 31))) | 0;
    x = ((gap ^ (gap >> 31)) - (gap >> 31)) >> (31 - Math.clz32(gap & -gap));
  }
  return Math.imul(x, twos);
}

/**
 * gcd(a, b) * gcd(c, d), for |a|, |c| < 2^31 and 0 < b, d < 2^31.
 *
 * A step leaves a pair with a zero finished, so both pairs share one loop. That makes the second
 * nearly free: the time goes into each step's wait for the last, and into mispredicting the exit.
 */
export function productOfGcds(a: number, b: number, c: number, d: number): number {
  let x = (Math.abs(a | 0) % (b | 0)) | 0;
  let u = (Math.abs(c | 0) % (d | 0)) | 0;
  const firstTwos = (x | b) & -(x | b);
  const secondTwos = (u | d) & -(u | d);
  let y = b >> (31 - Math.clz32(b & -b));
  let v = d >> (31 - Math.clz32(d & -d));
  x >>= 31 - Math.clz32(x & -x);
  u >>= 31 - Math.clz32(u & -u);
  while (((x & y) | (u & v)) !== 0) {
    const first = (x - y) | 0;
    y = (y + (first & (first >> 31))) | 0;
    x = ((first ^ (first >> 31)) - (first >> 31)) >> (31 - Math.clz32(first & -first));
    const second = (u - v) | 0;
    v = (v + (second & (second >> 31))) | 0;
    u = ((second ^ (second >> 31)) - (second >> 31)) >> (31 - Math.clz32(second & -second));
  }
  return Math.imul(x | y, firstTwos) * Math.imul(u | v, secondTwos);
}
