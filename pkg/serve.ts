// Inside the worker: one session, which answers one request at a time.

import init, { listen, Session, type InitInput } from "./generated/alcove.js";
import type { Reply, Request } from "./protocol.js";

const PROGRESS_INTERVAL_MS = 50;

/** Returns the handler for requests, which may come before the reasoner is compiled. */
export function serve(wasm: InitInput, reply: (reply: Reply) => void): (request: Request) => void {
  let panic: string | undefined;
  let last = { stage: "", time: 0 };
  const report = (stage: string, done: number, total: number) => {
    if (stage === last.stage && performance.now() - last.time < PROGRESS_INTERVAL_MS) return;
    last = { stage, time: performance.now() };
    reply({ progress: { stage, done, total } });
  };
  const started = init({ module_or_path: wasm }).then(() => {
    listen(report, (message) => (panic = message));
    return new Session();
  });
  return ({ method, args }) =>
    void started
      .then((session): unknown => Reflect.apply(Reflect.get(session, method), session, args))
      .then(
        (value) => reply({ value }),
        // Rust's errors arrive as plain `Error`s. Any other kind cut the call short.
        (error: Error) => reply(error.name === "Error" ? { error: error.message } : { fault: panic ?? String(error) }),
      );
}
