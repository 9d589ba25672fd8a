import { initTRPC } from "@trpc/server";
import { Decimal } from "numsmith/decimal";

const t = initTRPC.create();
const router = t.router({
  withTax: t.procedure.input(Decimal).query(({ input }) => input.mul("1.19")),
});

const caller = router.createCaller({});
await caller.withTax("19.99"); // => 23.7881
await caller.withTax("abc").catch(({ code }) => code); // => BAD_REQUEST
