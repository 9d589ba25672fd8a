import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { bc, dc } from "../../calculators/index.js";
import { decodeUtf8, encodeUtf8 } from "../../calculators/utf8.js";

afterEach(() => vi.unstubAllGlobals());

test("any text is encoded as Node encodes it, lone surrogates too", () => {
  const unit = fc.constantFrom(..."a%\n\x80é\u07FF\u0800€\uFEFF😀", "\uD83D", "\uDE00");
  fc.assert(
    fc.property(fc.string({ unit }), (text) => {
      expect(encodeUtf8(text)).toBe(Buffer.from(text).toString("latin1"));
    }),
    { seed: 1, numRuns: 500 },
  );
});

test("any bytes are decoded as Node decodes them", () => {
  const unit = fc.constantFrom(
    ..."a%\x80\x8F\x90\x9F\xA0\xBF\xC1\xC2\xDF\xE0\xED\xEF\xF0\xF3\xF4\xF5",
  );
  fc.assert(
    fc.property(fc.string({ unit }), (bytes) => {
      expect(decodeUtf8(bytes)).toBe(Buffer.from(bytes, "latin1").toString());
    }),
    { seed: 2, numRuns: 2000 },
  );
});

test("bc and dc need neither TextEncoder nor TextDecoder", () => {
  vi.stubGlobal("TextEncoder", undefined);
  vi.stubGlobal("TextDecoder", undefined);
  expect(bc('print "π ≈ ", read(), "\\n"', { input: "3.14" })).toBe("π ≈ 3.14\n");
  expect(dc("[é]p Zp")).toBe("é\n2\n");
});
