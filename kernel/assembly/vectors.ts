// A polynomial with complex coefficients is held in pairs of them, a0 + a1 t. Each pair is a vector
// of both real parts and then a vector of both imaginary parts.

export const PAIR: usize = 32;

export function re(pair: usize): v128 {
  return v128.load(pair);
}

export function im(pair: usize): v128 {
  return v128.load(pair, 16);
}

export function put(pair: usize, real: v128, imaginary: v128): void {
  v128.store(pair, real);
  v128.store(pair, imaginary, 16);
}

export function add(a: v128, b: v128): v128 {
  return f64x2.add(a, b);
}

export function sub(a: v128, b: v128): v128 {
  return f64x2.sub(a, b);
}

export function mul(a: v128, b: v128): v128 {
  return f64x2.mul(a, b);
}

/** a b + c d, which is one part of a complex product. */
export function sumOfProducts(a: v128, b: v128, c: v128, d: v128): v128 {
  return f64x2.add(f64x2.mul(a, b), f64x2.mul(c, d));
}

/** a b - c d, which is the other. */
export function differenceOfProducts(a: v128, b: v128, c: v128, d: v128): v128 {
  return f64x2.sub(f64x2.mul(a, b), f64x2.mul(c, d));
}

/** The first lanes of a and b. */
export function firsts(a: v128, b: v128): v128 {
  return f64x2.shuffle(a, b, 0, 2);
}

/** The second lanes of a and b. */
export function seconds(a: v128, b: v128): v128 {
  return f64x2.shuffle(a, b, 1, 3);
}

/** One value in both lanes. */
export function both(value: f64): v128 {
  return f64x2.splat(value);
}

/** The sum of the lanes. */
export function total(a: v128): f64 {
  return f64x2.extract_lane(a, 0) + f64x2.extract_lane(a, 1);
}
