// Builds dist/index.html.
//
//   --dev        a quick, unoptimised build
//   --page-only  keep the WebAssembly of the last build
//   --open       show the page in the default browser

import { spawn } from "node:child_process";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { installPackages } from "./setup.js";
import { isWindows, main } from "./shell.js";
import { buildWasm } from "./wasm.js";

function open(file) {
  const hasScreen = process.platform !== "linux" || process.env.DISPLAY || process.env.WAYLAND_DISPLAY;
  if (!hasScreen) return;
  const opener = isWindows ? "explorer" : process.platform === "darwin" ? "open" : "xdg-open";
  // The address has been printed, so a missing opener is no failure.
  spawn(opener, [file], { detached: true, stdio: "ignore" })
    .on("error", () => {})
    .unref();
}

await main(async () => {
  const flag = { type: "boolean", default: false };
  const { values } = parseArgs({ options: { dev: flag, "page-only": flag, open: flag } });
  installPackages();
  if (!values["page-only"]) buildWasm({ development: values.dev });
  // Only now is webpack sure to be there.
  const { buildPage } = await import("./page.js");
  const file = await buildPage({ development: values.dev });
  console.log(`Alcove is built: ${pathToFileURL(file)}`);
  if (values.open) open(file);
});
