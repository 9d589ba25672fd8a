import { kept } from "./scratch.js";

/**
 * The roots of unity for a transform of `points` points, as pairs of real and imaginary parts.
 *
 * The transform factors x^points - i along a binary tree, numbered as a heap from 1. Node h splits
 * x^2m - w(h)^2 into x^m - w(h) and x^m + w(h), so w(2h) = sqrt(w(h)) and w(2h + 1) = i w(2h).
 * Entry h holds w(2h). It does not depend on `points`, so a short table starts every longer one.
 *
 * Each entry comes straight from its angle, which is below pi/2, and is within 3.5 * 2^-53 of the
 * true root: 2.1 from the angle, and 1.4 from a sine and a cosine that are good to one ulp.
 */
export function rootsFor(points: number): Float64Array {
  const known = kept.roots ?? Float64Array.of(Math.SQRT1_2, -Math.SQRT1_2);
  if (points <= known.length) return known;
  const roots = new Float64Array(points);
  roots.set(known);
  for (let first = known.length >> 1; first < points >> 1; first *= 2) {
    // Along one level of the tree, the angles rise in bit-reversed order.
    for (let step = 0, place = 0; step < first; step++) {
      const angle = (Math.PI * (step + 0.25)) / (2 * first);
      roots[2 * (first + place)] = Math.cos(angle);
      roots[2 * (first + place) + 1] = Math.sin(angle);
      place ^= first - (first >> (32 - Math.clz32(step ^ (step + 1))));
    }
  }
  kept.roots = roots;
  return roots;
}
