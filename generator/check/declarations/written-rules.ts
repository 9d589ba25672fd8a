/** An operation's rules as its spec wrote them. */
import type { Written } from "../../model/program.js";
import { SpecError } from "../../problems.js";
import { allSyntax, parseFormula } from "../../read/formula.js";
import type { Located } from "../../read/located.js";
import type { Definition } from "../definition.js";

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

/** Whether any of the operation's formulas uses `this`. */
export function mentionsThis(definition: Definition): boolean {
  const formulas = writtenRules(definition).flatMap(({ key, label = "", formula }) =>
    key === "cases" || key === "sets" ? [label, formula] : formula,
  );
  return formulas.some((formula) => {
    try {
      const parts = allSyntax(parseFormula(definition.own.as(formula)));
      return parts.some((part) => part.kind === "name" && part.text === "this");
    } catch (error) {
      // The fault is reported where the formula is checked, and a missing `this` would add another.
      if (error instanceof SpecError) return true;
      throw error;
    }
  });
}
