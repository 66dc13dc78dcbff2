// What browser tests share. They open the built page from disk, with the network cut off.

import { AxeBuilder } from "@axe-core/playwright";
import { test as base, expect, type Locator, type Page } from "@playwright/test";
import { readFile } from "node:fs/promises";

export { expect };

const PAGE = new URL("../../dist/index.html", import.meta.url).href;

export class Alcove {
  /** Errors that the page has logged. A test fails unless it has taken them out. */
  readonly errors: string[] = [];

  constructor(readonly page: Page) {
    page.on("pageerror", (error) => this.errors.push(error.message));
    page.on("console", (message) => message.type() === "error" && this.errors.push(message.text()));
  }

  /** Opens an address, such as `{ axioms: "A ⊑ B", view: "tableau", "tableau.step": "3" }`. */
  async open(params: Record<string, string> = {}) {
    await this.page.goto(`${PAGE}#${new URLSearchParams(params).toString()}`);
    if (("axioms" in params || "example" in params) && !("embed" in params)) await this.classified();
  }

  /** Hands files, by name and content, to the file input. */
  async choose(files: Record<string, string | Buffer>) {
    const chosen = Object.entries(files).map(([name, content]) => ({
      name,
      mimeType: "",
      buffer: Buffer.from(content),
    }));
    await this.page.locator("input[type=file]").setInputFiles(chosen);
  }

  /** Drops a file on the page. */
  async drop(name: string, content: string) {
    const dataTransfer = await this.page.evaluateHandle(
      (file) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([file.content], file.name));
        return transfer;
      },
      { name, content },
    );
    await this.page.dispatchEvent("body", "drop", { dataTransfer });
  }

  async classified() {
    await expect(this.page.getByRole("status")).toHaveText(/^Classified/);
  }

  async show(view: string) {
    await this.page.getByRole("tab", { name: view }).click();
  }

  /** Clicks something, and returns the file that this downloads. */
  async download(control: Locator): Promise<{ name: string; text: string }> {
    const [download] = await Promise.all([this.page.waitForEvent("download"), control.click()]);
    return { name: download.suggestedFilename(), text: await readFile(await download.path(), "utf8") };
  }

  /** Waits until nothing is loading, and expects axe to find no violation. */
  async expectAccessible() {
    await expect(this.page.locator(".spinner, [aria-busy=true]")).toHaveCount(0);
    const { violations } = await new AxeBuilder({ page: this.page }).setLegacyMode().analyze();
    expect(violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html.slice(0, 200)}`))).toEqual([]);
  }
}

export const test = base.extend<{ alcove: Alcove }>({
  alcove: async ({ page }, use) => {
    const alcove = new Alcove(page);
    await page.route(/^https?:/, (route) => {
      alcove.errors.push(`a request for ${route.request().url()}`);
      return route.abort();
    });
    await use(alcove);
    expect(alcove.errors).toEqual([]);
  },
});
