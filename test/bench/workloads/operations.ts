import { BigInteger } from "../../../generated/big-number/index.js";
import { digits } from "../inputs.js";
import { type Contestant, emit } from "../race.js";

/** One operation on integers that are already parsed. */
interface Operation {
  /** How many times longer than the stated size the first operand is. */
  width?: number;
  /** It rests on long products, which the vector kernel takes. */
  multiplies?: true;
  numsmith(a: BigInteger, b: BigInteger, text: string, type: typeof BigInteger): unknown;
  bigint?(a: bigint, b: bigint, text: string): unknown;
}

export const OPERATIONS: Record<string, Operation> = {
  parse: {
    numsmith: (_a, _b, text, type) => type.of(text),
    bigint: (_a, _b, text) => BigInt(text),
  },
  print: { numsmith: (a) => a.toString(), bigint: (a) => a.toString() },
  add: { numsmith: (a, b) => a.plus(b), bigint: (a, b) => a + b },
  multiply: { multiplies: true, numsmith: (a, b) => a.multipliedBy(b), bigint: (a, b) => a * b },
  divide: {
    width: 2,
    multiplies: true,
    numsmith: (a, b) => a.quotient(b),
    bigint: (a, b) => a / b,
  },
  sqrt: { width: 2, multiplies: true, numsmith: (a) => a.sqrt() },
  gcd: { multiplies: true, numsmith: (a, b) => a.gcd(b) },
};

export function operands(name: string, size: number): [string, string] {
  return [digits(size * (OPERATIONS[name].width ?? 1)), digits(size)];
}

/** The operation on these operands, ready to be called. */
export function prepared(name: string, [a, b]: [string, string], type = BigInteger): () => unknown {
  const [x, y] = [type.of(a), type.of(b)];
  const { numsmith } = OPERATIONS[name];
  return () => numsmith(x, y, a, type);
}

/** Ours on limbs, ours on `bigint`, and then bare `bigint` if it has the operation. */
export function contestants(
  name: string,
  [a, b]: [string, string],
  onBigint: typeof BigInteger,
): Contestant[] {
  const [first, second] = [BigInteger, onBigint].map((type) => prepared(name, [a, b], type));
  const field = [
    { name: "limbs", run: () => emit(first()) },
    { name: "the bigint back end", run: () => emit(second()) },
  ];
  const { bigint } = OPERATIONS[name];
  if (bigint === undefined) return field;
  const [x, y] = [BigInt(a), BigInt(b)];
  return [...field, { name: "bigint", run: () => emit(bigint(x, y, a)) }];
}
