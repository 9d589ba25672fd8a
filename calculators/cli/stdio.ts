// Programs run synchronously, so all input and output blocks. Node's streams would queue output
// without bound, and report a closed pipe only after an endless loop had ended.

import { readFileSync, readSync, writeSync } from "node:fs";
import { getSystemErrorMap } from "node:util";
import { fail, Quit } from "../errors.js";
import { encodeUtf8 } from "../utf8.js";

const CHUNK_SIZE = 65536;
/** Output waits at most about this long while the program keeps printing or looping. */
const FLUSH_DELAY_MS = 50;
const MAX_RETRY_DELAY_MS = 16;

/** Runs a system call, waiting where a descriptor that does not block is not ready. */
function blocking(call: () => number, what: string): number {
  for (let delay = 1; ; delay = Math.min(delay * 2, MAX_RETRY_DELAY_MS)) {
    try {
      return call();
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === "EOF") return 0;
      if (code === "EPIPE") throw new Quit();
      if (code !== "EAGAIN" && code !== "EINTR") failWith(what, error);
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, delay);
    }
  }
}

function failWith(what: string, error: unknown): never {
  const { errno = 0, message } = error as NodeJS.ErrnoException;
  return fail("fatal", `cannot ${what}: ${getSystemErrorMap().get(errno)?.[1] ?? message}`);
}

export function writeAll(descriptor: 1 | 2, bytes: Buffer): void {
  for (let offset = 0; offset < bytes.length;) {
    offset += blocking(() => writeSync(descriptor, bytes, offset), "write the output");
  }
}

/** Whatever standard input has next, or `undefined` at its end. */
export function readStdin(): string | undefined {
  const buffer = Buffer.allocUnsafe(CHUNK_SIZE);
  const length = blocking(() => readSync(0, buffer), "read standard input");
  return length === 0 ? undefined : buffer.toString("latin1", 0, length);
}

/** A script's bytes; UTF-16, known by its BOM, becomes UTF-8. */
export function readScript(path: string): string {
  let bytes: string;
  try {
    const file = readFileSync(path);
    const bom = file.toString("hex", 0, 2);
    if (bom === "feff") file.swap16();
    const isUtf16 = bom === "feff" || bom === "fffe";
    bytes = isUtf16 ? encodeUtf8(file.toString("utf16le")) : file.toString("latin1");
  } catch (error) {
    failWith(`read ${path}`, error);
  }
  return bytes.includes("\0") ? fail("fatal", `${path} is not a text file`) : bytes;
}

/** Buffered standard output. */
export class Stdout {
  private readonly buffered: boolean;
  private pending = "";
  private flushedAt = 0;

  constructor(buffered: boolean) {
    this.buffered = buffered;
  }

  write(bytes: string): void {
    this.pending += bytes;
    if (!this.buffered || this.pending.length >= CHUNK_SIZE) this.flush();
    else this.flushIfDue();
  }

  flushIfDue(): void {
    if (this.pending !== "" && Date.now() - this.flushedAt >= FLUSH_DELAY_MS) this.flush();
  }

  flush(): void {
    const bytes = Buffer.from(this.pending, "latin1");
    this.pending = "";
    this.flushedAt = Date.now();
    writeAll(1, bytes);
  }
}
