// Builds dist/index.html and the JavaScript API.
//
//   --dev        a quick, unoptimised build of the page
//   --page-only  keep the WebAssembly of the last build

import { parseArgs } from "node:util";
import { buildPackage } from "./package.js";
import { installPackages } from "./setup.js";
import { main } from "./shell.js";
import { buildWasm } from "./wasm.js";

await main(async () => {
  const flag = { type: "boolean", default: false };
  const { values } = parseArgs({ options: { dev: flag, "page-only": flag } });
  installPackages();
  if (!values["page-only"]) buildWasm({ development: values.dev });
  // Only now is webpack sure to be there.
  const { buildPage } = await import("./page.js");
  await buildPage({ development: values.dev });
  if (!values.dev && !values["page-only"]) buildPackage();
});
