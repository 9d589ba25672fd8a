import { bcdiv, bcmul, bcpowmod } from "../../../generated/bcmath/index.js";
import { digits } from "../inputs.js";
import { type Contestant, emit } from "../race.js";

export function multiplyText(size: number): Contestant[] {
  const [a, b] = [digits(size), digits(size)];
  return [
    { name: "numsmith", run: () => emit(bcmul(a, b, 0)) },
    { name: "bigint", run: () => emit(`${BigInt(a) * BigInt(b)}`) },
  ];
}

export function divideText(dividend: number, divisor: number): Contestant[] {
  const [a, b] = [digits(dividend), digits(divisor)];
  return [
    { name: "numsmith", run: () => emit(bcdiv(a, b, 0)) },
    { name: "bigint", run: () => emit(`${BigInt(a) / BigInt(b)}`) },
  ];
}

export function modularPower(bits: number): Contestant[] {
  const operand = () => BigInt.asUintN(bits, BigInt(digits(bits))) | (1n << BigInt(bits - 1)) | 1n;
  const [a, e, m] = [`${operand()}`, `${operand()}`, `${operand()}`];
  return [
    { name: "numsmith", run: () => emit(bcpowmod(a, e, m, 0)) },
    { name: "bigint", run: () => emit(`${squareAndMultiply(BigInt(a), BigInt(e), BigInt(m))}`) },
  ];
}

function squareAndMultiply(base: bigint, exponent: bigint, modulus: bigint): bigint {
  let result = 1n;
  for (const bit of exponent.toString(2)) {
    result = (result * result) % modulus;
    if (bit === "1") result = (result * base) % modulus;
  }
  return result;
}
