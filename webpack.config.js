// Two bundles: the worker first, since the page carries its text. scripts/page.js puts the page into one file.

import { EsbuildPlugin } from "esbuild-loader";
import path from "node:path";
import { root } from "./scripts/shell.js";

export const bundles = path.join(root, "target/page");

export default function configurations({ development }) {
  const shared = {
    context: root,
    mode: development ? "development" : "production",
    devtool: false,
    output: { path: bundles, filename: "[name].js", cssFilename: "[name].css", publicPath: "" },
    resolve: { extensions: [".ts", ".tsx", ".js"] },
    experiments: { css: true },
    module: {
      // The bindings name their wasm by a URL, which is never used.
      parser: { javascript: { url: false } },
      rules: [
        { test: /\.tsx?$/, loader: "esbuild-loader", options: { target: "es2023" } },
        { resourceQuery: "?source", type: "asset/source" },
      ],
    },
    optimization: { minimizer: [new EsbuildPlugin({ target: "es2023", css: true, legalComments: "eof" })] },
    performance: false,
  };
  return [
    { ...shared, name: "worker", target: "webworker", entry: { worker: "./www/worker/worker.ts" } },
    { ...shared, name: "page", dependencies: ["worker"], target: "web", entry: { page: "./www/main.tsx" } },
  ];
}
