/** A file's bytes cannot be read as text without guessing. */
export class EncodingError extends Error {
  override readonly name: string = "EncodingError";

  constructor(
    message: string,
    readonly line: number = 1,
  ) {
    super(message);
  }
}

/**
 * Reads UTF-8 or UTF-16, with or without a byte-order mark, and turns every line ending into `\n`.
 *
 * @throws EncodingError for any other encoding, since a code page cannot be told from the bytes.
 */
export function decodeText(bytes: Uint8Array): string {
  const encoding = detectEncoding(bytes);
  try {
    return cleanText(new TextDecoder(encoding, { fatal: true }).decode(bytes));
  } catch {
    const lenient = cleanText(new TextDecoder(encoding).decode(bytes));
    const line = lenient.slice(0, lenient.indexOf("\uFFFD")).split("\n").length;
    throw new EncodingError(`this is not valid ${encoding}; save the file as UTF-8`, line);
  }
}

/** Drops byte-order marks at the start and turns every line ending into `\n`. */
export function cleanText(text: string): string {
  return text.replace(/^\uFEFF+/, "").replace(/\r*\n|\r/g, "\n");
}

/** Specs and vectors start with an ASCII character, so a zero byte beside it means UTF-16. */
function detectEncoding([first, second, third, fourth]: Uint8Array): string {
  if ((first === 0 && second === 0) || (third === 0 && fourth === 0)) {
    throw new EncodingError("this looks like UTF-32 or binary data; save the file as UTF-8");
  }
  if ((first === 0xff && second === 0xfe) || second === 0) return "UTF-16LE";
  if ((first === 0xfe && second === 0xff) || first === 0) return "UTF-16BE";
  return "UTF-8";
}
