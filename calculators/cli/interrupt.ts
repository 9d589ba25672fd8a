import { builtin } from "./node.js";

/** Thrown when the user presses Ctrl-C. */
export class Interrupt {}

/**
 * Returns a function that runs a step so that Ctrl-C stops it, even inside one huge multiplication,
 * and throws `Interrupt`. Node offers that only around a script, so a fixed one calls the step.
 * No `catch` or `finally` inside the step runs.
 */
export function interruptibleRunner(): (step: () => void) => void {
  const { createContext, Script } = builtin("vm");
  const context = createContext({});
  const callStep = new Script("step()");
  // Between steps the signal must not end the process.
  process.on("SIGINT", () => {});
  return (step) => {
    context.step = step;
    try {
      callStep.runInContext(context, { breakOnSigint: true, displayErrors: false });
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      throw code === "ERR_SCRIPT_EXECUTION_INTERRUPTED" ? new Interrupt() : error;
    }
  };
}
