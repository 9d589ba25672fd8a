/** Which members a class gets without its spec asking, for its code and for its reference page. */
import { known, type NumberClass, type Package } from "../model/package.js";

const DOCS = {
  is: "Whether it is an instance, even of another copy of the package, where `instanceof` fails.",
  '"~standard"':
    "Makes the class a Standard Schema, which routers and form libraries take as it is.",
  toString: "The number as text.",
  toJSON: "Text that the constructor reads back as the same number.",
  toExactString: "Plain notation, by which the number passes to other packages.",
  toLocaleString: "Text by `Intl.NumberFormat`, with every place unless the options decide them.",
  toPostgres: "Plain decimal notation, which `pg` sends for a parameter.",
  valueOf: "Throws, so that `a + b` and `a < b` cannot give a silent wrong answer.",
} as const;

export interface ProtocolMember {
  /** As TypeScript declares it. */
  readonly name: keyof typeof DOCS;
  readonly doc: string;
  readonly isStatic: boolean;
  readonly isCalled: boolean;
  /** The class's base has it too. */
  readonly overrides: boolean;
}

export function protocolOf(owner: NumberClass, spec: Package): ProtocolMember[] {
  const base = owner.base === undefined ? undefined : known(spec.classes, owner.base);
  return (Object.keys(DOCS) as ProtocolMember["name"][]).flatMap((name) => {
    if (name === "toExactString" && owner.distinct) return [];
    const isCalled = name !== '"~standard"';
    const isStatic = name === "is" || !isCalled;
    const isFree = (one: NumberClass) => !isClaimed(name, isStatic, one, spec);
    const overrides = base !== undefined && isFree(base);
    return isFree(owner) ? { name, doc: DOCS[name], isStatic, isCalled, overrides } : [];
  });
}

/** A spec's own member wins. That of a subclass counts too, since it need not fit its base's. */
function isClaimed(name: string, isStatic: boolean, owner: NumberClass, spec: Package): boolean {
  const kinds = isStatic ? ["static", "staticProperty"] : ["method", "property"];
  const children = [...spec.classes.values()].filter(({ base }) => base === owner.name);
  const family = [owner.name, owner.base, ...children.map((child) => child.name)];
  return spec.operations.some(
    (one) =>
      kinds.includes(one.kind) &&
      family.includes(one.owner) &&
      [one.name, ...one.aliases].includes(name),
  );
}
