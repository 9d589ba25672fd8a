/** Calls in formulas: named formulas, classes, the table's functions and a few special forms. */
import { HANDLE_FUNCTIONS } from "../functions/effects.js";
import { FUNCTIONS } from "../functions/table.js";
import { call, lambda, mode, text, UNDEFINED } from "../model/expressions.js";
import type { ClassHead } from "../model/package.js";
import type { Expression, Routine } from "../model/program.js";
import { BOOLEAN, INT, listOf, simple, type Type, typeName } from "../model/types.js";
import { unknown } from "../problems.js";
import type { Syntax } from "../read/formula.js";
import { apply, describe, expect } from "./apply.js";
import { joinTypes, primitive } from "./convert.js";
import { fail } from "./environment.js";
import { fitTo } from "./fit.js";
import { check, checkAll, checkAs, checkName } from "./formula.js";
import { checkLocalName } from "./names.js";
import type { Scope } from "./scope.js";

type Call = Syntax & { readonly text: string; readonly args: Syntax[] };
type Form = (syntax: Call, scope: Scope) => Expression;

const toInteger =
  (rounding: string): Form =>
  (syntax, scope) => {
    const [value] = checkAll(argumentsOf(syntax, 1), scope);
    if (/^int(eger)?$/.test(value.type.kind)) return value;
    return apply("toInteger", [value, mode(rounding)], syntax.place, `${syntax.text}()`);
  };

const quantifier: Form = (syntax, scope) => {
  const [list, item] = checkList(argumentsOf(syntax, 2)[0], scope);
  return primitive(
    syntax.text,
    [list, checkLambda(syntax.args[1], [item], scope, BOOLEAN)],
    BOOLEAN,
  );
};

/** Functions whose types or arguments the table cannot express. */
const SPECIAL_FORMS: ReadonlyMap<string, Form> = new Map<string, Form>([
  ["floor", toInteger("floor")],
  ["ceil", toInteger("ceiling")],
  ["trunc", toInteger("down")],
  ["some", quantifier],
  ["every", quantifier],
  ["fold", checkFold],
  [
    "map",
    (syntax, scope) => {
      const [list, item] = checkList(argumentsOf(syntax, 2)[0], scope);
      const change = checkLambda(syntax.args[1], [item], scope);
      return primitive("map", [list, change], listOf(change.type));
    },
  ],
  [
    "at",
    (syntax, scope) => {
      const [list, item] = checkList(argumentsOf(syntax, 2)[0], scope);
      return primitive("at", [list, checkAs(syntax.args[1], INT, scope, "an index")], item);
    },
  ],
  [
    "given",
    (syntax, scope) => {
      const [name] = argumentsOf(syntax, 1);
      const found = name.kind === "name" ? checkName(name, scope) : undefined;
      if (found?.kind !== "variable" || !scope.frame.optionalParams?.includes(found.name)) {
        return fail(name.place(), "given() takes the name of an operation's optional parameter");
      }
      return { kind: "given", name: found.name, type: BOOLEAN, args: [] };
    },
  ],
  [
    "print",
    (syntax, scope) => {
      const { environment, owner } = scope.frame;
      if (!owner) fail(syntax.place(), "print() works only inside a class; use plain()");
      const value = checkAs(argumentsOf(syntax, 1)[0], owner.value, scope, "what print() takes");
      return call(environment.routine(`${owner.name}.print`, syntax.place()), value);
    },
  ],
]);

export const SPECIAL_FORM_NAMES: readonly string[] = [...SPECIAL_FORMS.keys()];

export function checkCall(syntax: Call, scope: Scope): Expression {
  const { text: name, place } = syntax;
  const { environment, owner, sign = "dividend" } = scope.frame;
  if (environment.routines.has(name)) {
    return callRoutine(environment.routine(name, place()), syntax, scope);
  }
  const target = name === "Self" ? owner : environment.classes.get(name);
  if (target) return readAs(target, syntax, scope);
  const special = SPECIAL_FORMS.get(name);
  if (special) return special(syntax, scope);

  if (!FUNCTIONS.has(name)) {
    const names = [...FUNCTIONS.keys(), ...SPECIAL_FORM_NAMES, ...environment.routines.keys()];
    fail(place(), unknown("function", name, names));
  }
  if (name in HANDLE_FUNCTIONS && !environment.handles) {
    fail(place(), `${name}() needs a class of the handles style`);
  }
  const args = checkAll(syntax.args, scope);
  if (name === "length" && args.length === 1 && args[0].type.kind === "list") {
    return primitive("count", args);
  }
  if (/^(min|max|gcd|lcm)$/.test(name) && args.length > 2) {
    return args.reduce((left, right) => apply(name, [left, right], place));
  }
  if (name === "matches" && args[1]?.kind === "pattern") {
    args[1] = { ...args[1], source: args[1].source.replace(/g(?=[isu]*$)/, "") };
  }
  if (name === "powmod") {
    argumentsOf(syntax, 3);
    const whole = args.map((arg, i) =>
      expect(arg, simple("integer"), syntax.args[i].place, "an operand"),
    );
    return apply(name, [...whole, text(sign)], place);
  }
  return apply(name, args, place);
}

function callRoutine(routine: Routine, syntax: Call, scope: Scope): Expression {
  const { name, params } = routine;
  const required = params.findLastIndex(({ type }) => type.kind !== "optional") + 1;
  if (syntax.args.length < required || syntax.args.length > params.length) {
    const takes = params.map((param) => `${param.name}: ${typeName(param.type)}`).join(", ");
    fail(syntax.place(), `${name}() takes (${takes})`);
  }
  const args = params.map((param, index) => {
    const given = syntax.args.at(index);
    return given ? checkAs(given, param.type, scope, `"${param.name}" of ${name}()`) : UNDEFINED;
  });
  return call(routine, ...args);
}

/** `Money(x)` reads text, or takes another number, by the class's own rules. */
function readAs(target: ClassHead, syntax: Call, scope: Scope): Expression {
  const [value] = checkAll(argumentsOf(syntax, 1), scope);
  const rule = value.type.kind === "string" ? "parse" : "admit";
  const routine = scope.frame.environment.routine(`${target.name}.${rule}`, syntax.place());
  return call(routine, expect(value, routine.params[0].type, syntax.place, "the operand"));
}

/** `fold(list, (total, item) => …)`, or `fold(list, start, …)` where the list may be empty. */
function checkFold(syntax: Call, scope: Scope): Expression {
  if (syntax.args.length !== 3) argumentsOf(syntax, 2);
  const [list, item] = checkList(syntax.args[0], scope);
  const start = syntax.args.length === 3 ? check(syntax.args[1], scope) : undefined;
  const joined = (start ? joinTypes(start.type, item) : item) ?? start?.type ?? item;
  // A running total can outgrow any range.
  const type = joined.kind === "int" ? simple("integer") : joined;
  const step = syntax.args[syntax.args.length - 1];
  if (!start) {
    const items = expect(list, listOf(type), syntax.place, "the list");
    return primitive("fold", [items, checkLambda(step, [type, type], scope, type)], type);
  }
  const first = expect(start, type, syntax.place, "the start");
  return primitive("foldFrom", [list, first, checkLambda(step, [type, item], scope, type)], type);
}

function checkList(syntax: Syntax, scope: Scope): [list: Expression, item: Type] {
  const list = check(syntax, scope);
  if (list.type.kind !== "list") fail(syntax.place(), `expected a list, not ${describe([list])}`);
  return [list, list.type.of];
}

function checkLambda(syntax: Syntax, types: Type[], outer: Scope, returns?: Type): Expression {
  if (syntax.kind !== "lambda" || syntax.params.length !== types.length) {
    const shape = types.length === 1 ? "item" : "(total, item)";
    return fail(syntax.place(), `expected a function such as ${shape} => …`);
  }
  const scope = outer.inner();
  const params = syntax.params.map((name, index) => {
    checkLocalName(name, syntax.place(), scope.names());
    const param = { name, type: types[index] };
    scope.declare(param);
    return param;
  });
  const body = check(syntax.body, scope);
  return lambda(params, returns ? fitTo(body, returns, {}, syntax.body.place) : body);
}

function argumentsOf({ text: name, args, place }: Call, count: number): Syntax[] {
  if (args.length === count) return args;
  return fail(
    place(),
    `${name}() takes ${count} argument${count === 1 ? "" : "s"}, not ${args.length}`,
  );
}
