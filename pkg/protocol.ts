// What the API and its worker say to each other.

import type { Session } from "./generated/alcove.js";

/** How far a stage of the work has come. */
export interface Progress {
  stage: string;
  done: number;
  /** 0 where it is not known. */
  total: number;
}

export type Method = Exclude<keyof Session, symbol>;

export interface Request {
  method: Method;
  args: unknown[];
}

/** After a `fault`, such as the end of its memory, the worker cannot go on. */
export type Reply = { progress: Progress } | { value: unknown } | { error: string } | { fault: string };

/** A worker, whichever platform runs it. */
export interface Thread {
  send(request: Request): void;
  /** Whether it keeps a Node process alive. */
  hold(isHeld: boolean): void;
  end(): void;
}
