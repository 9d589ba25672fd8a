/** The functions on lists, whose types follow from the items'. */
import type { Expression } from "../../model/program.js";
import { BOOLEAN, INT, listOf, simple } from "../../model/types.js";
import type { Call, Form } from "./call.js";
import { joinTypes } from "./common-type.js";
import { primitive } from "./conversions.js";
import { expect } from "./overloads.js";

function quantifier(site: Call): Expression {
  const [list, item] = site.takes(2).list(0);
  return primitive(site.name, [list, site.lambda([item], BOOLEAN)], BOOLEAN);
}

function map(site: Call): Expression {
  const [list, item] = site.takes(2).list(0);
  const change = site.lambda([item]);
  return primitive("map", [list, change], listOf(change.type));
}

function at(site: Call): Expression {
  const [list, item] = site.takes(2).list(0);
  return primitive("at", [list, site.valueAs(1, INT, "an index")], item);
}

/** `fold(list, (total, item) => …)`, or `fold(list, start, …)` where the list may be empty. */
function fold(site: Call): Expression {
  if (site.args.length !== 3) site.takes(2);
  const [list, item] = site.list(0);
  const start = site.args.length === 3 ? site.value(1) : undefined;
  const joined = (start ? joinTypes(start.type, item) : item) ?? start?.type ?? item;
  // A running total can outgrow any range.
  const type = joined.kind === "int" ? simple("integer") : joined;
  if (!start) {
    const items = expect(list, listOf(type), site.place, "the list");
    return primitive("fold", [items, site.lambda([type, type], type)], type);
  }
  const first = expect(start, type, site.place, "the start");
  return primitive("foldFrom", [list, first, site.lambda([type, item], type)], type);
}

export const LIST_FORMS: Readonly<Record<string, Form>> = {
  some: quantifier,
  every: quantifier,
  fold,
  map,
  at,
};
