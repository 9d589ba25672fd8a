/** Work space up to this many doubles (1 MiB) is kept for reuse. Anything larger is let go. */
const KEPT_LENGTH = 1 << 17;

let kept: Float64Array | undefined;

/** At least `length` doubles of arbitrary content, valid until the next call. */
export function scratch(length: number): Float64Array {
  if (kept !== undefined && length <= kept.length) return kept;
  if (length > KEPT_LENGTH) return new Float64Array(length);
  kept = new Float64Array(Math.min(2 * length, KEPT_LENGTH));
  return kept;
}
