// The JavaScript API under webpack, in Chromium.

import { chromium } from "@playwright/test";
import assert from "node:assert/strict";
import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { promisify } from "node:util";
import webpack from "webpack";
import { findChromium, QUIET_CHROMIUM } from "../../scripts/setup.js";
import { root } from "../../scripts/shell.js";

test("a bundled program classifies in a worker", async (context) => {
  const folder = path.join(root, "target/bundled");
  mkdirSync(folder, { recursive: true });
  const program = `import { load } from "alcove-owl";
    globalThis.answer = load("A ⊑ B; B ⊑ C").then((ontology) => ontology.entails("A ⊑ C"));`;
  writeFileSync(path.join(folder, "program.js"), program);
  writeFileSync(path.join(folder, "index.html"), '<meta charset="utf-8"><script src="main.js"></script>');
  const stats = await promisify(webpack)({
    mode: "none",
    entry: path.join(folder, "program.js"),
    output: { path: folder },
  });
  assert.ok(!stats.hasErrors() && !stats.hasWarnings(), stats.toString("errors-warnings"));

  const browser = await chromium.launch({ executablePath: findChromium(), args: QUIET_CHROMIUM });
  context.after(() => browser.close());
  const page = await browser.newPage();
  // Every request is answered from the folder, and none reaches a network.
  await page
    .context()
    .route("**/*", (route) => route.fulfill({ path: path.join(folder, new URL(route.request().url()).pathname) }));
  await page.goto("http://localhost/index.html");
  assert.equal(await page.evaluate(() => globalThis.answer), true);
});
