import { fail } from "../errors.js";
import { type GlobalName, MAX_RAND } from "../globals.js";
import { Num } from "../numbers.js";
import { BINARY, type Binary, type Relation, UNARY, type Unary } from "../operators.js";
import {
  asciify,
  bytesOf,
  countOf,
  isTrue,
  lengthOf,
  loadElement,
  numberOf,
  storeElement,
  truth,
  type Value,
  ZERO,
} from "../values.js";
import type { Command, Machine, Register } from "./machine.js";

function pushing(get: (machine: Machine) => Value): Command {
  return (machine) => machine.push(get(machine));
}

function counting(count: (machine: Machine) => number): Command {
  return (machine) => machine.push(new Num(count(machine)));
}

function unary(apply: Unary): Command {
  return (machine) => machine.replace(1, apply(machine.peek()));
}

function binary(apply: Binary): Command {
  return (machine) => machine.replace(2, apply(machine.peek(1), machine.peek()));
}

/** Comparisons put the top of the stack on the left. */
function comparison(relation: Relation): Command {
  const apply = BINARY[relation];
  return binary((second, top) => apply(top, second));
}

function setting(name: GlobalName): Command {
  return (machine) => {
    machine.globals.set(name, machine.peek());
    machine.pop();
  };
}

/** The commands that name no register. */
export const COMMANDS: Readonly<Record<string, Command | undefined>> = {
  p: (machine) => machine.print(machine.peek(), true),
  n: (machine) => machine.print(machine.pop(), false),
  P: (machine) => machine.printer.text(bytesOf(machine.pop())),
  f: (machine) => {
    for (const value of machine.stack.toReversed()) machine.print(value, true);
  },

  "+": binary(BINARY["+"]),
  "-": binary(BINARY["-"]),
  "*": binary(BINARY["*"]),
  "/": binary(BINARY["/"]),
  "%": binary(BINARY["%"]),
  "^": binary(BINARY["^"]),
  "@": binary(BINARY["@"]),
  H: binary(BINARY["<<"]),
  h: binary(BINARY[">>"]),
  "~": (machine) => {
    const [quotient, remainder] = numberOf(machine.peek(1)).divmod(numberOf(machine.peek()));
    machine.replace(2, quotient);
    machine.push(remainder);
  },
  "|": (machine) => {
    const [base, exponent, modulus] = [2, 1, 0].map((distance) => numberOf(machine.peek(distance)));
    machine.replace(3, base.modexp(exponent, modulus));
  },
  v: unary(UNARY.sqrt),
  _: unary(UNARY["-"]),
  b: unary(UNARY.abs),
  $: unary(UNARY.$),

  G: comparison("=="),
  "(": comparison("<"),
  "{": comparison("<="),
  ")": comparison(">"),
  "}": comparison(">="),
  N: unary(UNARY["!"]),
  M: binary(BINARY["&&"]),
  m: binary(BINARY["||"]),

  "'": pushing(() => Num.rand()),
  '"': unary(UNARY.irand),

  c: (machine) => {
    machine.stack.length = 0;
  },
  d: (machine) => machine.push(machine.peek()),
  r: (machine) => {
    const second = machine.peek(1);
    machine.replace(2, machine.peek());
    machine.push(second);
  },
  R: (machine) => machine.pop(),

  i: setting("ibase"),
  o: setting("obase"),
  k: setting("scale"),
  j: (machine) => {
    numberOf(machine.peek()).useAsSeed();
    machine.pop();
  },
  I: pushing(({ globals }) => globals.get("ibase")),
  O: pushing(({ globals }) => globals.get("obase")),
  K: pushing(({ globals }) => globals.get("scale")),
  J: pushing(() => Num.seed()),
  T: counting(({ globals }) => globals.max.ibase),
  U: counting(({ globals }) => globals.max.obase),
  V: counting(({ globals }) => globals.max.scale),
  W: pushing(() => MAX_RAND),
  gl: counting(({ printer }) => printer.columns),
  gx: pushing((machine) => truth(machine.extendedRegisters)),
  gz: pushing(({ globals }) => truth(globals.leadingZeroes)),

  a: unary(asciify),
  x: (machine) => machine.execute(machine.pop()),
  "?": (machine) => machine.read(),
  q: (machine) => machine.leave(2),
  Q: (machine) => {
    const count = countOf(machine.peek(), "the number of macros to leave");
    machine.pop();
    machine.leave(count);
  },
  ",": counting((machine) => machine.depth + 1),

  Z: unary(lengthOf),
  X: unary((value) => (typeof value === "string" ? ZERO : new Num(value.scale))),
  u: unary(UNARY.is_number),
  t: unary(UNARY.is_string),
  z: counting((machine) => machine.stack.length),
};

/** The commands that are followed by a register's name. */
export const REGISTER_COMMANDS: Readonly<
  Record<string, ((register: Register) => Command) | undefined>
> = {
  s: (register) => (machine) => {
    register.value = machine.pop();
  },
  l: (register) => (machine) => machine.push(register.value),
  S: (register) => (machine) => {
    const value = machine.pop();
    register.hidden.push(register.value);
    register.value = value;
  },
  L: (register) => (machine) => {
    const hidden = register.hidden.pop() ?? fail("runtime", "the register has too few values");
    machine.push(register.value);
    register.value = hidden;
  },
  y: (register) => counting(() => register.hidden.length + 1),
  ":": (register) => (machine) => {
    storeElement(register.table, machine.peek(), machine.peek(1));
    machine.pop();
    machine.pop();
  },
  ";": (register) => unary((index) => loadElement(register.table, index)),
  Y: (register) => counting(() => register.table.length),
};

/** The commands that run a register if the top value stands in this relation to the second. */
export const CONDITIONS: Readonly<Record<string, Relation | undefined>> = {
  "=": "==",
  "<": "<",
  ">": ">",
  "!=": "!=",
  "!<": ">=",
  "!>": "<=",
};

export function conditional(relation: Relation, then: Register, otherwise?: Register): Command {
  const compare = BINARY[relation];
  return (machine) => {
    const register = isTrue(compare(machine.peek(), machine.peek(1))) ? then : otherwise;
    if (typeof register?.value === "object") fail("runtime", "the register holds no macro");
    machine.pop();
    machine.pop();
    if (register) machine.execute(register.value);
  };
}
