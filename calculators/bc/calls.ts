import { MAX_CALL_DEPTH } from "../calculator.js";
import { fail } from "../errors.js";
import type { Globals, GlobalValues } from "../globals.js";
import { Num } from "../numbers.js";
import { type Table, type Value, ZERO } from "../values.js";
import type { CallSite, Cell, Instruction, Routine } from "./code.js";

/** Where a call returns to, and what it has to put back. */
export interface Frame {
  readonly instructions: readonly Instruction[];
  readonly next: number;
  readonly printsResult: boolean;
  /** Whether this is `read()`'s expression rather than a function. */
  readonly isRead: boolean;
  /** How many bindings were hidden before the call. */
  readonly hiddenCount: number;
  readonly globals: GlobalValues;
  /** The caller's seed, once the function has set its own under global stacks. */
  seed: Num | undefined;
}

/**
 * The calls in progress, kept on the heap so that recursion is not bound by JavaScript's stack.
 * Ctrl-C can stop the program between any two statements here, so a binding is recorded before it
 * changes, and forgotten only after it is back.
 */
export class CallStack {
  readonly globalStacks: boolean;
  private readonly globals: Globals;
  private readonly frames: Frame[] = [];
  private readonly hidden: { cell: Cell<Value | Table>; value: Value | Table }[] = [];

  constructor(globals: Globals, globalStacks: boolean) {
    this.globals = globals;
    this.globalStacks = globalStacks;
  }

  get isReading(): boolean {
    return this.frames.some((frame) => frame.isRead);
  }

  enter(
    instructions: readonly Instruction[],
    next: number,
    printsResult: boolean,
    isRead: boolean,
  ): void {
    if (this.frames.length >= MAX_CALL_DEPTH) {
      fail("runtime", `recursion is more than ${MAX_CALL_DEPTH} calls deep`);
    }
    this.frames.push({
      instructions,
      next,
      printsResult,
      isRead,
      hiddenCount: this.hidden.length,
      globals: this.globals.values,
      seed: undefined,
    });
  }

  /** Binds a function's locals, taking the values of its arguments off `stack`. */
  bindLocals({ parameters, autos }: Routine, site: CallSite, stack: Value[]): void {
    // A parameter may hide an array that a later argument names, so all are looked up first.
    const tables = site.args.map((array) => array?.value);
    for (let index = parameters.length - 1; index >= 0; index--) {
      const { kind, cell } = parameters[index];
      const table = tables[index];
      if ((kind === "variable") !== (table === undefined)) {
        const wanted = table ? "a value" : "an array";
        fail("runtime", `argument ${index + 1} of ${site.callee.name}() must be ${wanted}`);
      }
      if (table) this.bind(cell, kind === "array" ? table.slice() : table);
      else this.bind(cell, stack.pop() ?? ZERO);
    }
    for (const { kind, cell } of autos) this.bind(cell, kind === "variable" ? ZERO : []);
  }

  /** Ends the innermost call and returns its frame; `undefined` at the top level. */
  leave(): Frame | undefined {
    const { frames, hidden } = this;
    const frame = frames.at(-1);
    if (!frame) return undefined;
    while (hidden.length > frame.hiddenCount) {
      const { cell, value } = hidden[hidden.length - 1];
      cell.value = value;
      hidden.pop();
    }
    if (this.globalStacks && !frame.isRead) {
      if (frame.globals !== this.globals.values) this.globals.restore(frame.globals);
      frame.seed?.useAsSeed();
    }
    return frames.pop();
  }

  /** Under global stacks, a function shares its caller's random numbers until it sets a seed. */
  setSeed(seed: Num): void {
    const frame = this.globalStacks ? this.frames.findLast(({ isRead }) => !isRead) : undefined;
    if (frame) frame.seed ??= Num.seed();
    seed.useAsSeed();
  }

  private bind(cell: Cell<Value | Table>, value: Value | Table): void {
    this.hidden.push({ cell, value: cell.value });
    cell.value = value;
  }
}
