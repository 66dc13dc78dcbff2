// Runs what the manual shows. In a `console` block each `$` line must print the lines below it, where `…` stands for
// any text. A `js` block must run without an error. The blocks of one page share a folder.

import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { isWindows, root, run } from "../../scripts/shell.js";

const docs = readdirSync(path.join(root, "docs"), { recursive: true }).filter((name) => name.endsWith(".md"));
const pages = ["README.md", ...docs.map((name) => path.join("docs", name))];
const env = { ...process.env, PATH: [path.join(root, "target/debug"), process.env.PATH].join(path.delimiter) };
run("cargo", ["build", "--quiet"]);

function runConsole(block, cwd) {
  for (const exchange of block.split(/^\$ /m).slice(1)) {
    const [command, ...lines] = exchange.trimEnd().split("\n");
    const { stdout, stderr } = spawnSync("sh", ["-c", command], { cwd, env, encoding: "utf8" });
    const pieces = lines
      .join("\n")
      .split("…")
      .map((piece) => piece.replace(/[.*+?^${}()|[\]\\]/g, "\\$&"));
    assert.match(
      (stdout + stderr).trimEnd(),
      new RegExp(`^${pieces.join(".*")}$`, "s"),
      `${command}\n${stdout}${stderr}`,
    );
  }
}

for (const page of pages) {
  const text = readFileSync(path.join(root, page), "utf8");

  test(`${page} shows what happens, and its links lead somewhere`, { skip: isWindows }, () => {
    // Inside the project, where the package's name resolves.
    const folder = path.join(root, "target/manual");
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder);
    for (const [, language, block] of text.matchAll(/^```(\w*)\n(.*?)^```/gms)) {
      if (language === "console") runConsole(block, folder);
      if (language === "js") {
        writeFileSync(path.join(folder, "snippet.js"), block);
        execFileSync(process.execPath, ["snippet.js"], { cwd: folder });
      }
    }
    for (const [, target] of text.replace(/```.*?```|`.*?`/gs, "").matchAll(/\]\((?!https?:|#)([^)#]+)/g)) {
      assert.ok(existsSync(path.join(root, path.dirname(page), target)), target);
    }
  });
}
