/** A package on the model's numbers: its state, its instances, and how it reads arguments. */
import { type Extended, fromFloat, toDecimal, widenToRational } from "./model/forms.js";
import { asFraction, type Exact, raise } from "./model/fraction.js";
import { roundToInteger } from "./model/rounding.js";
import { readPlain } from "./model/text.js";
import { Trace } from "./search/trace.js";
import {
  entry,
  type Parameter,
  parameterAt,
  type Signature,
  type State,
  type Subject,
} from "./subject.js";

export type Formula = (...args: unknown[]) => unknown;

export interface ClassRules {
  parse(text: string): Extended;
  admit(value: Extended): Extended;
  print(value: Extended): string;
  fields?(value: Extended): State;
  readonly construct?: Formula;
}

export interface Rules {
  context(): State;
  readonly classes: Readonly<Record<string, ClassRules>>;
}

export class Instance {
  constructor(
    readonly className: string,
    public value: Extended,
    readonly fields: State,
  ) {}
}

/** An operand of a built-in type takes any exact number that it can hold. */
export const CONVERSIONS: Readonly<Record<string, (value: Exact) => Exact>> = {
  integer: (value) => roundToInteger(asFraction(value), "exact"),
  decimal: toDecimal,
  rational: widenToRational,
  exact: (value) => value,
};

const COERCIONS: Readonly<Record<string, (arg: unknown) => unknown>> = {
  string: String,
  float: Number,
  boolean: Boolean,
};

/** Tests give it the whole package. By itself it needs only the package's description. */
export class Model<Of extends Pick<Subject, "surface"> = Pick<Subject, "surface">> {
  context: State = {};
  #given: readonly string[] = [];

  constructor(
    readonly subject: Of,
    readonly rules: Rules,
  ) {}

  instance(className: string, value: Extended): Instance {
    const { classes } = this.subject.surface;
    if (classes[className].domain !== "any") {
      return new Instance(className, value, this.rules.classes[className].fields?.(value) ?? {});
    }
    const domain =
      typeof value !== "object" ? "integer" : value.scale === undefined ? "rational" : "decimal";
    const child = Object.keys(classes).find(
      (name) => classes[name].base === className && classes[name].domain === domain,
    );
    return this.instance(child as string, value);
  }

  given(name: string): boolean {
    return this.#given.includes(name);
  }

  roundingOf(enumeration: string, value: string): string | undefined {
    const { values, roundings } = this.subject.surface.enums[enumeration];
    return roundings?.[values.indexOf(value)];
  }

  /** Reads the arguments in order and applies the formula; `self` is the receiver, if there is one. */
  call(
    signature: Signature,
    formula: Formula,
    self: Instance | undefined,
    args: readonly unknown[],
  ): unknown {
    const { params } = signature;
    const [list] = args.slice(params.length - 1);
    const isGathered =
      params.at(-1)?.orArray && args.length === params.length && Array.isArray(list);
    const flat = isGathered ? [...args.slice(0, -1), ...list] : args;
    const values = flat.map((arg, index) => {
      const param = parameterAt(signature, index);
      if (!param || (param.skipsIndex && Array.isArray(args[index + 1]))) return undefined;
      // How a class reads text is searched once, in its constructor.
      const isKnown =
        signature.kind !== "constructor" && entry(this.rules.classes, param.type)?.construct;
      return Trace.record(isKnown ? undefined : Trace.current, () => this.#argument(param, arg));
    });
    this.#given = params.slice(0, args.length).map(({ name }) => name);
    const spread = params.map((param, index) => (param.rest ? values.slice(index) : values[index]));
    return formula(...(self ? [self] : []), ...spread);
  }

  #argument(param: Parameter, arg: unknown): unknown {
    if (param.optional && (arg === undefined || arg === null)) return undefined;
    if (param.coerce) return COERCIONS[param.type](arg);
    if (param.constructed) return this.#operand(param.type, arg).value;
    return param.whole ? this.#operand(param.type, arg) : this.#read(param.type, arg);
  }

  construct(className: string, args: readonly unknown[]): Instance {
    const self = new Instance(className, 0n, {});
    const signature = this.subject.surface.calls[`${className}.constructor`];
    this.call(signature, this.rules.classes[className].construct as Formula, self, args);
    return self;
  }

  #operand(className: string, arg: unknown): Instance {
    if (arg instanceof Instance) return arg;
    const { style } = this.subject.surface.classes[className];
    return style === "handles"
      ? raise(this.subject.surface.invalidHandle as string)
      : this.construct(className, [arg]);
  }

  #read(type: string, arg: unknown): unknown {
    const { classes, enums, ranges } = this.subject.surface;
    if (type.endsWith("[]"))
      return (arg as unknown[]).map((item) => this.#read(type.slice(0, -2), item));
    if (type === "scope") return this.context;
    if (type === "int") return BigInt(arg as number);
    const convert = entry(CONVERSIONS, type);
    if (convert)
      return convert(typeof arg === "string" ? (readPlain(arg) ?? raise("syntax")) : exactOf(arg));
    if (entry(classes, type)) return this.#readClass(type, arg);
    const range = entry(ranges, type);
    if (range) {
      const fits = Number(arg) >= range.min && Number(arg) <= range.max;
      return fits ? BigInt(arg as number) : raise(range.error ?? "RangeError");
    }
    const enumeration = entry(enums, type);
    return !enumeration || enumeration.values.includes(arg as string)
      ? arg
      : raise(enumeration.error ?? "RangeError");
  }

  #readClass(className: string, arg: unknown): Extended {
    const { style, hasSpecials, numbers } = this.subject.surface.classes[className];
    const { parse, admit } = this.rules.classes[className];
    if (style === "handles") return this.#operand(className, arg).value;
    if (arg instanceof Instance) return arg.value;
    if (typeof arg === "string") return parse(arg);
    if (typeof arg !== "number" || Number.isSafeInteger(arg)) return admit(exactOf(arg));
    if (Number.isFinite(arg) ? numbers === "safeIntegers" : !hasSpecials) raise("TypeError");
    const isCut = numbers === "truncated" && Number.isFinite(arg);
    return admit(isCut ? BigInt(Math.trunc(arg)) : fromFloat(arg));
  }
}

function exactOf(arg: unknown): Exact {
  if (typeof arg === "object") return readPlain((arg as Foreign).toExactString()) as Exact;
  return typeof arg === "bigint" || Number.isSafeInteger(arg)
    ? BigInt(arg as number)
    : raise("TypeError");
}

/** A number of another package. */
export interface Foreign {
  toExactString(): string;
}
