// UTF-8 to and from strings of bytes. `TextEncoder` and `TextDecoder` are no part of ECMAScript,
// and jsdom lacks them; the URI functions, which are, do the arithmetic here.

const REPLACEMENT = "\uFFFD";
const LONE_SURROGATE = /\p{Surrogate}/gu;

/** The longest start of a well-formed sequence (Unicode, table 3-7), or else one stray byte. */
const SEQUENCE =
  /[\xC2-\xDF][\x80-\xBF]|(?:\xE0[\xA0-\xBF]|[\xE1-\xEC\xEE\xEF][\x80-\xBF]|\xED[\x80-\x9F])[\x80-\xBF]?|(?:\xF0[\x90-\xBF]|[\xF1-\xF3][\x80-\xBF]|\xF4[\x80-\x8F])[\x80-\xBF]{0,2}|[\x80-\xFF]/g;

export function encodeUtf8(text: string): string {
  return text.replace(/[\x80-\uFFFF]+/g, (run) =>
    encodeURIComponent(run.replace(LONE_SURROGATE, REPLACEMENT)).replace(/%../g, (escaped) =>
      String.fromCharCode(Number.parseInt(escaped.slice(1), 16)),
    ),
  );
}

/** Each sequence that is cut short, and each stray byte, becomes U+FFFD. */
export function decodeUtf8(bytes: string): string {
  return bytes.replace(SEQUENCE, (sequence) => {
    const length = sequence < "\xE0" ? 2 : sequence < "\xF0" ? 3 : 4;
    if (sequence.length < length) return REPLACEMENT;
    return decodeURIComponent(
      sequence.replace(/./g, (byte) => `%${byte.charCodeAt(0).toString(16)}`),
    );
  });
}
