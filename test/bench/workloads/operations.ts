import { BigInteger } from "../../../generated/big-number/index.js";
import { digits } from "../inputs.js";
import { type Contestant, emit } from "../race.js";

/** One operation on integers that are already parsed. */
interface Operation {
  /** How many times longer than the stated size the first operand is. */
  width?: number;
  numsmith(a: BigInteger, b: BigInteger, text: string): unknown;
  bigint?(a: bigint, b: bigint, text: string): unknown;
}

export const OPERATIONS: Record<string, Operation> = {
  parse: {
    numsmith: (_a, _b, text) => BigInteger.of(text),
    bigint: (_a, _b, text) => BigInt(text),
  },
  print: { numsmith: (a) => a.toString(), bigint: (a) => a.toString() },
  add: { numsmith: (a, b) => a.plus(b), bigint: (a, b) => a + b },
  multiply: { numsmith: (a, b) => a.multipliedBy(b), bigint: (a, b) => a * b },
  divide: { width: 2, numsmith: (a, b) => a.quotient(b), bigint: (a, b) => a / b },
  sqrt: { width: 2, numsmith: (a) => a.sqrt() },
  gcd: { numsmith: (a, b) => a.gcd(b) },
};

export function operands(name: string, size: number): [string, string] {
  return [digits(size * (OPERATIONS[name].width ?? 1)), digits(size)];
}

/** The operation on these operands, ready to be called. */
export function prepared(name: string, [a, b]: [string, string]): () => unknown {
  const [x, y] = [BigInteger.of(a), BigInteger.of(b)];
  const { numsmith } = OPERATIONS[name];
  return () => numsmith(x, y, a);
}

/** Ours, and then `bigint` if it has the operation. */
export function contestants(name: string, [a, b]: [string, string]): Contestant[] {
  const ours = prepared(name, [a, b]);
  const field = [{ name: "numsmith", run: () => emit(ours()) }];
  const { bigint } = OPERATIONS[name];
  if (bigint === undefined) return field;
  const [x, y] = [BigInt(a), BigInt(b)];
  return [...field, { name: "bigint", run: () => emit(bigint(x, y, a)) }];
}
