import { spawnSync } from "node:child_process";
import { buildSync } from "esbuild";
import { afterEach, beforeEach, describe, expect, test } from "vitest";
import * as bcl from "../../generated/bcl/index.js";

const { BclError, bcl_err: errorOf, bcl_parse: n, bcl_string: text } = bcl;
const { BCL_ERROR_NONE, BCL_ERROR_INVALID_NUM, BCL_ERROR_INVALID_CONTEXT } = BclError;

let context: bcl.BclContext;

beforeEach(() => {
  bcl.bcl_start();
  bcl.bcl_init();
  context = bcl.bcl_ctxt_create();
  bcl.bcl_pushContext(context);
});

afterEach(() => {
  bcl.bcl_free();
  bcl.bcl_end();
});

const withCode = (code: number) => expect.objectContaining({ name: "BclException", code });

test("the codes are in the order of the C header", () => {
  const names =
    "NONE INVALID_NUM INVALID_CONTEXT SIGNAL MATH_NEGATIVE MATH_NON_INTEGER MATH_OVERFLOW " +
    "MATH_DIVIDE_BY_ZERO PARSE_INVALID_STR FATAL_ALLOC_ERR FATAL_UNKNOWN_ERR";
  expect(Object.entries(BclError)).toEqual(
    names.split(" ").map((name, code) => [`BCL_ERROR_${name}`, code]),
  );
});

describe("handles", () => {
  test("a consumed or freed handle never reaches a later number", () => {
    const [consumed, freed] = [n("1"), n("2")];
    text(consumed);
    bcl.bcl_num_free(freed);
    const later = Array.from({ length: 1000 }, () => n("7"));
    for (const stale of [consumed, freed]) {
      bcl.bcl_num_free(stale);
      expect(errorOf(stale)).toBe(BCL_ERROR_INVALID_NUM);
      expect(errorOf(bcl.bcl_sqrt(stale))).toBe(BCL_ERROR_INVALID_NUM);
      expect(bcl.bcl_copy(stale, later[0])).toBe(BCL_ERROR_INVALID_NUM);
      expect(() => text(stale)).toThrow(withCode(BCL_ERROR_INVALID_NUM));
    }
    expect(new Set(later.map((one) => text(one)))).toEqual(new Set(["7"]));
  });

  test("a handle of another context is refused, and survives", () => {
    const outer = n("5");
    bcl.bcl_pushContext(bcl.bcl_ctxt_create());
    expect(errorOf(bcl.bcl_add(outer, n("1")))).toBe(BCL_ERROR_INVALID_NUM);
    bcl.bcl_popContext();
    expect(text(outer)).toBe("5");
  });

  test("one handle may be every operand", () => {
    const three = n("3");
    expect(text(bcl.bcl_pow_keep(three, three))).toBe("27");
    expect(text(bcl.bcl_modexp(three, three, three))).toBe("0");
    expect(errorOf(three)).toBe(BCL_ERROR_INVALID_NUM);
  });

  test("an inner error comes out of a nested expression, which still consumes its operands", () => {
    const operands = ["2", "1", "0", "4"].map((one) => n(one));
    const [a, b, c, d] = operands;
    const result = bcl.bcl_add(bcl.bcl_mul(a, bcl.bcl_div(b, c)), bcl.bcl_sqrt(d));
    expect(errorOf(result)).toBe(BclError.BCL_ERROR_MATH_DIVIDE_BY_ZERO);
    expect(operands.map((one) => errorOf(one))).toEqual(operands.map(() => BCL_ERROR_INVALID_NUM));
    expect(() => text(result)).toThrow(withCode(BclError.BCL_ERROR_MATH_DIVIDE_BY_ZERO));
  });

  test("both results of a failed divmod carry the error", () => {
    const codes = bcl.bcl_divmod(n("x"), n("1")).map((one) => errorOf(one));
    expect(codes).toEqual(Array(2).fill(BclError.BCL_ERROR_PARSE_INVALID_STR));
  });

  test.each([0, 1.5, -99, Number.NaN, "1", null, undefined, {}])("%o is no handle", (input) => {
    expect(errorOf(bcl.bcl_dup(input as never))).toBe(BCL_ERROR_INVALID_NUM);
  });

  test("changing a number leaves its copies alone", () => {
    const original = n("1.25");
    const [twin, copy] = [bcl.bcl_dup(original), bcl.bcl_num_create()];
    expect(bcl.bcl_copy(copy, original)).toBe(BCL_ERROR_NONE);
    bcl.bcl_num_setNeg(original, true);
    expect(bcl.bcl_num_setScale(original, 1)).toBe(BCL_ERROR_NONE);
    bcl.bcl_one(twin);
    expect([original, twin, copy].map((one) => text(one))).toEqual(["-1.2", "1", "1.25"]);
  });

  test("ten million consuming operations fit in a heap of 16 MB", () => {
    const contents = `
      import * as bcl from "./generated/bcl/index.js";
      bcl.bcl_pushContext(bcl.bcl_ctxt_create());
      const one = bcl.bcl_parse("1");
      let sum = bcl.bcl_num_create();
      for (let i = 0; i < 1e7; i++) sum = bcl.bcl_add(sum, bcl.bcl_dup(one));
      console.log(bcl.bcl_string(sum));`;
    const { outputFiles } = buildSync({
      stdin: { contents, resolveDir: process.cwd() },
      bundle: true,
      write: false,
    });
    const { stdout } = spawnSync(process.execPath, ["--max-old-space-size=16"], {
      input: outputFiles[0].text,
      encoding: "utf8",
    });
    expect(stdout).toBe("10000000\n");
  }, 60_000);
});

describe("contexts", () => {
  test("each has its own scale and bases", () => {
    const inner = bcl.bcl_ctxt_create();
    bcl.bcl_ctxt_setScale(inner, 2);
    bcl.bcl_ctxt_setIbase(inner, 99);
    bcl.bcl_pushContext(inner);
    expect(text(bcl.bcl_div(n("10"), n("5")))).toBe("7.20");
    bcl.bcl_popContext();
    expect(bcl.bcl_context()).toBe(context);
    expect(text(bcl.bcl_div(n("10"), n("4")))).toBe("2");
  });

  test("without a current context, numbers carry that error", () => {
    bcl.bcl_popContext();
    bcl.bcl_popContext();
    expect(bcl.bcl_context()).toBeUndefined();
    const orphan = n("1");
    expect(errorOf(orphan)).toBe(BCL_ERROR_INVALID_CONTEXT);
    bcl.bcl_pushContext(context);
    expect(errorOf(orphan)).toBe(BCL_ERROR_INVALID_CONTEXT);
  });

  test("freeing the numbers keeps the context, and freeing the context does not", () => {
    const number = n("1");
    bcl.bcl_ctxt_freeNums(context);
    expect([errorOf(number), errorOf(n("2"))]).toEqual([BCL_ERROR_INVALID_NUM, BCL_ERROR_NONE]);
    bcl.bcl_ctxt_free(context);
    expect(bcl.bcl_pushContext(context)).toBe(BCL_ERROR_INVALID_CONTEXT);
    expect(() => bcl.bcl_ctxt_scale(context)).toThrow(withCode(BCL_ERROR_INVALID_CONTEXT));
  });

  test("only the last user's bcl_free releases anything", () => {
    bcl.bcl_setLeadingZeroes(true);
    bcl.bcl_init();
    bcl.bcl_free();
    expect(text(n(".5"))).toBe("0.5");
    bcl.bcl_free();
    expect([bcl.bcl_context(), bcl.bcl_leadingZeroes()]).toEqual([undefined, false]);
  });
});

describe("limits", () => {
  test.each([
    [bcl.bcl_pow, "7", "999999999999"],
    [bcl.bcl_pow, "1", "18446744073709551616"],
    [bcl.bcl_lshift, "1", "999999999"],
    [bcl.bcl_rshift, "1", "18446744073709551615"],
  ])("%o of %s and %s overflows", (operation, a, b) => {
    expect(errorOf(operation(n(a), n(b)))).toBe(BclError.BCL_ERROR_MATH_OVERFLOW);
  });

  test("bigdig holds 64 bits", () => {
    expect(bcl.bcl_bigdig(bcl.bcl_bigdig2num(2n ** 64n - 1n))).toBe(2n ** 64n - 1n);
  });
});

describe("random numbers", () => {
  const draw = () => [bcl.bcl_rand_int(), text(bcl.bcl_ifrand(n("9".repeat(50)), 30))];

  test("a saved seed goes on from where it was saved", () => {
    const seed = bcl.bcl_rand_seed2num();
    const first = draw();
    expect(draw()).not.toEqual(first);
    expect(bcl.bcl_rand_seedWithNum_keep(seed)).toBe(BCL_ERROR_NONE);
    expect(draw()).toEqual(first);
    bcl.bcl_rand_seedWithNum(seed);
    bcl.bcl_rand_reseed();
    expect(draw()).not.toEqual(first);
  });

  test("a state of 0 is replaced, as in libbcl", () => {
    bcl.bcl_rand_seedWithNum(n("5"));
    expect(bcl.bcl_rand_int()).toBe(17014041170985418897n);
    bcl.bcl_rand_seed(new Uint8Array(bcl.BCL_SEED_SIZE));
    expect(text(bcl.bcl_rand_seed2num())).toMatch(/^\.138197721243864/);
  });

  test.each([7n, 10n ** 18n + 1n, 10n ** 19n, 2n ** 64n - 1n])(
    "the bound %d takes one word",
    (bound) => {
      bcl.bcl_rand_seedWithNum(n("5"));
      expect(bcl.bcl_rand_bounded(bound)).toBe(17014041170985418897n % bound);
    },
  );

  test("the last bcl_free forgets the seed", () => {
    bcl.bcl_rand_seedWithNum(n("5"));
    bcl.bcl_free();
    expect(bcl.bcl_rand_int()).not.toBe(17014041170985418897n);
  });

  test("a seed of bytes is a state and then a sequence, the lowest byte first", () => {
    const seed = new Uint8Array(bcl.BCL_SEED_SIZE);
    [seed[15], seed[16], seed[17]] = [0x80, 1, 2];
    expect(bcl.bcl_rand_seed(seed)).toBe(BCL_ERROR_NONE);
    expect(bcl.bcl_cmp(bcl.bcl_rand_seed2num(), n("513.5"))).toBe(0);
    expect(bcl.bcl_rand_seed(seed.subarray(1))).toBe(BCL_ERROR_INVALID_NUM);
  });
});
