// Takes a picture of the built page, and prints any error that the page logs.
//
//   node scripts/screenshot.js out.png [--file pizza.owl] [--address 'view=tableau&axioms=A<=B'] [--size 1280x720]
//                                      [--dark] [--full] [--do 'click:Next step' --do 'press:End' --do 'type:text']

import { chromium } from "@playwright/test";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { findChromium, QUIET_CHROMIUM } from "./setup.js";
import { main, root } from "./shell.js";

const ACTIONS = {
  click(page, name) {
    const exact = { exact: true };
    const named = ["button", "tab", "radio", "textbox"].map((role) => page.getByRole(role, { name, ...exact }));
    return named
      .reduce((all, one) => all.or(one), page.getByText(name, exact))
      .filter({ visible: true })
      .first()
      .click();
  },
  press: (page, key) => page.keyboard.press(key),
  type: (page, text) => page.keyboard.type(text),
  wait: (page, milliseconds) => page.waitForTimeout(Number(milliseconds)),
  address: (page, params) => page.evaluate((more) => (globalThis.location.hash += `&${more}`), params),
  shot: (page, file) => page.screenshot({ path: file }),
};

/** Waits until the page has been idle for a moment. */
async function settle(page) {
  const busy = page.locator(".spinner, progress, [aria-busy=true]");
  for (let quiet = 0, tries = 0; quiet < 3 && tries < 800; tries++) {
    await page.waitForTimeout(150);
    quiet = (await busy.count()) === 0 ? quiet + 1 : 0;
  }
}

await main(async () => {
  const [text, list, flag] = [{ type: "string" }, { type: "string", multiple: true, default: [] }, { type: "boolean" }];
  const options = { file: list, do: list, address: text, size: text, dark: flag, full: flag };
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  const [width, height] = (values.size ?? "1366x800").split("x").map(Number);
  const browser = await chromium.launch({ executablePath: findChromium(), args: QUIET_CHROMIUM });
  try {
    const page = await browser.newPage({ viewport: { width, height }, colorScheme: values.dark ? "dark" : "light" });
    page.on("console", (message) => message.type() === "error" && console.error(message.text()));
    page.on("pageerror", (error) => console.error(error));
    const address = pathToFileURL(path.join(root, "dist/index.html"));
    const hasFiles = values.file.length > 0;
    await page.goto(`${address}#${hasFiles ? "" : (values.address ?? "")}`);
    if (hasFiles) await page.locator("input[type=file]").setInputFiles(values.file);
    await settle(page);
    for (const action of [...(hasFiles && values.address ? [`address:${values.address}`] : []), ...values.do]) {
      const [, name, argument] = /^(\w+):(.*)$/s.exec(action);
      await ACTIONS[name](page, argument);
      await settle(page);
    }
    await page.screenshot({ path: positionals[0] ?? "screenshot.png", fullPage: values.full });
  } finally {
    await browser.close();
  }
});
