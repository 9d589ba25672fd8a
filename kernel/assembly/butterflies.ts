// Each function makes one pass over the blocks of `size` bytes from `start` up to `end`, of which
// the first is at `node` of the tree in roots.ts. A block holds a polynomial modulo its node's
// factor. One root serves a whole block and both lanes, and nothing is ever reordered.

import { rootsOf } from "./roots";
import { add, differenceOfProducts, im, mul, PAIR, put, re, sub, sumOfProducts } from "./vectors";

/** Takes each block, of quarters a, b, c and d, to its four grandchildren. */
export function split(start: usize, end: usize, size: usize, node: usize): void {
  const quarter = size >> 2;
  for (; start < end; start += size, node++) {
    const roots = rootsOf(node);
    const r1 = v128.load64_splat(roots);
    const i1 = v128.load64_splat(roots, 8);
    const r2 = v128.load64_splat(roots, 16);
    const i2 = v128.load64_splat(roots, 24);
    const r3 = v128.load64_splat(roots, 32);
    const i3 = v128.load64_splat(roots, 40);
    let a = start;
    do {
      const b = a + quarter;
      const c = b + quarter;
      const d = c + quarter;
      const bRe = re(b);
      const bIm = im(b);
      const br = differenceOfProducts(bRe, r1, bIm, i1);
      const bi = sumOfProducts(bRe, i1, bIm, r1);
      const dRe = re(d);
      const dIm = im(d);
      const dr = differenceOfProducts(dRe, r3, dIm, i3);
      const di = sumOfProducts(dRe, i3, dIm, r3);
      const ur = add(br, dr);
      const ui = add(bi, di);
      const vr = sub(br, dr);
      const vi = sub(bi, di);
      const cRe = re(c);
      const cIm = im(c);
      const cr = differenceOfProducts(cRe, r2, cIm, i2);
      const ci = sumOfProducts(cRe, i2, cIm, r2);
      const ar = re(a);
      const ai = im(a);
      const sr = add(ar, cr);
      const si = add(ai, ci);
      const tr = sub(ar, cr);
      const ti = sub(ai, ci);
      put(a, add(sr, ur), add(si, ui));
      put(b, sub(sr, ur), sub(si, ui));
      put(c, sub(tr, vi), add(ti, vr));
      put(d, add(tr, vi), sub(ti, vr));
      a += PAIR;
    } while (a < start + quarter);
  }
}

/** Undoes `split`, up to a factor of 4. */
export function merge(start: usize, end: usize, size: usize, node: usize): void {
  const quarter = size >> 2;
  for (; start < end; start += size, node++) {
    const roots = rootsOf(node);
    const r1 = v128.load64_splat(roots);
    const i1 = v128.load64_splat(roots, 8);
    const r2 = v128.load64_splat(roots, 16);
    const i2 = v128.load64_splat(roots, 24);
    const r3 = v128.load64_splat(roots, 32);
    const i3 = v128.load64_splat(roots, 40);
    let a = start;
    do {
      const b = a + quarter;
      const c = b + quarter;
      const d = c + quarter;
      const aRe = re(a);
      const bRe = re(b);
      const sr = add(aRe, bRe);
      const ur = sub(aRe, bRe);
      const aIm = im(a);
      const bIm = im(b);
      const si = add(aIm, bIm);
      const ui = sub(aIm, bIm);
      const cRe = re(c);
      const dRe = re(d);
      const tr = add(cRe, dRe);
      const vi = sub(dRe, cRe);
      const cIm = im(c);
      const dIm = im(d);
      const ti = add(cIm, dIm);
      const vr = sub(cIm, dIm);
      put(a, add(sr, tr), add(si, ti));
      putDivided(c, sub(sr, tr), sub(si, ti), r2, i2);
      putDivided(b, add(ur, vr), add(ui, vi), r1, i1);
      putDivided(d, sub(ur, vr), sub(ui, vi), r3, i3);
      a += PAIR;
    } while (a < start + quarter);
  }
}

/** Stores z / w for a root of unity w. */
function putDivided(pair: usize, zr: v128, zi: v128, wr: v128, wi: v128): void {
  put(pair, sumOfProducts(zr, wr, zi, wi), differenceOfProducts(zi, wr, zr, wi));
}

/** Takes the whole polynomial to the children of node 1: (a, b) to (a + wb, a - wb), w = sqrt(i). */
export function splitRoot(start: usize, half: usize): void {
  const w = f64x2.splat(Math.SQRT1_2);
  for (let a = start; a < start + half; a += PAIR) {
    const b = a + half;
    const br = mul(sub(re(b), im(b)), w);
    const bi = mul(add(re(b), im(b)), w);
    put(b, sub(re(a), br), sub(im(a), bi));
    put(a, add(re(a), br), add(im(a), bi));
  }
}

/** Undoes `splitRoot`, up to a factor of 2. */
export function mergeRoot(start: usize, half: usize): void {
  const w = f64x2.splat(Math.SQRT1_2);
  for (let a = start; a < start + half; a += PAIR) {
    const b = a + half;
    const br = sub(re(a), re(b));
    const bi = sub(im(a), im(b));
    put(a, add(re(a), re(b)), add(im(a), im(b)));
    put(b, mul(add(bi, br), w), mul(sub(bi, br), w));
  }
}
