import { type Contestant, emit } from "../race.js";

export const ROWS = 1000;

/** A piece of work that several contestants do. Ours comes first. */
export interface Workload {
  work: string;
  /** How many pieces of work one run does. */
  batch?: number;
  contestants(): Contestant[];
}

let loops = 0;

/**
 * Does `work` on each row, whose items are its arguments. The loop is compiled anew for each
 * contestant: a shared one would see every library's classes, and slow them all.
 */
export function overRows<Row extends unknown[]>(
  name: string,
  rows: Row[],
  work: (...row: Row) => unknown,
  show?: Contestant["show"],
): Contestant {
  const columns = rows[0].map((_, index) => rows.map((row) => row[index]));
  const names = columns.map((_, index) => `column${index}`);
  const args = names.map((column) => `${column}[i]`);
  const loop = `for (let i = 0; i < ${rows.length}; i++) emit(work(${args}));`;
  const compile = new Function(
    "work",
    "emit",
    ...names,
    `return function run${loops++}() {${loop}}`,
  );
  return { name, run: compile(work, emit, ...columns), show };
}
