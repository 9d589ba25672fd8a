import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { bc, CalculatorError } from "../../calculators/index.js";
import { failure, lines } from "./helpers.js";
import { randomProgram } from "./random-program.js";

describe("expressions", () => {
  test.each([
    ["1 + 2 * 3 ^ 2", "19"],
    ["-2 ^ 2; 2 ^ 3 ^ 2; 10 - 3 - 2", "4 512 5"],
    ["1 + 0.00; 1.5 * 1.5; 7 / 2; -7 % 2", "1.00 2.2 3 -1"],
    ["scale = 3; 1 / 3; 7 % 3; 2 ^ -2; sqrt(2)", ".333 .001 .250 1.414"],
    ["scale = 2; 1.5 + 13 ^ -9", "1.5"],
    ["-2.7$; 2.789 @ 1; 2 @ 2; 1.5 << 2; 15 >> 3; 1 << 1 + 1", "-2 2.7 2.00 150 .015 100"],
    ["!0; !2.5; !0 + 1; 2 && 3; 0 || 0; 1 < 2 < 2", "1 0 2 1 0 1"],
    ["0 && (x = 5); x", "0 5"],
    ["x = 3 < 2; x", "0 3"],
    ["x = 5; (x += 1); x *= 2; x ^= 2; x %= 100; x <<= 1; x @= 1; x", "6 440.0"],
    ["x = 1.5; x++; ++x; x--; --x", "1.5 3.5 3.5 1.5"],
    ["a[i++] = i++; a[0]; i; a[i++] += 4; a[2]; a[2]++; ++a[2]; i", "1 2 4 4 6 3"],
    ["x = 1; x + (x = 5); x += x++; x", "6 10"],
    ["x = y = z + 2; y = x++; x; y; for (x; i < 1; i--) i += 2; i", "3 2 1"],
    ["7; last + 1; . * 2; last = 3; .", "7 8 16 3"],
    ['length(0); length(.0012); length(0.000); length(12.50); length("four")', "1 2 3 4 4"],
    ["length(a[]); a[4] = 1; length(a[]); x = a[9]; length(a[])", "0 5 10"],
    ["scale(1.250); abs(-.5); modexp(2, 100, 7); modexp(5, 0, 1)", "3 .5 2 1"],
    ["divmod(17, 5, r[]); r[0]", "3 2"],
    ["maxibase(); maxobase(); maxrand()", "36 1000000000 18446744073709551615"],
    ["line_length(); global_stacks(); leading_zero()", "69 0 0"],
    ["a[\n1\n] = 2; abs(\na[1]\n)", "2"],
    ["1 /* two\nlines */ + \\\n 2 # and more\n12\\\n  34", "3 1234"],
  ])("%s", (program, expected) => {
    expect(bc(program)).toBe(lines(expected));
  });

  test("a sum may have any number of terms", () => {
    expect(bc(Array(50_000).fill("1.5").join("+"))).toBe("75000.0\n");
  });
});

describe("bases and notation", () => {
  test.each([
    ["ibase = 16; FF; .8; ibase = A; 10", "255 .5 10"],
    ["ibase = 2; Z; 12", "35 4"],
    ["define f() { return 10 }; f(); ibase = 8; f()", "10 8"],
    ["1.5e3; 15e-3; ibase = 16; FFeA", "1500 .015 2550000000000"],
    ["obase = 16; -255.5; obase = 2; .75", "-FF.8 .1100000"],
    ["obase = 0; 1230; -.0045; 7", "1.230e3 -4.5e-3 7e0"],
    ["obase = 1; 12300; .0045; .1; 0", "12.300e3 4.5e-3 100e-3 0"],
  ])("%s", (program, expected) => {
    expect(bc(program)).toBe(lines(expected));
  });

  test("options set the starting state", () => {
    expect(bc("10 / 3", { scale: 1, ibase: 16, obase: 100 })).toBe(" 05.30\n");
    expect(bc("ibase = 2; 12; 0A", { digitClamp: true })).toBe(lines("4 1"));
    expect(bc(".5; -.5; 0", { leadingZeroes: true })).toBe(lines("0.5 -0.5 0"));
    expect(bc("scale; ibase; .5")).toBe(lines("0 10 .5"));
  });

  test("numbers wrap, strings do not, and a last digit takes the backslash's place", () => {
    const options = { lineLength: 6 };
    expect(bc("12345; 123456", options)).toBe("12345\n1234\\\n56\n");
    expect(bc("print 12345", options)).toBe("1234\\\n5");
    expect(bc('"ab"; 1234; "abcdefg"; 1', options)).toBe("ab12\\\n34\nabcdefg\\\n1\n");
    expect(bc("10 ^ 100", { lineLength: 0 })).toBe(`1${"0".repeat(100)}\n`);
  });

  test("printed numbers read back, in any line length", () => {
    const lengths = fc.integer({ min: 3, max: 80 });
    fc.assert(
      fc.property(fc.bigInt(), lengths, (value, lineLength) => {
        expect(bc(bc(`${value}`, { lineLength }), { lineLength: 0 })).toBe(`${value}\n`);
      }),
      { seed: 1 },
    );
  });
});

describe("statements", () => {
  test.each([
    ["if (0) 1 else 2\nif (0) 3\n\nelse if (0) 4; else\n5", "2 5"],
    ["if (1) if (0) 1 else 2", "2"],
    ["if (1) if (0) 1\nelse 2\nelse 3", "2"],
    ["if (0) if (0) 1\nelse 2\nelse 3", "3"],
    ["if (1) x = 1\nelse if (x) 2\nelse 3\nx", "1"],
    ["for (i = 0; i < 2; i++) if (i) 1\nelse 2", "2 1"],
    ["for (i = 0; i < 5; i++) { if (i == 1) continue; if (i == 3) break; i }", "0 2"],
    ["{ if (1) while (0)\n}\n1", "1"],
    ["for (;;) if (++i > 2) break; i", "3"],
    ["while (i < 2) { i += 1; while (1) break; i }; while (i--); i", "1 2 -1"],
    ["1; if (0) halt; 2; halt; 3", "1 2"],
    ["1; if (0) quit; 2", "1"],
    ["for (i = 0; i < 2; ++i) i; quit", "0 1"],
    ["1\ndefine f() {\nquit\n}\n2", "1"],
  ])("%s", (program, expected) => {
    expect(bc(program)).toBe(lines(expected));
  });

  test("strings", () => {
    expect(bc('"a\\n"; print "\\q\\t\\e\\\\\\z", 1 + 1, "\\n"')).toBe('a\\n"\t\\\\\\z2\n');
    expect(bc('s = "é\\n"; a[1] = s; print a[1]; s; is_string(s)')).toBe("é\né\n\n1\n");
    expect(bc('stream 16706.9, "\\n", -67, 0')).toBe("AB\\nC\0");
    expect(bc('a[0] = 328; a[1] = "ix"; asciify(a[]); asciify("yes")')).toBe("Hi\ny\n");
  });

  test("read() evaluates a line of input", () => {
    const program = "define f(x) { return x * 2 }; x = 4; read() + read()";
    expect(bc(program, { input: "f(x)\n1.5" })).toBe("9.5\n");
  });

  test("limits acts when it is read", () => {
    expect(bc("if (0) limits")).toContain("BC_SCALE_MAX     = 10000000\n");
  });

  test("a BOM and CRLF are not part of the program", () => {
    expect(bc('\uFEFF1\\\r\n2\r\n"a\r\n"')).toBe("12\na\n");
  });
});

describe("functions", () => {
  test.each([
    ["define f(x) { auto y; y = x; return g() }; define g() { return y }; y = 1; f(2); y", "2 1"],
    ["define f(a[], *b[]) { a[0] = 1; b[0] = 2 }; f(x[], y[]); x[0]; y[0]", "0 0 2"],
    ["define f(a[], b[]) { return a[0] - b[0] }; a[0] = 1; b[0] = 3; f(b[], a[])", "2"],
    ["define f(n) { auto a[]; a[0] += n; if (n) z = f(n - 1); return a[0] }; f(3)", "3"],
    ["define void f(x) { x }; f(1); for (f(2); 0; f(3));", "1 2"],
    ["define void(x)\n{\nreturn (x) + 1\n}\nvoid(1)", "2"],
    ["define f() { return }; f(); define f() { return () }; f()", "0 0"],
    ["define f(n) { if (n == 0) return 0; return 1 + f(n - 1) }; f(100000)", "100000"],
  ])("%s", (program, expected) => {
    expect(bc(program)).toBe(lines(expected));
  });

  test("global stacks", () => {
    const program = "define f() { scale = 5; obase = 2; return 1 / 2 }; f(); scale";
    expect(bc(program, { globalStacks: true })).toBe(lines(".50000 0"));
    expect(bc(program)).toBe(lines(".10000000000000000 101"));
  });

  test("under global stacks, only a function that sets the seed leaves its caller's alone", () => {
    const run = (body: string) =>
      bc(`define void f() { ${body} }; f(); rand()`, { globalStacks: true, seed: "1" });
    expect(run("seed = 9; x = rand()")).toBe(run(""));
    expect(run("x = rand()")).not.toBe(run(""));
  });

  test("a whole seed gives Howard's numbers", () => {
    expect(bc("seed = 5; rand()")).toBe("17014041170985418897\n");
    expect(bc("rand()", { seed: "5" })).toBe("17014041170985418897\n");
    expect(bc("seed = 0; seed")).toMatch(/^\.138197721243864/);
  });

  test("a function may take the name of a keyword that GNU bc lacks", () => {
    expect(bc("define abs(x) { if (x < 0) return abs(-x); return x + 1 }; abs(-2)")).toBe("3\n");
    expect(bc("define void rand(a, b) { a + b }; rand(1, 2)")).toBe("3\n");
  });

  test("a saved seed repeats its numbers", () => {
    const program = "s = seed; a = irand(10 ^ 40); s != seed; seed = s; a == irand(10 ^ 40)";
    expect(bc(program)).toBe(lines("1 1"));
    expect(bc("s = seed; irand(0); irand(1); s == seed")).toBe(lines("0 0 1"));
  });
});

describe("errors", () => {
  test.each([
    ["1 / 0", 1, "zero"],
    ["sqrt(-1)", 1, "negative"],
    ["2 ^ .5", 1, "integer"],
    ["1 @ -1", 1, "negative"],
    ["1 << .5", 1, "integer"],
    ["irand(-1)", 1, "negative"],
    ["a[-1]", 1, "an array index must not be negative"],
    ["a[2 ^ 24] = 1", 1, "an array index must be below"],
    ["7 ^ 999999999999", 1, "digits"],
    ["1e999999999", 1, "digits"],
    ["1 +", 2, "expected an expression"],
    ["1 2", 2, "expected the end of the statement"],
    ["3 = 4", 2, "'='"],
    ["-x += 1", 2, "cannot assign"],
    ["++1", 2, "expected a variable"],
    ["{ 1 } 2", 2, "expected the end of the statement"],
    ["if (0) 1\n2\nelse 3", 2, "'else'"],
    ["define f() { auto x; auto y }", 2, "only once"],
    ["{ 1", 2, "expected '}'"],
    ['"open', 2, "the string has no end"],
    ["/* open", 2, "the comment has no end"],
    ["`", 2, "bad character '`'"],
    ["break", 2, "outside a loop"],
    ["return 1", 2, "outside a function"],
    ["define f(x, x) {}", 2, "'x' is declared twice"],
    ["define f(*x) {}", 2, "only an array"],
    ["define f() { 1; auto x }", 2, "'auto' must come first"],
    ["define void f() { return 1 }", 2, "cannot return a value"],
    ["x = abs(1); define abs(x) {}", 2, "-r abs"],
    ["define print(x) {}", 2, "-r print"],
    ["define f(seed) {}", 2, "-r seed"],
    ["rand = 3", 2, "-r rand"],
    ["stream = 3", 2, "-r stream"],
    ["x = stream", 2, "-r stream"],
    ["(".repeat(5000), 2, "nested more than"],
    ["{".repeat(5000), 2, "nested more than"],
    ["f(".repeat(5000), 2, "nested more than"],
    ["ibase = 37", 3, "ibase must be from 2 to 36"],
    ["scale = 10 ^ 30", 1, "scale must be from 0 to"],
    ["scale = 10 ^ 9", 3, "scale must be from 0 to"],
    ['x = "a"; x + 1', 3, "a string is not a number"],
    ["f()", 3, "f() is not defined"],
    ["define f(x) {}; f()", 3, "takes 1 argument, not 0"],
    ["define f(x) {}; f(a[])", 3, "must be a value"],
    ["define f(x[]) {}; f(1)", 3, "must be an array"],
    ["define void f() {}; print f()", 3, "has no value"],
    ["define f() { return f() }; f()", 3, "recursion"],
    ["read()", 3, "the end of the input"],
  ])("%#: status $1, $2", (program, status, reason) => {
    expect(failure(() => bc(program))).toMatchObject({
      status,
      reason: expect.stringContaining(reason),
    });
  });

  test("an error names its line and keeps the earlier output", () => {
    expect(failure(() => bc("1\ndefine f(x) {\n  return g(x)\n}\n2; f(0); 3"))).toMatchObject({
      message: "<program>:3: runtime error: the function g() is not defined",
      output: "1\n2\n",
    });
  });

  test.each(["1 +", "1; 2", "read()"])("read() refuses %s", (input) => {
    expect(failure(() => bc("read()", { input: `${input}\n1` })).status).toBe(3);
  });

  test.each([{ ibase: 1 }, { scale: 0.5 }, { seed: "x" }, { lineLength: 1 }, { redefine: ["if"] }])(
    "the options %o are fatal",
    (options) => {
      expect(failure(() => bc("1", options)).status).toBe(4);
    },
  );

  test("any text without a loop gives output or a CalculatorError", () => {
    const words =
      'x f( a[ a[] ] ( ) { } , ; \n 1 .5 A e + - * / % = < ++ $ @ ! " /* if else ' +
      "define auto return print scale length( read() void last divmod(";
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...words.split(" "))), (tokens) => {
        try {
          bc(tokens.join(" "));
        } catch (error) {
          expect(error).toBeInstanceOf(CalculatorError);
        }
      }),
      { seed: 2, numRuns: 3000 },
    );
  });
});

describe("POSIX mode", () => {
  test.each([
    "ab",
    "1 # comment",
    "print 1",
    ".",
    "1e3",
    "1 < 2",
    "if (1 < 2 < 3) 1",
    "if ((1 < 2)) 1",
    "if (1) 1 else 2",
    "!1",
    "1 && 1",
    "1$",
    "x <<= 1",
    'x = "a"',
    "length(a[])",
    "for (i = 0; i < 1; ) i = 1",
    "define f() { return 1 }",
    "define f(*a[]) { }",
    "define f()\n{ }",
    "define void f() { }",
  ])("%s is an extension", (program) => {
    expect(failure(() => bc(program, { posix: "error" })).status).toBe(2);
    const warnings: string[] = [];
    const output = bc(program, { posix: "warn", onWarning: (text) => warnings.push(text) });
    expect(output).toBe(bc(program));
    expect(warnings[0]).toMatch(/^<program>:1: warning: POSIX does not allow /);
  });

  test("POSIX programs run as they do without it", () => {
    for (let seed = 1; seed <= 50; seed++) {
      const program = randomProgram(seed);
      const output = bc(program, { mathLibrary: true });
      expect(bc(program, { mathLibrary: true, posix: "error" })).toBe(output);
    }
  });

  test("it narrows the bases and leaves out the extended library", () => {
    for (const program of ["ibase = 17", "obase = 1", "r(1, 1)"]) {
      expect(failure(() => bc(program, { posix: "warn", mathLibrary: true })).status).toBe(3);
    }
  });

  test("a redefined keyword is a name", () => {
    expect(bc("define abs(last) { return last }; abs(-1)", { redefine: ["abs", "last"] })).toBe(
      "-1\n",
    );
  });
});
