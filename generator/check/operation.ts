import { variable } from "../model/expressions.js";
import {
  type ClassHead,
  hasInstances,
  isCalled,
  type Operation,
  type OperationKind,
  type Parameter,
  type Written,
} from "../model/package.js";
import { type Expression, isImpure, type Step } from "../model/program.js";
import { simple, type Type, typeName, valueType } from "../model/types.js";
import { parseFormula } from "../read/formula.js";
import type { Located } from "../read/located.js";
import { addBody, addConditions, OK } from "./body.js";
import { abandon, type Environment, fail } from "./environment.js";
import { checkExample } from "./examples.js";
import { publish } from "./fit.js";
import { checkCondition } from "./formula.js";
import { checkLocalName } from "./names.js";
import { asVariable, checkParameters, impliedParameter } from "./parameters.js";
import { Scope } from "./scope.js";
import type { Definition } from "./templates.js";

/** Where an operation is declared, which decides what `this` is. */
export interface Site {
  readonly kind: OperationKind;
  readonly name: string;
  readonly owner?: ClassHead;
  /** The name of a first parameter that stands for `this`. */
  readonly receiver?: string;
}

export function checkOperation(
  definition: Definition,
  site: Site,
  environment: Environment,
): Operation {
  const { kind, owner, receiver } = site;
  const place = () => definition.own.place("key");
  const returns = environment.attempt(() => checkReturns(definition, site, environment));
  const declared = checkParameters(definition, environment, owner, kind === "constructor");
  if (declared.length > 0 && !isCalled(site)) {
    fail(place(), `a ${kind === "property" ? kind : "constant"} has no parameters`);
  }
  for (const { name, type } of declared) {
    if (/\bgenerator\b/.test(typeName(type)))
      fail(place(), `"${name}" cannot be a generator, which is internal`);
  }
  const self = owner && receiver !== undefined ? impliedParameter(receiver, owner) : undefined;
  if (self)
    checkLocalName(
      self.name,
      place(),
      declared.map(({ name }) => name),
    );
  const params = self ? [self, ...declared] : declared;

  const open = () => openScope(definition, site, params, environment);
  const { scope, operands, instance } = open();
  const { type, chains } = returns ?? abandon();
  const hasValue = (["value", "cases", "specials"] as const).some((key) => definition.get(key));
  const into =
    kind === "constructor" && owner
      ? variable({ name: "this", type: owner })
      : chains && hasValue
        ? instance
        : undefined;
  const givesNothing = type.kind === "void" || (!hasValue && (chains || type.kind === "status"));
  if (type.kind === "void" && hasValue)
    fail(place(), 'an operation that returns void has no "value"');
  if (chains && hasValue && owner?.style !== "mutable") {
    fail(place(), 'only a mutable class can both have a "value" and return this');
  }
  addBody(
    {
      definition,
      operands,
      type: givesNothing ? undefined : type,
      into,
      instead: chains ? instance : givesNothing && type.kind === "status" ? OK : undefined,
      finish: (result) => publish(result, type, environment, place),
    },
    scope,
  );

  return {
    kind,
    owner: owner?.name,
    name: site.name,
    aliases: definition.own.items("aliases").map((alias) => alias.value),
    doc: definition.get("doc")?.value,
    place: place(),
    params,
    returns: type,
    chains,
    consumes: false,
    twin: undefined,
    steps: scope.steps,
    holds: checkHolds(definition, type, open().scope, scope.steps),
    laws: checkLaws(definition, operands, type, environment),
    examples: definition.own
      .items("examples")
      .flatMap(
        (example) =>
          environment.attempt(() => checkExample(example, kind, params, receiver, environment)) ??
          [],
      ),
    written: writtenRules(definition),
  };
}

/** Whether any of the operation's formulas uses `this`. */
export function mentionsThis(definition: Definition): boolean {
  return writtenRules(definition).some(({ label = "", formula }) =>
    /\bthis\b/.test(`${label} ${formula}`),
  );
}

export function openScope(
  definition: Definition,
  { kind, owner, receiver }: Omit<Site, "name">,
  params: readonly Parameter[],
  environment: Environment,
  isPublic = true,
): { scope: Scope; operands: Expression[]; instance: Expression | undefined } {
  const lets = new Map(definition.entries("let").map((entry) => [entry.name, entry]));
  for (const [name, entry] of lets) {
    environment.attempt(() =>
      checkLocalName(
        name,
        entry.place("key"),
        params.map((param) => param.name),
      ),
    );
  }
  const optionalParams = params
    .filter((param) => isPublic && param.optional)
    .map(({ name }) => name);
  const scope = new Scope({
    environment,
    owner,
    lets,
    optionalParams,
    sign: definition.get("sign")?.value,
  });
  const operands = params.map((param) => scope.declare(asVariable(param)));

  const hasThis = owner && (kind === "method" || kind === "property");
  if (hasThis) operands.unshift(scope.declare({ name: "this", type: owner }));
  if (receiver !== undefined) scope.declare(asVariable(params[0]), "this");
  return { scope, operands, instance: hasThis || receiver !== undefined ? operands[0] : undefined };
}

function checkReturns(
  definition: Definition,
  site: Site,
  environment: Environment,
): { type: Type; chains: boolean } {
  const { kind, owner } = site;
  const written = definition.get("returns");
  const hasThis = kind === "method" || site.receiver !== undefined;
  if (owner && kind === "constructor") {
    if (written) fail(written.place("key"), 'a constructor has no "returns"');
    return { type: owner, chains: false };
  }
  if (written?.value === "this") {
    if (!owner || !hasThis || !hasInstances(owner))
      fail(written.place(), "there is no `this` to return");
    return { type: owner, chains: true };
  }
  if (written) {
    const type = declaredReturns(definition, environment, owner);
    if (
      /\b(generator|handle|byteSource|locales|numberFormat)\b|void[?[,]|void]/.test(typeName(type))
    ) {
      fail(written.place(), `an operation cannot return ${typeName(type)}`);
    }
    return { type, chains: false };
  }
  if (owner?.style === "mutable" && hasThis) return { type: owner, chains: true };
  const actsOnly = !definition.get("value") && (definition.get("sets") ?? definition.get("does"));
  if (actsOnly) return { type: simple("void"), chains: false };
  if (!owner)
    fail(definition.own.place("key"), `"${site.name}" is in no class, so it needs "returns"`);
  return { type: owner, chains: false };
}

export function declaredReturns(
  definition: Definition,
  environment: Environment,
  owner?: ClassHead,
): Type {
  const items = definition
    .layerWith("returns")
    .items("returns")
    .map((item) => environment.type(item, owner));
  return Array.isArray(definition.get("returns")?.value) ? { kind: "tuple", items } : items[0];
}

function checkHolds(
  definition: Definition,
  type: Type,
  scope: Scope,
  steps: readonly Step[],
): Step[] | undefined {
  const formula = definition.get("holds");
  if (!formula) return undefined;
  const { environment } = scope.frame;
  if (!isImpure(steps) && environment.problems.length === 0) {
    environment.report(
      formula.place("key"),
      '"holds" is for random results; this one is checked against its formula',
    );
  }
  addConditions("requires", definition, scope);
  scope.declare({ name: "$result", type: valueType(type) }, "result");
  const value = environment.attempt(() => checkCondition(parseFormula(formula), scope));
  return value && [...scope.steps, { kind: "return", value }];
}

const LAW_OPERANDS: Readonly<Record<string, number>> = {
  commutative: 2,
  associative: 2,
  idempotent: 1,
  involutive: 1,
};

function checkLaws(
  definition: Definition,
  operands: readonly Expression[],
  returns: Type,
  environment: Environment,
): string[] {
  return definition
    .layerWith("laws")
    .items("laws")
    .map((law) => {
      const count = LAW_OPERANDS[law.value];
      const types = [returns, ...operands.slice(0, count).map(({ type }) => type)];
      const names = new Set(types.map((type) => typeName(valueType(type))));
      if (returns.kind !== "class" || operands.length < count || names.size > 1) {
        environment.report(
          law.place(),
          `${law.value} needs ${count} operand(s) and a result of one class`,
        );
      }
      return law.value;
    });
}

const RULE_KEYS = [
  "let",
  "requires",
  "specials",
  "cases",
  "value",
  "sign",
  "scale",
  "rounding",
  "trim",
  "adjust",
  "ensures",
  "sets",
  "does",
] as const;

export function writtenRules(definition: Definition): Written {
  const show = (formula: unknown) =>
    (Array.isArray(formula) ? `[${formula.join(", ")}]` : String(formula))
      .replace(/\s*\n\s*/g, " ")
      .trim();
  const defaults = definition
    .entries("params")
    .flatMap(({ name, value }) =>
      typeof value !== "string" && value.default !== undefined
        ? { key: "default", label: name, formula: show(value.default) }
        : [],
    );
  const rules = RULE_KEYS.flatMap((key): Written => {
    const rule: Located<unknown> | undefined = definition.get(key);
    if (!rule) return [];
    if (typeof rule.value !== "object" || Array.isArray(rule.value))
      return [{ key, formula: show(rule.value) }];
    const entries: Located<unknown>[] = definition.entries(key);
    return entries.map(({ name, value }) => ({ key, label: name, formula: show(value) }));
  });
  return [...defaults, ...rules];
}
