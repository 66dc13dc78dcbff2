#!/usr/bin/env node
// `npx alcove-owl` and `npm start`: prints where the page is, and shows it in the default browser.

import { spawn } from "node:child_process";
import { fileURLToPath } from "node:url";

const page = new URL("../dist/index.html", import.meta.url);
console.log(`Alcove is at ${page}`);

if (process.platform !== "linux" || process.env.DISPLAY || process.env.WAYLAND_DISPLAY) {
  const opener = { win32: "explorer", darwin: "open" }[process.platform] ?? "xdg-open";
  // The address has been printed, so a missing opener is no failure.
  spawn(opener, [fileURLToPath(page)], { detached: true, stdio: "ignore" })
    .on("error", () => {})
    .unref();
}
