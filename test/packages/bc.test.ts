import fc from "fast-check";
import { afterAll, expect, test } from "vitest";
import { BcValue, MathError, setNotation, setScale } from "../../generated/bc/index.js";
import * as bcl from "../../generated/bcl/index.js";

const context = bcl.bcl_ctxt_create();
bcl.bcl_pushContext(context);
afterAll(() => bcl.bcl_ctxt_free(context));

function outcome(compute: () => string) {
  try {
    return compute();
  } catch (error) {
    if (error instanceof MathError || error instanceof bcl.BclException) return "an error";
    throw error;
  }
}

test.each([
  ["add", bcl.bcl_add],
  ["sub", bcl.bcl_sub],
  ["mul", bcl.bcl_mul],
  ["div", bcl.bcl_div],
  ["mod", bcl.bcl_mod],
  ["pow", bcl.bcl_pow],
  ["lshift", bcl.bcl_lshift],
  ["rshift", bcl.bcl_rshift],
] as const)("%s reads, computes and writes as bcl does", (name, twin) => {
  const left = fc.stringMatching(/^-?[0-9A-F]{1,20}(\.[0-9A-F]{0,12})?$/);
  const right = fc.stringMatching(/^-?[0-9A-F]{1,2}(\.[05]{1,3})?$/);
  const settings = fc.tuple(fc.nat(30), fc.integer({ min: 2, max: 16 }), fc.nat(40));
  fc.assert(
    fc.property(left, right, settings, (a, b, [scale, ibase, obase]) => {
      setScale(scale);
      setNotation(ibase, obase, bcl.bcl_leadingZeroes(), bcl.bcl_digitClamp());
      bcl.bcl_ctxt_setScale(context, scale);
      bcl.bcl_ctxt_setIbase(context, ibase);
      bcl.bcl_ctxt_setObase(context, obase);
      expect(outcome(() => BcValue.parse(a)[name](BcValue.parse(b)).format())).toBe(
        outcome(() => bcl.bcl_string(twin(bcl.bcl_parse(a), bcl.bcl_parse(b)))),
      );
    }),
    { seed: 1 },
  );
});

test("the random words are those of the PCG64 reference generator", () => {
  // The state that the reference's demonstration reaches from seed 42 and sequence 54.
  const state = (54n * 2n + 1n + 42n) * 0x2360ed051fc65da44385df649fccf645n + 54n * 2n + 1n;
  setScale(128);
  new BcValue(BigInt.asUintN(128, state))
    .div(2n ** 128n)
    .add(54)
    .useAsSeed();
  expect([BcValue.rand(), BcValue.rand()].map((word) => BigInt(word.toString()))).toEqual([
    0x86b1da1d72062b68n,
    0x1304aa46c9853d39n,
  ]);
});
