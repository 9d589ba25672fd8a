/** numsmith was called wrongly, as with a file that does not exist. */
export class UsageError extends Error {
  override readonly name: string = "UsageError";
}

/** Output cannot be written, or not without harm to someone else's files. Nothing was changed. */
export class OutputError extends Error {
  override readonly name: string = "OutputError";
}

/** Whether the operating system refused something, as opposed to a bug in numsmith. */
export function isSystemError(error: unknown): error is Error & { readonly code: string } {
  return error instanceof Error && "syscall" in error;
}
