// Bundles the page, and writes it with its style, its worker and the reasoner into dist/index.html.

import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { promisify } from "node:util";
import { gzipSync } from "node:zlib";
import webpack from "webpack";
import configurations, { bundles } from "../webpack.config.js";
import { Failure, root } from "./shell.js";

const policy = (script) =>
  [
    "default-src 'none'",
    `script-src 'sha256-${createHash("sha256").update(script).digest("base64")}' 'wasm-unsafe-eval'`,
    "worker-src blob:",
    // The editor writes its style sheet at run time.
    "style-src 'unsafe-inline'",
    "img-src data: blob:",
    // For an import that the user asks to have fetched.
    "connect-src https: http:",
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; ");

export async function buildPage({ development }) {
  const stats = await promisify(webpack)(configurations({ development }));
  if (stats.hasErrors() || stats.hasWarnings()) console.error(stats.toString("errors-warnings"));
  if (stats.hasErrors()) throw new Failure("the page could not be bundled");

  const bundle = (name) => readFileSync(path.join(bundles, name), "utf8");
  // HTML would end the script at these, even inside a string. It also rewrites line ends, which the hash must allow for.
  const script = bundle("page.js")
    .replace(/<(?=\/script|!--)/gi, "\\x3C")
    .replace(/\r\n?/g, "\n");
  const wasm = gzipSync(readFileSync(path.join(root, "pkg/generated/alcove_bg.wasm")), { level: development ? 1 : 9 });
  const parts = {
    policy: policy(script),
    style: `<style>${bundle("page.css")}</style>`,
    wasm: `<script id="wasm" type="application/gzip">${wasm.toString("base64")}</script>`,
    script: `<script>${script}</script>`,
  };
  const template = readFileSync(path.join(root, "www/index.html"), "utf8");
  const file = path.join(root, "dist/index.html");
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(
    file,
    template.replace(/{{(\w+)}}/g, (_, name) => parts[name]),
  );
  return file;
}
