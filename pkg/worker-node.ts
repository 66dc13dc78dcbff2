// The worker's entry in Node.

import { readFileSync } from "node:fs";
import { parentPort } from "node:worker_threads";
import { serve } from "./serve.js";

const wasm = readFileSync(new URL("./generated/alcove_bg.wasm", import.meta.url));
parentPort?.on(
  "message",
  serve(wasm, (reply) => parentPort?.postMessage(reply)),
);
