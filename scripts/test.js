// Runs the tests: `rust`, `wasm` (wasm-bindgen-test in Chromium), `browser` and `package`, or those that are named.
//
//   --dev  test a quick, unoptimised build

import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import { buildPackage } from "./package.js";
import { bindgen, browser, installPackages, QUIET_CHROMIUM, wasmCargo } from "./setup.js";
import { Failure, isRoot, main, root, run } from "./shell.js";
import { buildWasm } from "./wasm.js";

const SUITES = {
  rust: () => run("cargo", ["test", "--no-fail-fast"]),

  wasm() {
    const { chromium, driver } = browser();
    const { program, flags, env, folder } = wasmCargo();
    const capabilities = path.join(folder, "webdriver.json");
    // Chromium's sandbox refuses to run as root.
    const args = [...QUIET_CHROMIUM, ...(isRoot ? ["--no-sandbox"] : [])];
    mkdirSync(folder, { recursive: true });
    writeFileSync(capabilities, JSON.stringify({ "goog:chromeOptions": { binary: chromium, args } }));
    // Unoptimised, since an optimised build takes many minutes. The browser tests run the optimised one.
    run(program, ["test", "--test", "wasm", ...flags], {
      ...env,
      CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUNNER: bindgen("wasm-bindgen-test-runner"),
      CHROMEDRIVER: driver,
      WASM_BINDGEN_TEST_WEBDRIVER_JSON: capabilities,
      WASM_BINDGEN_TEST_TIMEOUT: "120",
    });
  },

  browser(development) {
    browser();
    run(process.execPath, ["scripts/build.js", ...(development ? ["--dev"] : [])]);
    run(process.execPath, ["node_modules/@playwright/test/cli.js", "test"]);
  },

  package(development) {
    browser();
    buildWasm({ development });
    buildPackage();
    const files = readdirSync(path.join(root, "tests/package")).map((name) => path.join("tests/package", name));
    run(process.execPath, ["--test", ...files]);
  },
};

await main(() => {
  const { values, positionals } = parseArgs({ options: { dev: { type: "boolean" } }, allowPositionals: true });
  const unknown = positionals.find((name) => !Object.hasOwn(SUITES, name));
  if (unknown) throw new Failure(`there are no tests called ${unknown}; try ${Object.keys(SUITES).join(", ")}`);
  installPackages();
  for (const name of positionals.length > 0 ? positionals : Object.keys(SUITES)) SUITES[name](values.dev);
});
