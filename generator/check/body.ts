/** Lays an operation's rules out as steps: checks, the result, then changes of state. */
import { constant, variable } from "../model/expressions.js";
import { known } from "../model/package.js";
import { allSteps, type Expression, type Step } from "../model/program.js";
import { simple, type Type, valueType } from "../model/types.js";
import { parseFormula, type Syntax } from "../read/formula.js";
import type { Located } from "../read/located.js";
import { primitive, unwrapped } from "./convert.js";
import { fail } from "./environment.js";
import { check, checkAs, checkCondition, checkFormula, checkName } from "./formula.js";
import { computeResult, fitSyntax } from "./result.js";
import type { Scope } from "./scope.js";
import type { Definition } from "./templates.js";
import { tidy } from "./tidy.js";

export interface BodyPlan {
  readonly definition: Definition;
  readonly operands: readonly Expression[];
  /** The type of the result, unless there is no `value`. */
  readonly type: Type | undefined;
  /** The instance that takes the result as its own value. */
  readonly into?: Expression;
  /** What to return in place of the result. */
  readonly instead?: Expression;
  /** Gives the result the form that the caller sees. */
  readonly finish: (result: Expression) => Expression;
}

/** No spec can use these, since its names start with a letter. */
const RESULT = "$result";
const UNADJUSTED = "$unadjusted";
const INSTANCE = "$instance";

export function addConditions(
  key: "requires" | "ensures",
  definition: Definition,
  scope: Scope,
): void {
  const { environment } = scope.frame;
  for (const entry of definition.entries(key)) {
    environment.errorId(entry.as(entry.name), "key");
    const condition = environment.attempt(() => checkCondition(parseFormula(entry), scope));
    if (!condition) continue;
    scope.steps.push({ kind: "require", condition, error: entry.name });
    scope.assume(condition, true);
  }
}

export function addBody(plan: BodyPlan, scope: Scope): void {
  const { definition, type, operands, into, finish } = plan;
  const { environment } = scope.frame;
  addConditions("requires", definition, scope);

  const hasAftermath =
    into || (["adjust", "ensures", "sets", "does"] as const).some((key) => definition.get(key));
  if (type && !hasAftermath) {
    const deliver = (value: Expression): Step => ({ kind: "return", value: finish(value) });
    environment.attempt(() => computeResult({ definition, type, operands, deliver }, scope));
  } else {
    const result = type && bindResult(plan, type, scope);
    addConditions("ensures", definition, scope);
    addChanges(plan, result, scope);
  }

  for (const entry of definition.entries("let")) {
    const used = allSteps(scope.steps).some(
      (step) => step.kind === "bind" && step.name === entry.name,
    );
    if (!used) environment.attempt(() => checkFormula(entry, scope.block()));
  }
  const lets = definition.entries("let").map(({ name }) => name);
  scope.steps.splice(0, scope.steps.length, ...tidy(scope.steps, lets));
}

function bindResult({ definition, operands }: BodyPlan, type: Type, scope: Scope): Expression {
  const { environment } = scope.frame;
  const adjust = definition.get("adjust");
  const first = { name: adjust ? UNADJUSTED : RESULT, type: valueType(type) };
  const branches = definition.get("cases") ?? definition.get("specials");
  if (branches) scope.steps.push({ kind: "declare", ...first });
  const deliver = (value: Expression): Step =>
    branches
      ? { kind: "assign", target: variable(first), value }
      : { kind: "bind", name: first.name, value };
  environment.attempt(() => computeResult({ definition, type, operands, deliver }, scope));

  const result = scope.declare(first, "result");
  const value = adjust && environment.attempt(() => fitSyntax(parseFormula(adjust), type, scope));
  if (!value) return result;
  scope.steps.push({ kind: "bind", name: RESULT, value });
  return scope.declare({ name: RESULT, type: first.type }, "result");
}

/** Every new value is computed before any is stored, so a failure changes nothing. */
function addChanges(plan: BodyPlan, result: Expression | undefined, scope: Scope): void {
  const { definition, type, into, instead, finish } = plan;
  const { environment } = scope.frame;
  const entries = definition.entries("sets");
  const targets = scope.inner();
  const setsResult =
    result &&
    type?.kind === "class" &&
    !into &&
    entries.some(({ name }) => /^result\s*\./.test(name));
  if (setsResult) targets.declare({ name: INSTANCE, type }, "result");
  if (into) targets.declare({ name: "this", type: into.type }, "result");

  const alone = entries.length === 1 && !into;
  const stores = entries.flatMap((entry, index): Step[] => {
    const change = environment.attempt(() => checkChange(entry, targets, scope));
    if (!change) return [];
    const settled = alone || /^(variable|constant|number)$/.test(change.value.kind);
    const value = settled ? change.value : scope.bind(`$next${index + 1}`, change.value);
    return [{ kind: "assign", target: change.target, value }];
  });
  const action = definition.get("does");
  const effect = action && environment.attempt(() => checkEffect(parseFormula(action), scope));

  let own = !into && result ? finish(result) : undefined;
  if (setsResult && own?.kind === "wrap") {
    const { frozen } = known(environment.classes, type.name);
    scope.steps.push({ kind: "bind", name: INSTANCE, value: { ...own, unfrozen: frozen } });
    own = variable({ name: INSTANCE, type });
    if (frozen) stores.push({ kind: "effect", value: primitive("freeze", [own]) });
  }
  if (into && result) scope.steps.push({ kind: "assign", target: unwrapped(into), value: result });
  scope.steps.push(...stores, ...(effect ? [effect] : []));

  const value = instead ?? own;
  if (value) scope.steps.push({ kind: "return", value });
}

function checkChange(
  entry: Located<string>,
  targets: Scope,
  scope: Scope,
): { target: Expression; value: Expression } {
  const syntax = parseFormula(entry.as(entry.name), "key");
  const target = syntax.kind === "name" ? checkName(syntax, targets) : check(syntax, targets);
  const value = fitSyntax(parseFormula(entry), target.type, scope);
  if (target.kind === "field" || target.kind === "context") return { target, value };
  if (target.type.kind === "class") {
    const { style } = known(scope.frame.environment.classes, target.type.name);
    if (style === "mutable" || style === "handles") return { target: unwrapped(target), value };
  }
  return fail(
    syntax.place(),
    "only a field, a context value, or a mutable or handle operand can be set",
  );
}

/** An action, or `condition && action`. */
function checkEffect(syntax: Syntax, scope: Scope): Step {
  if (syntax.kind !== "binary" || syntax.text !== "&&") {
    return { kind: "effect", value: checkAs(syntax, simple("void"), scope, '"does"') };
  }
  const condition = checkCondition(syntax.args[0], scope);
  return {
    kind: "branch",
    condition,
    whenTrue: [checkEffect(syntax.args[1], scope)],
    whenFalse: [],
  };
}

/** The code of a function that succeeded. */
export const OK: Expression = constant(0, simple("status"));
