/** Sums over lists, as loops that build no list. */
import { narrowest } from "../../model/expressions.js";
import { type Expression, uses } from "../../model/program.js";
import { innerTypes } from "../../model/types.js";
import { Block } from "./block.js";
import { type Code, js, mutable, named, unsupported, verbatim } from "./code.js";
import {
  binding,
  type Context,
  fraction,
  type Held,
  held,
  toFraction,
  type Value,
} from "./context.js";
import * as fractions from "./fractions.js";
import type { Fraction } from "./fractions.js";
import * as scales from "./scales.js";
import * as terms from "./terms.js";

/** What an item adds to the total. */
type Summand = (item: Value, context: Context) => Fraction;

const ZERO = verbatim("0");

/** The longest list written in a spec for which each item gets code of its own. */
const MOST_UNROLLED = 8;

export function sumOf(list: Expression, context: Context): Fraction {
  const [type] = innerTypes(list.type);
  return total(list, (item, { block }) => toFraction(item, type, block), context);
}

/** `fold(list, start, (total, item) => total + …)`, where the rest does not read the total. */
export function additiveFold(
  [list, start, step]: readonly Expression[],
  context: Context,
): Fraction {
  const body = narrowest(step.args[0]);
  if (step.kind !== "lambda" || body.kind !== "apply" || body.name !== "add") unsupported();
  const [sum, item] = step.params;
  const isTotal = (one: Expression) => one.kind === "variable" && one.name === sum.name;
  const rest = body.args.find((one) => !uses([{ kind: "effect", value: one }], sum.name));
  if (!rest || !body.args.map(narrowest).some(isTotal)) unsupported();

  const first = fraction(start, context);
  const added = total(
    list,
    (one, inner) => fraction(rest, binding(inner, item.name, one)),
    context,
  );
  return fractions.add(first, added, context.block);
}

function total(given: Expression, summand: Summand, context: Context): Fraction {
  const list = narrowest(given);
  const { block, evaluate } = context;
  if (list.kind === "apply" && list.name === "map") {
    const [items, change] = list.args;
    if (change.kind !== "lambda") unsupported();
    const changed: Summand = (item, inner) =>
      summand(evaluate(change.args[0], binding(inner, change.params[0].name, item)), inner);
    return total(items, changed, context);
  }
  const written = writtenItems(list, context);
  if (written && written.length <= MOST_UNROLLED) {
    const parts = written.map((item) => summand(item(), context));
    return parts.reduce((a, b) => fractions.add(a, b, block), fractions.scaled(terms.constant(0n)));
  }

  const body = new Block(block);
  if (list.kind === "apply" && list.name === "range") {
    const [start, end] = list.args.map((one) => held(one, context));
    const index = mutable("index");
    block.doubt(js`!quick.isWithinLimit(${end} - ${start})`);
    const sum = accumulated(summand(index, { ...context, block: body }), body, block);
    block.add({ kind: "start", variable: index, code: start });
    block.add({ kind: "count", variable: index, code: end, blocks: [body] });
    return sum;
  }
  const items = held(list, context);
  const item: Held = { ...mutable("item"), places: items.places };
  const sum = accumulated(summand(item, { ...context, block: body }), body, block);
  block.add({ kind: "each", variable: item, code: items, blocks: [body] });
  return sum;
}

/** The items of a list or a table that the spec spells out. */
function writtenItems(list: Expression, context: Context): (() => Value)[] | undefined {
  if (list.kind === "list") return list.args.map((item) => () => context.evaluate(item, context));
  const table = list.kind === "call" ? list.routine.table : undefined;
  return table?.rows.map((row, index) => () => ({
    ...js`${held(list, context)}[${index}]`,
    cells: new Map(table.type.columns.map(({ name }, at) => [name, row.cells[at]])),
  }));
}

/**
 * Ends the loop's body by adding `given` to a total. Each turn is bounded as if the total so far
 * were exact, and the turns' sizes add up as their errors do.
 */
function accumulated(given: Fraction, body: Block, outer: Block): Fraction {
  const staysWhole = fractions.isWhole(given) && given.den.constant !== undefined;
  const item = staysWhole ? given : fractions.estimate(fractions.toTerm(given, body));
  const [sum, size, places] = ["total", "totalSize", "totalPlaces"].map(mutable);
  const isFixed = scales.isFixed(item.scale);
  const scale = isFixed ? item.scale : scales.varying(places);
  const nextScale = scales.greater(scale, item.scale);
  const up = scales.tenTo(scales.minus(nextScale, scale));
  const next = terms.add(
    terms.multiply(terms.integer(sum), up),
    terms.multiply(item.num, scales.tenTo(scales.minus(nextScale, item.scale))),
  );
  const changes: [Code, Code][] = [
    [sum, next.value],
    [size, js`${terms.multiply(terms.integer(size), up).value} + ${terms.sizeOf(next)}`],
  ];
  if (!isFixed) changes.push([places, scales.codeOf(nextScale)]);
  const kept = changes.map(([variable, code]) => ({
    variable,
    code: named(code, `next${variable.name?.slice("total".length)}`, "always"),
  }));
  outer.add(...kept.map(({ variable }) => ({ kind: "start" as const, variable, code: ZERO })));
  body.add(...kept.map((change) => ({ kind: "keep" as const, ...change })));
  body.add(...kept.map((change) => ({ kind: "assign" as const, ...change })));
  body.saved += 1;

  const { whole, least } = next;
  const num = { value: sum, size, roundings: next.roundings + 1, whole, least };
  // An empty sum has no places, whatever its items would have had.
  return { num, den: item.den, scale, ownScale: item.ownScale && (!isFixed || scale.fixed === 0) };
}
