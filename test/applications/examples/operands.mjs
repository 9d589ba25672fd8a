import { Decimal as PrismaDecimal } from "@prisma/client-runtime-utils";
import Big from "big.js";
import BigNumber from "bignumber.js";
import DecimalJs from "decimal.js";
import { Decimal } from "numsmith/decimal";

const price = new Decimal(new PrismaDecimal("19.99"));
price.mul(new Big(3)).add(new BigNumber("1e-25")); // => 59.9700000000000000000000001
new DecimalJs(price.toJSON()); // => 19.99
price.add(new Date()); // throws TypeError
