import type { Local } from "./code.js";
import type { Lexer } from "./lexer.js";
import type { State } from "./state.js";
import { StatementCompiler, skipSeparators } from "./statements.js";

/** Reads what follows `define`. A faulty definition leaves the earlier one in place. */
export function defineFunction(lexer: Lexer, state: State): void {
  const isVoid = lexer.peek().text === "void" && !lexer.sees("name", "(");
  if (isVoid) lexer.extension("void functions", lexer.expect("name").position);
  const { kind } = lexer.peek();
  const define = (): void => readFunction(lexer, state, lexer.next().text, isVoid);
  if (kind === "name") define();
  else if (state.dialect.mayFree(kind)) state.dialect.free(kind, define);
  else throw lexer.unexpected("a name");
}

function readFunction(lexer: Lexer, state: State, name: string, isVoid: boolean): void {
  const locals: Local[] = [];
  lexer.expect("(");
  if (!lexer.sees(")")) readLocals(lexer, state, locals, true);
  lexer.expect(")");
  const parameterCount = locals.length;

  if (lexer.sees("newline")) lexer.extension("a function's brace on a later line");
  lexer.skipNewlines();
  lexer.expect("{");
  skipSeparators(lexer);
  if (lexer.accept("auto")) {
    readLocals(lexer, state, locals, false);
    if (!["newline", ";", "}"].includes(lexer.peek().kind)) throw lexer.unexpected("',' or ';'");
  }

  const compiler = new StatementCompiler(lexer, state, isVoid ? "void function" : "function");
  state.symbols.functions.get(name).value = {
    isVoid,
    parameters: locals.slice(0, parameterCount),
    autos: locals.slice(parameterCount),
    instructions: compiler.body(),
  };
}

function readLocals(lexer: Lexer, state: State, locals: Local[], areParameters: boolean): void {
  do {
    const local = readLocal(lexer, state, areParameters);
    if (locals.some(({ cell }) => cell === local.cell)) {
      throw lexer.error(`'${local.cell.name}' is declared twice`);
    }
    locals.push(local);
  } while (lexer.accept(","));
}

function readLocal(lexer: Lexer, { symbols }: State, isParameter: boolean): Local {
  const isReference = isParameter && lexer.accept("*");
  if (isReference) lexer.extension("array references");
  const name = lexer.expect("name").text;
  if (!lexer.accept("[")) {
    if (isReference) throw lexer.error("only an array can be a reference");
    return { kind: "variable", cell: symbols.variables.get(name) };
  }
  lexer.expect("]");
  return { kind: isReference ? "reference" : "array", cell: symbols.arrays.get(name) };
}
