import { expect, test } from "vitest";
import { fragmentOf, sharedIn } from "../src/link.js";

const shared = { spec: "doc: 1 € & 😀 <b>\n".repeat(50), call: 'f("1 + 1%", "#&=")' };

test("a link gives back its spec and its call", async () => {
  expect(await sharedIn(await fragmentOf(shared))).toEqual(shared);
  expect(await sharedIn(await fragmentOf({ spec: "", call: "" }))).toEqual({ spec: "", call: "" });
  expect(await sharedIn("")).toBeUndefined();
});

test("a link that is cut anywhere is refused", async () => {
  const fragment = await fragmentOf(shared);
  for (let end = "#call=".length; end < fragment.length; end++) {
    await expect(sharedIn(fragment.slice(0, end))).rejects.toThrow("damaged or was cut short");
  }
});

test("a short link to a huge spec is refused", async () => {
  const fragment = await fragmentOf({ spec: " ".repeat(5_000_000), call: "" });
  await expect(sharedIn(fragment)).rejects.toThrow("more than 1000000 bytes");
});
