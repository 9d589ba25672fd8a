/** The keys that say how a result is rounded. */
import type { Expression } from "../../model/program.js";
import { INT, simple } from "../../model/types.js";
import { isRounding, ROUNDINGS } from "../../model/vocabulary.js";
import { nearest, unknown } from "../../problems.js";
import { parseFormula, type Syntax } from "../../read/formula.js";
import type { Definition } from "../definition.js";
import { abandon, fail } from "../environment.js";
import { checkAs } from "../formulas/expressions.js";
import type { Rules } from "../formulas/result-types.js";
import type { Scope } from "../formulas/scope.js";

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
