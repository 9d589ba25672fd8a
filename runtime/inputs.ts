/** Types that callers see. This file imports nothing, so that a package's declarations stay few. */

/** Text, a `bigint`, a safe integer, or a number of any numsmith package. */
export type Operand = string | bigint | number | { toExactString(): string };

/** Gives `count` random bytes. */
export type ByteSource = (count: number) => Uint8Array;
