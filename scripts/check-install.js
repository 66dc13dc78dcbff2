// Installs the last commit as a user would, each way in an empty folder outside the checkout, and classifies with it.
//
//   node scripts/check-install.js [tarball] [npm-git] [crate] [cargo-git]

import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { Failure, isWindows, main, root } from "./shell.js";

const ONTOLOGY = "Parent == child some Thing; Mother <= child some Person";
const repository = pathToFileURL(path.resolve(root)).href;

function exec(cwd, program, ...args) {
  const shell = isWindows && program === "npm";
  return execFileSync(program, args, { cwd, shell, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });
}

const find = (folder, ending) =>
  path.join(
    folder,
    readdirSync(folder).find((name) => name.endsWith(ending)),
  );

function withNpm(folder, source) {
  writeFileSync(path.join(folder, "package.json"), JSON.stringify({ private: true, type: "module" }));
  exec(folder, "npm", "install", "--no-audit", "--no-fund", source);
  const program = `import { load } from "alcove-owl";
    console.log(JSON.stringify(await (await load(${JSON.stringify(ONTOLOGY)})).classify()));`;
  writeFileSync(path.join(folder, "main.js"), program);
  return exec(folder, process.execPath, "main.js");
}

function withCargo(folder, ...source) {
  // What is checked is that the package is whole, for which an unoptimised build is enough.
  exec(folder, "cargo", "install", "--debug", "--locked", "--root", folder, ...source);
  writeFileSync(path.join(folder, "family.dl"), ONTOLOGY);
  return exec(folder, path.join(folder, "bin/alcove"), "classify", "family.dl", "--format", "json");
}

const WAYS = {
  tarball(folder) {
    exec(root, "npm", "pack", "--pack-destination", folder);
    return withNpm(folder, find(folder, ".tgz"));
  },
  "npm-git": (folder) => withNpm(folder, `git+${repository}`),
  crate(folder) {
    exec(root, "cargo", "package", "--no-verify", "--target-dir", folder);
    const unpacked = path.join(folder, "unpacked");
    mkdirSync(unpacked);
    exec(unpacked, "tar", "-xzf", find(path.join(folder, "package"), ".crate"), "--strip-components=1");
    return withCargo(folder, "--path", unpacked);
  },
  "cargo-git": (folder) => withCargo(folder, "--git", repository, "alcove-owl"),
};

await main(() => {
  const asked = process.argv.slice(2);
  for (const way of asked.length > 0 ? asked : Object.keys(WAYS)) {
    if (!Object.hasOwn(WAYS, way))
      throw new Failure(`there is no way called ${way}; try ${Object.keys(WAYS).join(", ")}`);
    const folder = mkdtempSync(path.join(tmpdir(), "alcove-install-"));
    try {
      const mother = JSON.parse(WAYS[way](folder)).hierarchy.find((entry) => entry.name === "Mother");
      if (!mother?.parents[0]?.endsWith("#Parent")) throw new Failure(`${way}: the hierarchy is wrong`);
      console.log(`${way}: classified`);
    } finally {
      rmSync(folder, { recursive: true, force: true });
    }
  }
});
