// The worker's entry in a browser. Bundlers recognise the URL and copy the file.

import type { Request } from "./protocol.js";
import { serve } from "./serve.js";

const answer = serve(new URL("./generated/alcove_bg.wasm", import.meta.url), (reply) => postMessage(reply));
addEventListener("message", ({ data }: MessageEvent<Request>) => answer(data));
