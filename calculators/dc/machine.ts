import { type Host, MAX_CALL_DEPTH, POLL_INTERVAL } from "../calculator.js";
import { fail, Quit } from "../errors.js";
import type { Globals } from "../globals.js";
import type { Printer } from "../printer.js";
import { type Table, type Value, ZERO } from "../values.js";

export type Command = (machine: Machine) => void;

/** A register: a value, the values that `S` has hidden under it, and an array. */
export class Register {
  value: Value = ZERO;
  readonly hidden: Value[] = [];
  readonly table: Table = [];
}

/** A macro that waits for the one it called. */
interface Frame {
  readonly commands: readonly Command[];
  readonly next: number;
  readonly depth: number;
}

const MAX_STACK_LENGTH = 2 ** 24;

/** dc's stack and its macros in progress. */
export class Machine {
  readonly host: Host;
  readonly globals: Globals;
  readonly printer: Printer;
  readonly extendedRegisters: boolean;
  readonly stack: Value[] = [];
  /** The number of macros in progress, counting those that ended in a tail call. */
  depth = 0;
  private readonly compile: (text: string) => readonly Command[];
  private readonly frames: Frame[] = [];
  private commands: readonly Command[] = [];
  private next = 0;
  /** The depth of the line that `?` is running, while it runs. */
  private readDepth = Number.POSITIVE_INFINITY;
  private untilPoll = POLL_INTERVAL;

  constructor(
    host: Host,
    globals: Globals,
    printer: Printer,
    extendedRegisters: boolean,
    compile: (text: string) => readonly Command[],
  ) {
    this.host = host;
    this.globals = globals;
    this.printer = printer;
    this.extendedRegisters = extendedRegisters;
    this.compile = compile;
  }

  /** Runs a top-level command, and every macro that it starts. */
  run(command: Command): void {
    this.frames.length = 0;
    this.resume(undefined);
    command(this);
    while (this.depth > 0) {
      if (this.next < this.commands.length) this.commands[this.next++](this);
      else this.resume(this.frames.pop());
    }
  }

  /** The value `distance` below the top. Commands look before they pop, so an error loses nothing. */
  peek(distance = 0): Value {
    const index = this.stack.length - 1 - distance;
    return index < 0 ? fail("runtime", "the stack has too few values") : this.stack[index];
  }

  pop(): Value {
    return this.stack.pop() ?? this.peek();
  }

  push(value: Value): void {
    if (this.stack.push(value) > MAX_STACK_LENGTH) {
      fail("runtime", `the stack has more than ${MAX_STACK_LENGTH} values`);
    }
  }

  /** Replaces the top `count` values by a result that was made from them. */
  replace(count: number, result: Value): void {
    for (let dropped = 1; dropped < count; dropped++) this.stack.pop();
    this.stack[this.stack.length - 1] = result;
  }

  /** The empty string is what `a` makes of 0, and so it prints as that byte. */
  print(value: Value, endLine: boolean): void {
    if (typeof value === "string") this.printer.text((value || "\0") + (endLine ? "\n" : ""));
    else this.printer.number(value.format(), endLine);
  }

  /** Starts a string as a macro, or pushes a number. */
  execute(value: Value): void {
    if (typeof value !== "string") {
      this.push(value);
      return;
    }
    const { commands, next, depth, frames } = this;
    // A macro with nothing left to do needs no frame, so a loop of tail calls takes no memory.
    if (next < commands.length && frames.push({ commands, next, depth }) > MAX_CALL_DEPTH) {
      fail("runtime", `recursion is more than ${MAX_CALL_DEPTH} macros deep`);
    }
    this.commands = this.compile(value);
    this.next = 0;
    this.depth++;
    if (--this.untilPoll <= 0) {
      this.untilPoll = POLL_INTERVAL;
      this.host.poll();
    }
  }

  /** Starts a line of input as a macro. */
  read(): void {
    if (this.depth >= this.readDepth) fail("runtime", "'?' was used in a line that '?' read");
    this.execute(this.host.readLine() ?? fail("runtime", "'?' found the end of the input"));
    this.readDepth = this.depth;
  }

  /** Ends `count` macros, or the program if there are fewer. */
  leave(count: number): void {
    if (count === 0) return;
    if (count > this.depth) throw new Quit();
    const depth = this.depth - count;
    let frame = this.frames.pop();
    while (frame && frame.depth > depth) frame = this.frames.pop();
    this.resume(frame);
  }

  private resume(frame: Frame | undefined): void {
    this.commands = frame?.commands ?? [];
    this.next = frame?.next ?? 0;
    this.depth = frame?.depth ?? 0;
    if (this.depth < this.readDepth) this.readDepth = Number.POSITIVE_INFINITY;
  }
}
