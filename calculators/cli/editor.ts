import type { Interface } from "node:readline";
import type { Readable } from "node:stream";
import { encodeUtf8 } from "../utf8.js";
import { Interrupt } from "./interrupt.js";
import { builtin } from "./node.js";
import { readStdin, writeAll } from "./stdio.js";

const HISTORY_SIZE = 1000;

/**
 * Line editing and history. `read()` needs a line in the middle of a calculation, so Node's
 * readline is driven synchronously: it is fed one byte at a time until it reports a line.
 */
export class LineEditor {
  private readonly keys: Readable;
  private readonly readline: Interface;
  private typed = "";
  private outcome: { line: string | undefined } | Interrupt | undefined;

  constructor() {
    const { Readable, Writable } = builtin("stream");
    this.keys = new Readable({ read: () => {} });
    const screen = new Writable({
      write: (chunk: Buffer, _encoding, done) => {
        writeAll(1, chunk);
        done();
      },
    });
    this.readline = builtin("readline").createInterface({
      input: this.keys,
      output: Object.assign(screen, { columns: process.stdout.columns }),
      terminal: true,
      historySize: HISTORY_SIZE,
    });
    this.readline.on("line", (line) => {
      this.outcome = { line: `${encodeUtf8(line)}\n` };
    });
    this.readline.on("close", () => {
      writeAll(1, Buffer.from("\n"));
      this.outcome = { line: undefined };
    });
    this.readline.on("SIGINT", () => this.abandonLine());
    this.readline.on("SIGTSTP", () => this.suspend());
  }

  /**
   * The next line, or `undefined` after Ctrl-D.
   *
   * @throws Interrupt after Ctrl-C.
   */
  readLine(prompt: string): string | undefined {
    process.stdin.setRawMode(true);
    try {
      this.readline.setPrompt(prompt);
      this.readline.prompt();
      while (!this.outcome) this.feedByte();
      const { outcome } = this;
      this.outcome = undefined;
      if (outcome instanceof Interrupt) throw outcome;
      return outcome.line;
    } finally {
      process.stdin.setRawMode(false);
    }
  }

  private feedByte(): void {
    this.typed ||= readStdin() ?? "";
    if (this.typed === "") this.readline.close();
    else this.keys.emit("data", Buffer.from(this.typed[0], "latin1"));
    this.typed = this.typed.slice(1);
  }

  private abandonLine(): void {
    this.readline.write(undefined, { ctrl: true, name: "e" });
    this.readline.write(undefined, { ctrl: true, name: "u" });
    this.typed = "";
    this.outcome = new Interrupt();
  }

  private suspend(): void {
    process.stdin.setRawMode(false);
    process.kill(process.pid, "SIGTSTP");
    process.stdin.setRawMode(true);
    this.readline.prompt(true);
  }
}
