// What the page and the worker both know.

/** How far a stage has come. `total` is 0 where it is not known. */
export interface Progress {
  stage: string;
  done: number;
  total: number;
}

export interface SourceFile {
  name: string;
  blob: Blob;
  /** The import that this file was supplied for, whatever the file calls itself. */
  satisfies?: string;
}

/** The name of an error after which a worker cannot go on: a panic, or the end of its memory. */
export const FAULT = "Fault";

/** The name of the error of a question whose worker was ended. */
export const STOPPED = "Stopped";

export const stopped = () => Object.assign(new Error("Stopped."), { name: STOPPED });

export const asError = (thrown: unknown) => (thrown instanceof Error ? thrown : new Error(String(thrown)));
