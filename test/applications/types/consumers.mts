/** Compiles only if other libraries' types fit ours. */
import { Decimal as PrismaDecimal } from "@prisma/client-runtime-utils";
import type { StandardSchemaV1 } from "@standard-schema/spec";
import { initTRPC } from "@trpc/server";
import Big from "big.js";
import { BigNumber } from "bignumber.js";
import { Decimal as DecimalJs } from "decimal.js";
import { BigDecimal } from "numsmith/big-number";
import { Decimal, type Operand } from "numsmith/decimal";
import { Money } from "numsmith/money";
import { Wad } from "token";

const foreign = [new PrismaDecimal(1), new DecimalJs(1), new Big(1), new BigNumber(1)];
export const operands: Operand[] = foreign;
export const sums: Wad[] = foreign.map((one) => new Wad(one).plus(one));
export const prices: Money<"USD">[] = foreign.map((one) => new Money(one, "USD"));
// @ts-expect-error
new Decimal(new Date());
// @ts-expect-error
new Decimal([1]);
// @ts-expect-error
new Decimal({ toString: () => "1", toFixed: () => "1" });

export const schemas: StandardSchemaV1[] = [Decimal, BigDecimal, Money, Wad];
export const output: StandardSchemaV1.InferOutput<typeof BigDecimal> = BigDecimal.of(1);

const t = initTRPC.create();
const router = t.router({ twice: t.procedure.input(Wad).query(({ input }) => input.plus(input)) });
export const twice: Promise<Wad> = router.createCaller({}).twice("1.5");
// @ts-expect-error
router.createCaller({}).twice(true);

const shop = t.router({ pay: t.procedure.input(Money).query(({ input }) => input.currency) });
shop.createCaller({}).pay("1.50 USD");
// @ts-expect-error
shop.createCaller({}).pay(150);

export const narrowed = (input: unknown): Wad | undefined => (Wad.is(input) ? input : undefined);
