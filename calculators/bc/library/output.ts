import { Num } from "../../numbers.js";
import type { State } from "../state.js";
import { signedBits, signedBytes, twosComplement, unsignedBytes, WIDTHS } from "./bits.js";

type OutputFunctions = Record<string, (...args: Num[]) => void>;

const LARGEST_BYTE = /* @__PURE__ */ new Num(255);

/** The library's void functions, which print. */
export function outputFunctions(state: State): OutputFunctions {
  const { globals, printer } = state;

  const printInBase = (x: Num, obase: number): void => {
    globals.within({ obase }, () => state.print(x, true));
  };
  const printWithZero = (leadingZeroes: boolean, endLine: boolean) => (x: Num) => {
    globals.within({ leadingZeroes }, () => state.print(x, endLine));
  };
  const printByte = (byte: number): void => {
    printer.number(new Num(byte).format().padStart(LARGEST_BYTE.format().length, "0"), false);
  };
  const printBytes = (x: Num, length: number, obase: number): void => {
    globals.within({ obase }, () => {
      if (length === 0) return;
      for (const [index, byte] of x
        .lowBits(length * 8)
        .toBytes(length)
        .entries()) {
        printByte(byte);
        printer.text(index === length - 1 ? "\n" : " ");
      }
    });
  };
  const printInteger = (x: Num, length: number, kind: "signed" | "unsigned"): void => {
    const complaint = misfit(x, length, kind);
    if (complaint) {
      printer.text("Error: ");
      state.print(x, false);
      printer.text(` ${complaint}.\n`);
    } else {
      for (const obase of [2, 16]) printBytes(twosComplement(x, length), length, obase);
    }
  };

  const functions: OutputFunctions = {
    plz: printWithZero(true, false),
    plznl: printWithZero(true, true),
    pnlz: printWithZero(false, false),
    pnlznl: printWithZero(false, true),
    hex: (x) => printInBase(x, 16),
    binary: (x) => printInBase(x, 2),
    output: (x, base) => printInBase(x, globals.check("obase", base)),
    output_byte: (x, index) =>
      printByte(
        x
          .shiftBits(-8 * index.toCount())
          .lowBits(8)
          .toCount(),
      ),
    output_uint: (x, length) => printBytes(x, length.toCount(), globals.values.obase),
    hex_uint: (x, length) => printBytes(x, length.toCount(), 16),
    binary_uint: (x, length) => printBytes(x, length.toCount(), 2),
    uint: (x) => printInteger(x, unsignedBytes(x), "unsigned"),
    int: (x) => printInteger(x, signedBytes(x), "signed"),
    uintn: (x, length) => printInteger(x, length.toCount(), "unsigned"),
    intn: (x, length) => printInteger(x, length.toCount(), "signed"),
  };
  for (const length of WIDTHS) {
    functions[`uint${length * 8}`] = (x) => printInteger(x, length, "unsigned");
    functions[`int${length * 8}`] = (x) => printInteger(x, length, "signed");
  }
  return functions;
}

/** Why x is not an integer of this kind and length, if it is not. */
function misfit(x: Num, length: number, kind: "signed" | "unsigned"): string | undefined {
  if (x.scale > 0) return "is not an integer";
  if (kind === "unsigned" && x.isNegative()) return "is negative";
  const bits = kind === "signed" ? signedBits(x) : x.bitLength();
  return bits > length * 8
    ? `cannot fit into ${new Num(length).format()} ${kind} byte(s)`
    : undefined;
}
