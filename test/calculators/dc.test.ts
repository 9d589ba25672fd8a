import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { CalculatorError, dc } from "../../calculators/index.js";
import { failure, lines } from "./helpers.js";

describe("commands", () => {
  test.each([
    ["2 3+p 4*p 6-p 4/p 2%p 3 4^p", "5 20 14 3 1 81"],
    ["17 5~f", "2 3"],
    ["2 100 7|p 3k 2vp", "2 1.414"],
    ["_1.5p _p _2bp 2.7$p 2.789 1@p 1.5 2Hp 15 3hp", "-1.5 1.5 2 2 2.7 150 .015"],
    ["1.2.3 1e3 5e_1 f", ".5 1000 .3 1.2"],
    ["1 1Gp 1 2(p 1 2)p 2 2{p 2 1}p 0Np 1 0Mp 1 0mp", "1 0 1 1 0 1 0 1"],
    ["1 2 3 rf c zp 4d+p R p", "2 3 1 0 8 0"],
    ["16i FFp Ai 2o 5p Ao Ip Op 2.9k Kp", "255 101 10 10 2"],
    ["Tp Up Wp glp gxp gzp", "16 1000000000 18446744073709551615 69 0 0"],
    ["1.50Zp 1.50Xp [abc]Zp [abc]Xp 1up 1tp [a]tp", "3 2 3 0 1 0 1"],
    ["lap 1sa 2Sa yap Lap lap", "0 2 2 1"],
    ["[x]3:a 3;ap 1;ap Yap lap", "x 0 4 0"],
    ["1p # 2p\n3p", "1 3"],
    ["J' r j' Gp 1\"p", "1 0"],
  ])("%s", (program, expected) => {
    expect(dc(program)).toBe(lines(expected));
  });

  test("strings and bytes", () => {
    expect(dc("0ap 256an glp")).toBe("\0\n\x0069\n");
    expect(dc("[a[b]\\]\\\\]p [é]n 1n 16706P [yes]aP 321aP 0aZp")).toBe("a[b]]\\\né1AByA0\n");
  });

  test("extended registers", () => {
    const program = "1s total 2s t lt l total f [[no]p]s no 1 2= total e no";
    expect(dc(program, { extendedRegisters: true })).toBe(lines("1 2 no"));
    expect(dc("7s l p")).toBe("7\n");
  });
});

describe("macros", () => {
  test.each([
    ["=", "n y n"],
    ["!=", "y n y"],
    [">", "y n n"],
    ["!>", "n y y"],
    ["<", "n n y"],
    ["!<", "y y n"],
  ])("%s compares the top with the second", (test, expected) => {
    const cases = ["1 2", "2 2", "3 2"].map((operands) => `${operands}${test}yen`);
    expect(dc(`[[y]p]sy [[n]p]sn ${cases.join(" ")}`)).toBe(lines(expected));
  });

  test.each([
    ["[1p]x 2xp", "1 2"],
    ["[[1p q 2p]x 3p]x 4p", "1 4"],
    ["[[[1p q]x]x 2p]x 3p", "1 2 3"],
    ["[1p q]x 2p", "1"],
    ["[[[2Q 1p]x 2p]x 3p]x 0Q 4p", "3 4"],
    [",p [[,p]x]x [,Q]x 9p", "1 3"],
    ["[d1-d1<f*]sf 20lfxp", "2432902008176640000"],
    ["0[1+d1500000>a]dsaxp", "1500000"],
  ])("%s", (program, expected) => {
    expect(dc(program)).toBe(lines(expected));
  });

  test("? runs a line of input", () => {
    expect(dc("[?p]x ?p", { input: "2 3+\n4*\n" })).toBe(lines("5 20"));
    expect(failure(() => dc("?", { input: "[?]x\n1\n" })).status).toBe(3);
  });
});

describe("errors", () => {
  test.each([
    ["1 0/", 1, "zero"],
    ["_1v", 1, "negative"],
    ["7 999999999999^", 1, "digits"],
    ["w", 2, "'w' is not a command"],
    ["[w]x", 2, "in a macro"],
    ["[open", 2, "the string has no end"],
    ["1s\n", 2, "expected a register"],
    [".", 2, "a number needs a digit"],
    ["1+", 3, "too few values"],
    ["3sa 1 1=a", 3, "the register holds no macro"],
    ["La", 3, "the register has too few values"],
    ["[a]1+", 3, "a string is not a number"],
    ["17i", 3, "ibase must be from 2 to 16"],
    ["[lax1]dsax", 3, "recursion"],
    ["1[ddddddddddddddddlax]dsax", 3, "the stack has more than"],
  ])("%s", (program, status, reason) => {
    expect(failure(() => dc(program))).toMatchObject({
      status,
      reason: expect.stringContaining(reason),
    });
  });

  test("an error in a macro is reported where the macro was started", () => {
    expect(failure(() => dc("[+]sa\n1p\nlax"))).toMatchObject({
      message: "<program>:3: runtime error: the stack has too few values",
      output: "1\n",
    });
  });

  test("any text without a loop gives output or a CalculatorError", () => {
    const characters = fc.constantFrom(..."12A._e []\\\n+-*/%~|v$GN(MpnPfcrRaqQZXz,sSL:;yY!<=?g#");
    fc.assert(
      fc.property(fc.string({ unit: characters }), (program) => {
        try {
          dc(`1 2 [3] 4 5 ${program}`);
        } catch (error) {
          expect(error).toBeInstanceOf(CalculatorError);
        }
      }),
      { seed: 3, numRuns: 3000 },
    );
  });
});
