import { merge, mergeRoot, split, splitRoot } from "./butterflies";
import { rootsOf } from "./roots";
import {
  add,
  differenceOfProducts,
  firsts,
  im,
  PAIR,
  put,
  re,
  seconds,
  sumOfProducts,
} from "./vectors";

/** Two blocks of this size fit in the first-level cache, so their passes can be made one by one. */
const CACHED_SIZE: usize = 16384;

/**
 * Replaces x by x * y modulo t^N - i, times the number of pairs, and overwrites y, which may be x.
 * Their size is a power of two, of 8 pairs or more.
 */
export function convolve(x: usize, y: usize, size: usize): void {
  // Each pass does two levels. An odd level is done first, alone.
  if (ctz(size / PAIR) & 1) {
    const half = size >> 1;
    splitRoot(x, half);
    if (y !== x) splitRoot(y, half);
    convolveBlock(x, y, half, 2);
    convolveBlock(x + half, y + half, half, 3);
    mergeRoot(x, half);
  } else {
    convolveBlock(x, y, size, 1);
  }
}

/** Goes depth first, so that a block is split, multiplied and merged while it is in the cache. */
function convolveBlock(x: usize, y: usize, size: usize, node: usize): void {
  if (size > CACHED_SIZE) {
    const quarter = size >> 2;
    split(x, x + size, size, node);
    if (y !== x) split(y, y + size, size, node);
    for (let k: usize = 0; k < 4; k++) {
      convolveBlock(x + k * quarter, y + k * quarter, quarter, node * 4 + k);
    }
    merge(x, x + size, size, node);
    return;
  }
  let block = size;
  for (; block > PAIR; block >>= 2, node <<= 2) {
    split(x, x + size, block, node);
    if (y !== x) split(y, y + size, block, node);
  }
  multiplyLeaves(x, y, size, node >> 2);
  while (block < size) {
    block <<= 2;
    node >>= 2;
    merge(x, x + size, block, node);
  }
}

/** Multiplies pair by pair. Each four are the grandchildren of one node, the first of `node`. */
function multiplyLeaves(x: usize, y: usize, size: usize, node: usize): void {
  const signs = f64x2(1, -1);
  for (let at: usize = 0; at < size; at += PAIR * 4, node++) {
    let wr = f64x2.mul(v128.load64_splat(rootsOf(node)), signs);
    let wi = f64x2.mul(v128.load64_splat(rootsOf(node), 8), signs);
    for (let k: usize = at; k < at + PAIR * 4; k += PAIR * 2) {
      multiplyTwo(x + k, y + k, wr, wi);
      const turned = f64x2.neg(wi);
      wi = wr;
      wr = turned;
    }
  }
}

/**
 * Modulo t^2 - w, (a + bt)(c + dt) is (ac + w bd) + (ad + bc) t. This does two such products,
 * one in each lane.
 */
function multiplyTwo(x: usize, y: usize, wr: v128, wi: v128): void {
  const ar = firsts(re(x), re(x + PAIR));
  const br = seconds(re(x), re(x + PAIR));
  const ai = firsts(im(x), im(x + PAIR));
  const bi = seconds(im(x), im(x + PAIR));
  const cr = firsts(re(y), re(y + PAIR));
  const dr = seconds(re(y), re(y + PAIR));
  const ci = firsts(im(y), im(y + PAIR));
  const di = seconds(im(y), im(y + PAIR));
  const bdr = differenceOfProducts(br, dr, bi, di);
  const bdi = sumOfProducts(br, di, bi, dr);
  const lowRe = add(differenceOfProducts(ar, cr, ai, ci), differenceOfProducts(wr, bdr, wi, bdi));
  const lowIm = add(sumOfProducts(ar, ci, ai, cr), sumOfProducts(wr, bdi, wi, bdr));
  const highRe = add(differenceOfProducts(ar, dr, ai, di), differenceOfProducts(br, cr, bi, ci));
  const highIm = add(sumOfProducts(ar, di, ai, dr), sumOfProducts(br, ci, bi, cr));
  put(x, firsts(lowRe, highRe), firsts(lowIm, highIm));
  put(x + PAIR, seconds(lowRe, highRe), seconds(lowIm, highIm));
}
