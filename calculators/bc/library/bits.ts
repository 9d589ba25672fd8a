import { Num, roomy } from "../../numbers.js";
import { ONE } from "../../values.js";

type BitFunctions = Record<string, (...args: Num[]) => Num>;

/** The widths, in bytes, that have functions of their own: `bnot8` to `bnot64`. */
export const WIDTHS: readonly number[] = [1, 2, 4, 8];

/** The least power of two of bytes that holds this many bits. */
function bytesFor(bits: number): number {
  let bytes = 1;
  while (bytes * 8 < bits) bytes *= 2;
  return bytes;
}

/** The bits that the whole part of x needs in two's complement, with its sign. */
export function signedBits(x: Num): number {
  const whole = x.trunc();
  return (whole.isNegative() ? whole.add(ONE) : whole).bitLength() + 1;
}

export function unsignedBytes(x: Num): number {
  return bytesFor(x.bitLength());
}

export function signedBytes(x: Num): number {
  return bytesFor(signedBits(x));
}

/** The unsigned number that has the bits of x, cut to this many bytes if x is negative. */
export function twosComplement(x: Num, bytes: number): Num {
  return x.isNegative()
    ? not(x, bytes * 8)
        .add(ONE)
        .lowBits(bytes * 8)
    : x.trunc();
}

function not(x: Num, bits: number): Num {
  return ONE.shiftBits(bits).sub(ONE).sub(x.lowBits(bits));
}

function reverse(x: Num, bits: number): Num {
  const length = Math.ceil(bits / 8);
  const bytes = x.lowBits(bits).toBytes(length).reverse().map(reverseByte);
  return roomy(() => Num.fromBytes(bytes).shiftBits(bits - length * 8));
}

function reverseByte(byte: number): number {
  let reversed = 0;
  for (let bit = 0; bit < 8; bit++) reversed = (reversed << 1) | ((byte >> bit) & 1);
  return reversed;
}

function rotate(x: Num, places: Num, bits: number, direction: "left" | "right"): Num {
  const value = x.lowBits(bits);
  if (bits === 0) return value;
  const turn = places.abs().trunc().modexp(ONE, bits).toCount();
  const left = direction === "left" ? turn : bits - turn;
  return value
    .lowBits(bits - left)
    .shiftBits(left)
    .add(value.shiftBits(left - bits));
}

function bitsIn(bytes: Num): number {
  return bytes.toCount() * 8;
}

/** The bitwise functions. They read each argument as its truncated absolute value. */
export function bitFunctions(): BitFunctions {
  const functions: BitFunctions = {
    band: (a, b) => a.bitAnd(b),
    bor: (a, b) => a.bitOr(b),
    bxor: (a, b) => a.bitXor(b),
    bshl: (a, places) => a.shiftBits(places.toCount()),
    bshr: (a, places) => a.shiftBits(-places.toCount()),
    bunrev: (marked) => reverse(marked, Math.max(marked.bitLength() - 1, 0)),
    ubytes: (x) => new Num(unsignedBytes(x)),
    sbytes: (x) => new Num(signedBytes(x)),
    s2u: (x) => twosComplement(x, signedBytes(x)),
    s2un: (x, bytes) => twosComplement(x, bitsIn(bytes) / 8),
    bnotn: (x, bytes) => not(x, bitsIn(bytes)),
    brevn: (x, bytes) => reverse(x, bitsIn(bytes)),
    bmodn: (x, bytes) => x.lowBits(bitsIn(bytes)),
    broln: (x, places, bytes) => rotate(x, places, bitsIn(bytes), "left"),
    brorn: (x, places, bytes) => rotate(x, places, bitsIn(bytes), "right"),
  };
  const addFamily = (suffix: string, bitsOf: (x: Num) => number): void => {
    functions[`bnot${suffix}`] = (x) => not(x, bitsOf(x));
    functions[`brev${suffix}`] = (x) => reverse(x, bitsOf(x));
    functions[`brol${suffix}`] = (x, places) => rotate(x, places, bitsOf(x), "left");
    functions[`bror${suffix}`] = (x, places) => rotate(x, places, bitsOf(x), "right");
  };
  addFamily("", (x) => unsignedBytes(x) * 8);
  for (const bits of WIDTHS.map((bytes) => bytes * 8)) {
    addFamily(`${bits}`, () => bits);
    functions[`bmod${bits}`] = (x) => x.lowBits(bits);
  }
  return functions;
}
