// Compiles the crate to WebAssembly and writes its bindings to pkg/generated.

import { existsSync, readFileSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { bindgen, TARGET, wasmCargo } from "./setup.js";
import { root, run } from "./shell.js";

const generated = path.join(root, "pkg/generated");

/** A development build is incremental and unoptimised: quick to make, slow to run. */
export function buildWasm({ development }) {
  const { program, flags, env, folder } = wasmCargo();
  // The crate type is given here and not in Cargo.toml, which would make every native build link it too.
  run(program, ["rustc", "--lib", "--crate-type", "cdylib", ...(development ? [] : ["--release"]), ...flags], env);

  const compiled = path.join(folder, TARGET, development ? "debug" : "release", "alcove.wasm");
  const stampFile = path.join(generated, "stamp");
  const stamp = `${path.relative(root, compiled)} ${statSync(compiled).mtimeMs}`;
  if (existsSync(stampFile) && readFileSync(stampFile, "utf8") === stamp) return;
  const names = development ? [] : ["--remove-name-section", "--remove-producers-section"];
  run(bindgen("wasm-bindgen"), [compiled, "--target", "web", "--out-dir", generated, ...names]);
  writeFileSync(stampFile, stamp);
}
