import { CalculatorError } from "../../calculators/index.js";

/** Output that has one of these words on each line. */
export function lines(words: string): string {
  return `${words.replaceAll(" ", "\n")}\n`;
}

export function failure(run: () => string): CalculatorError {
  let output: string;
  try {
    output = run();
  } catch (error) {
    if (error instanceof CalculatorError) return error;
    throw error;
  }
  throw new Error(`expected an error, but got the output ${JSON.stringify(output)}`);
}
