// Shares tasks out among extra workers, since a page opened from disk has no threads.

import { Connection } from "./connection";

export interface PoolOptions {
  /** How many workers at most. The default is one for each core. */
  size?: number;
  /** Ends the workers. */
  signal?: AbortSignal;
}

/** Runs each task on one of several new workers, whose sessions start empty, and returns the results in order. */
export async function inPool<Task, Result>(
  tasks: readonly Task[],
  run: (worker: Connection, task: Task, index: number) => Promise<Result>,
  { size = navigator.hardwareConcurrency, signal }: PoolOptions = {},
): Promise<Result[]> {
  signal?.throwIfAborted();
  const workers = Array.from({ length: Math.min(Math.max(size, 1), tasks.length) }, () => new Connection());
  const end = () => workers.forEach((worker) => worker.end());
  signal?.addEventListener("abort", end);
  const results: Result[] = [];
  const queue = tasks.entries();
  const work = async (worker: Connection) => {
    for (const [index, task] of queue) results[index] = await run(worker, task, index);
  };
  try {
    await Promise.all(workers.map(work));
    return results;
  } finally {
    signal?.removeEventListener("abort", end);
    end();
  }
}
