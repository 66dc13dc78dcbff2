// Compiles the JavaScript API into pkg/lib, with the reasoner beside it.

import { cpSync, rmSync } from "node:fs";
import path from "node:path";
import { root, run } from "./shell.js";

const lib = path.join(root, "pkg/lib");

export function buildPackage() {
  rmSync(lib, { recursive: true, force: true });
  run(process.execPath, ["node_modules/typescript/bin/tsc", "--project", "pkg/tsconfig.build.json"]);
  const filter = (file) => path.basename(file) !== "stamp";
  cpSync(path.join(root, "pkg/generated"), path.join(lib, "generated"), { recursive: true, filter });
}
