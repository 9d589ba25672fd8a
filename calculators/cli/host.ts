import type { Host } from "../calculator.js";
import { fail } from "../errors.js";
import { LineReader, type Source } from "../text.js";
import { decodeUtf8 } from "../utf8.js";
import type { Invocation } from "./arguments.js";
import { LineEditor } from "./editor.js";
import { builtin, isTerminal } from "./node.js";
import type { Program } from "./program.js";
import { readStdin, Stdout, writeAll } from "./stdio.js";

const PROMPT = ">>> ";
const MEMORY_CHECK_INTERVAL_MS = 20;
/** Past this share of the heap's limit, V8 would soon abort the process with a stack dump. */
const MAX_HEAP_SHARE = 0.8;

/** The process's standard streams, as a program's host. */
export class ProcessHost implements Host {
  readonly interactive: boolean;
  readonly stdin: Source;
  private readonly program: Program;
  private readonly invocation: Invocation;
  private readonly stdout = new Stdout(!isTerminal(1));
  private readonly onTerminal = isTerminal(0) && isTerminal(1) && isTerminal(2);
  private editor: LineEditor | undefined;
  /** Whether the line being waited for is data for `read()` or `?`, and not program text. */
  private wantsData = false;
  /** What has been printed since the last line feed, on a terminal. */
  private openLine = "";
  private memoryCheckedAt = Date.now();

  constructor(program: Program, invocation: Invocation) {
    this.program = program;
    this.invocation = invocation;
    this.interactive = invocation.settings.interactive ?? (isTerminal(0) && isTerminal(1));
    this.stdin = new LineReader("<stdin>", () => this.pull(), this.interactive && isTerminal(0));
  }

  write(bytes: string): void {
    if (this.onTerminal) {
      const lineStart = bytes.lastIndexOf("\n") + 1;
      this.openLine = lineStart > 0 ? bytes.slice(lineStart) : this.openLine + bytes;
    }
    this.stdout.write(bytes);
  }

  readLine(): string | undefined {
    this.wantsData = true;
    const line = this.stdin.readLine();
    this.wantsData = false;
    return line;
  }

  warn(message: string): void {
    if (this.openLine !== "") this.write("\n");
    this.flush();
    writeAll(2, Buffer.from(`${message}\n`));
  }

  poll(): void {
    this.stdout.flushIfDue();
    const now = Date.now();
    if (now - this.memoryCheckedAt < MEMORY_CHECK_INTERVAL_MS) return;
    this.memoryCheckedAt = now;
    const heap = builtin("v8").getHeapStatistics();
    if (heap.used_heap_size > heap.heap_size_limit * MAX_HEAP_SHARE) fail("fatal", "out of memory");
  }

  flush(): void {
    this.stdout.flush();
  }

  /** Forgets a read that Ctrl-C cut short, and steps past the `^C` on the screen. */
  interrupted(): void {
    this.wantsData = false;
    if (this.onTerminal) this.write("\n");
  }

  private pull(): string | undefined {
    const prompt = this.prompt();
    if (!this.onTerminal || !this.invocation.lineEditing) {
      this.stdout.write(prompt);
      this.flush();
      this.openLine = "";
      return readStdin();
    }
    // The editor redraws its whole line, so that has to include what the program left there.
    const shown = decodeUtf8(this.openLine) + prompt;
    this.openLine = "";
    this.editor ??= new LineEditor();
    return this.editor.readLine(shown);
  }

  private prompt(): string {
    const { prompt, settings } = this.invocation;
    if (!this.onTerminal || !prompt) return "";
    if (!this.wantsData) return PROMPT;
    return settings.noReadPrompt ? "" : this.program.readPrompt;
  }
}
