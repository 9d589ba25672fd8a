/** Remakes the README's picture: the page as it first opens. */
import { fileURLToPath } from "node:url";
import { launch } from "./test/browser.js";

const site = await launch();
try {
  const page = await site.visit(site.address, { viewport: { width: 1200, height: 740 } });
  await page.waitForSelector("#chart svg");
  await page.screenshot({
    path: fileURLToPath(new URL("../docs/playground.png", import.meta.url)),
  });
} finally {
  await site.close();
}
