/** The steps that compute a result: the table of specials, then the cases, then the value. */
import { constant, literal, logical, NAN, UNDEFINED } from "../model/expressions.js";
import type { Expression, Step } from "../model/program.js";
import { BOOLEAN, INT, simple, type Type, valueType } from "../model/types.js";
import { isRounding, ROUNDINGS } from "../model/vocabulary.js";
import { nearest, type Place, unknown } from "../problems.js";
import { parseFormula, type Syntax } from "../read/formula.js";
import type { Located } from "../read/located.js";
import { apply } from "./apply.js";
import { unwrapped } from "./convert.js";
import { abandon, fail } from "./environment.js";
import { fitTo, type Rules } from "./fit.js";
import { check, checkAs, checkCondition } from "./formula.js";
import { comparison } from "./operators.js";
import type { Scope } from "./scope.js";
import type { Definition } from "./templates.js";

type Formulas = Located<string | string[]>;

/** Turns a fitted value into the step that hands it on. */
export type Deliver = (value: Expression) => Step;

export interface ResultPlan {
  readonly definition: Definition;
  readonly type: Type;
  /** The variables that a table of specials has columns for. */
  readonly operands: readonly Expression[];
  readonly deliver: Deliver;
}

export function computeResult(plan: ResultPlan, scope: Scope): void {
  const { definition, operands } = plan;
  const table = definition.get("specials");
  if (!table) {
    computeCases(plan, scope);
    return;
  }
  const place = () => table.place("key");
  const columns = operands.filter(({ type }) => /^(extended|float)$/.test(valueType(type).kind));
  if (columns.length === 0) fail(place(), "no operand here can be NaN or infinite");

  const special = scope.block();
  const rows = definition.entries("specials").map((row) => ({
    condition: () => rowCondition(row, columns),
    value: row,
  }));
  const coversAll =
    rows.length > 0 && /^[\s,]*(any[\s,]*)+$/.test(rows[rows.length - 1].value.name);
  const catchAll = coversAll ? rows.pop() : undefined;
  chain(rows, special, plan, false, (last) => {
    if (catchAll) deliverValue(catchAll.value, last, plan, false);
    else last.steps.push(plan.deliver(noValue(plan.type, place)));
  });

  const finite = scope.block();
  for (const column of columns) if (column.kind === "variable") finite.assumeFinite(column.name);
  computeCases(plan, finite);

  const condition = columns
    .map((column) => logical("!", apply("isFinite", [column], place)))
    .reduce((left, right) => logical("||", left, right));
  scope.steps.push({ kind: "branch", condition, whenTrue: special.steps, whenFalse: finite.steps });
}

function computeCases(plan: ResultPlan, scope: Scope): void {
  const { definition } = plan;
  const rows = definition.entries("cases").map((row) => ({
    condition: (within: Scope) => checkCondition(parseFormula(row.as(row.name), "key"), within),
    value: row,
  }));
  chain(rows, scope, plan, true, (last) => {
    const value = definition.get("value");
    if (!value) fail(definition.own.place("key"), `"${definition.own.name}" needs a "value"`);
    deliverValue(value, last, plan, true);
  });
}

interface Row {
  readonly condition: (scope: Scope) => Expression;
  readonly value: Formulas;
}

/** Builds `if … else if … else`, where each row knows that those before it did not hold. */
function chain(
  rows: readonly Row[],
  scope: Scope,
  plan: ResultPlan,
  rounds: boolean,
  otherwise: (scope: Scope) => void,
): void {
  const [row, ...later] = rows;
  if (!row) {
    otherwise(scope);
    return;
  }
  const condition =
    scope.frame.environment.attempt(() => row.condition(scope)) ?? constant(true, BOOLEAN);
  const whenTrue = scope.block().assume(condition, true);
  const whenFalse = scope.block().assume(condition, false);
  deliverValue(row.value, whenTrue, plan, rounds);
  chain(later, whenFalse, plan, rounds, otherwise);
  scope.steps.push({
    kind: "branch",
    condition,
    whenTrue: whenTrue.steps,
    whenFalse: whenFalse.steps,
  });
}

function deliverValue(formulas: Formulas, scope: Scope, plan: ResultPlan, rounds: boolean): void {
  const { environment } = scope.frame;
  const rules = (within: Scope, index?: number) =>
    rounds ? checkRules(plan.definition, within, index) : {};
  const value = environment.attempt(() => fitSyntax(syntaxOf(formulas), plan.type, scope, rules));
  // A faulty value must not hide a fault in the rules for rounding it.
  if (value) scope.steps.push(plan.deliver(value));
  else environment.attempt(() => rules(scope, 0));
}

/** Fits each alternative and each item of a tuple by itself, so that none is widened first. */
export function fitSyntax(
  syntax: Syntax,
  type: Type,
  scope: Scope,
  rules: (scope: Scope, index?: number) => Rules = () => ({}),
): Expression {
  if (syntax.kind === "choice") {
    const condition = checkCondition(syntax.args[0], scope);
    const branches = [true, false].map((truth) =>
      fitSyntax(syntax.args[truth ? 1 : 2], type, scope.inner().assume(condition, truth), rules),
    );
    return { kind: "choice", type: valueType(type), args: [condition, ...branches] };
  }
  if (type.kind === "tuple" && syntax.kind === "list") {
    if (syntax.args.length !== type.items.length) {
      fail(syntax.place(), `expected ${type.items.length} values, one for each type in "returns"`);
    }
    const args = syntax.args.map((item, index) =>
      fitSyntax(item, type.items[index], scope, (within) => rules(within, index)),
    );
    return { kind: "list", type: valueType(type), args };
  }
  return fitTo(check(syntax, scope), type, rules(scope), syntax.place);
}

/** The rules for a result, or for the item `index` of a tuple. */
export function checkRules(definition: Definition, scope: Scope, index?: number): Rules {
  const { environment } = scope.frame;
  const scales = definition.layerWith("scale").items("scale");
  if (scales.length > 1 && (index === undefined || index >= scales.length)) {
    fail(scales[0].place(), "a list of scales needs one for each item of a tuple");
  }
  const written = [
    scales.length > 1 ? scales[index ?? 0] : scales.at(0),
    definition.get("rounding"),
    definition.get("trim"),
  ];
  const checks = [
    (syntax: Syntax) => checkAs(syntax, INT, scope, '"scale"'),
    (syntax: Syntax) => checkRounding(syntax, scope),
    (syntax: Syntax) => checkAs(syntax, INT, scope, '"trim"'),
  ];
  const checked = written.map(
    (rule, i) => rule && environment.attempt(() => checks[i](parseFormula(rule))),
  );
  if (written.some((rule, i) => rule && !checked[i])) abandon();
  const [scale, rounding, trim] = checked;
  return { scale, rounding, trim };
}

function checkRounding(syntax: Syntax, scope: Scope): Expression {
  const names = [...scope.names(), ...scope.frame.environment.routines.keys()];
  if (syntax.kind === "name" && !names.includes(syntax.text) && !isRounding(syntax.text)) {
    const choices =
      nearest(syntax.text, names) && !nearest(syntax.text, ROUNDINGS) ? names : ROUNDINGS;
    fail(syntax.place(), unknown("rounding mode", syntax.text, choices));
  }
  return checkAs(syntax, simple("rounding"), scope, '"rounding"');
}

/** One formula, or a YAML list of them as a list in a formula. */
function syntaxOf(formulas: Formulas): Syntax {
  const { value } = formulas;
  if (!Array.isArray(value)) return parseFormula(formulas.as(value));
  const args = value.map((_, index) => parseFormula(formulas.as(value).item(index)));
  return { kind: "list", args, place: () => formulas.place() };
}

/** What an operand that is not finite gives when no row matches. */
function noValue(type: Type, place: () => Place): Expression {
  if (type.kind === "tuple") {
    return {
      kind: "list",
      type: valueType(type),
      args: type.items.map((item) => noValue(item, place)),
    };
  }
  if (type.kind === "boolean") return constant(false, BOOLEAN);
  return fitTo(type.kind === "optional" ? UNDEFINED : NAN, type, {}, place);
}

const infinity = (sign: number) => constant(sign * Number.POSITIVE_INFINITY, simple("special"));

type Pattern = (operand: Expression, place: () => Place) => Expression | undefined;

const PATTERNS: ReadonlyMap<string, Pattern> = new Map<string, Pattern>([
  ["any", () => undefined],
  ["nan", (x, place) => apply("isNaN", [x], place)],
  ["finite", (x, place) => apply("isFinite", [x], place)],
  ["inf", (x, place) => comparison("==", [x, infinity(1)], place)],
  ["-inf", (x, place) => comparison("==", [x, infinity(-1)], place)],
  ["infinite", (x, place) => comparison("==", [apply("abs", [x], place), infinity(1)], place)],
  ["zero", (x, place) => comparison("==", [x, literal(0)], place)],
  ["positive", (x, place) => comparison(">", [x, literal(0)], place)],
  ["negative", (x, place) => comparison("<", [x, literal(0)], place)],
]);

function rowCondition(row: Formulas, columns: readonly Expression[]): Expression {
  const place = () => row.place("key");
  const words = row.name.split(",").map((word) => word.trim());
  if (words.length !== columns.length) {
    fail(place(), `expected ${columns.length} patterns, one for each operand that can be special`);
  }
  const tests = words.flatMap((word, index) => {
    const pattern = PATTERNS.get(word) ?? fail(place(), unknown("pattern", word, PATTERNS.keys()));
    return pattern(unwrapped(columns[index]), place) ?? [];
  });
  return tests.length > 0 ? tests.reduce((a, b) => logical("&&", a, b)) : constant(true, BOOLEAN);
}
