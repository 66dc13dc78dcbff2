// Classifies the components on a pool of workers, and joins their hierarchies.

import { useEffect, useRef, useState } from "preact/hooks";
import type { ComponentsChoice, JoinedHierarchy } from "../../../pkg/generated/alcove.js";
import { Button, count, download, inPool, Notice, useEngine } from "../../kit";
import type { Engine } from "../../worker/engine";
import { asError, STOPPED } from "../../worker/protocol";

interface Run {
  isRunning: boolean;
  /** The milliseconds that each component took to classify, once it is done. */
  times: readonly (number | undefined)[];
  joined?: JoinedHierarchy;
  failure?: string;
}

const IDLE: Run = { isRunning: false, times: [] };

async function classify(
  engine: Engine,
  choice: ComponentsChoice,
  total: number,
  signal: AbortSignal,
  onDone: (position: number, time: number) => void,
) {
  const found = await inPool(
    Array.from({ length: total }, (_, position) => position),
    async (worker, position) => {
      const text = await engine.ask((session) => session.moduleComponentFile(choice, position, "ofn"));
      await worker.load([{ name: "component.ofn", blob: new Blob([text]) }]);
      const started = performance.now();
      const iris = await worker.ask((session) => session.moduleSubsumptions());
      onDone(position, performance.now() - started);
      return iris;
    },
    { signal },
  );
  const isClassified = engine.classification.peek().state === "done";
  return engine.ask((session) => session.moduleJoin(found.flat(), isClassified));
}

export function usePool(choice: ComponentsChoice) {
  const engine = useEngine();
  const [run, setRun] = useState(IDLE);
  const current = useRef<AbortController>(undefined);
  const stop = () => {
    current.current?.abort();
    setRun(IDLE);
  };
  useEffect(() => stop, [engine.revision.value, choice.count, choice.depthFirst]);

  const start = (total: number) => {
    const { signal } = (current.current = new AbortController());
    const update = (change: (run: Run) => Run) => void (signal.aborted || setRun(change));
    const onDone = (position: number, time: number) =>
      update((run) => ({ ...run, times: run.times.map((old, at) => (at === position ? time : old)) }));
    setRun({ isRunning: true, times: Array.from({ length: total }) });
    classify(engine, choice, total, signal, onDone).then(
      (joined) => update((run) => ({ ...run, isRunning: false, joined })),
      (thrown: unknown) => {
        const { name, message } = asError(thrown);
        update(() => (name === STOPPED ? IDLE : { ...IDLE, failure: message }));
      },
    );
  };
  return { ...run, start, stop };
}

export function PoolResult({ pool: { joined, failure } }: { pool: Run }) {
  if (failure !== undefined) return <Notice kind="error">A component could not be classified: {failure}</Notice>;
  if (!joined) return null;
  const verdict = joined.isSame
    ? "That is exactly the hierarchy of the whole."
    : "That is not the hierarchy of the whole.";
  return (
    <Notice
      kind={joined.isSame === false ? "warning" : "success"}
      actions={
        <Button icon="download" onClick={() => download("hierarchy.ofn", joined.file)}>
          Save the hierarchy
        </Button>
      }
    >
      The components’ hierarchies join to {count(joined.subsumptions, "axiom")}.{" "}
      {joined.isSame !== undefined && verdict}
    </Notice>
  );
}
