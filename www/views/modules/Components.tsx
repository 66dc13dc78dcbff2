// The ontology cut into components, drawn by size, with α and β following their number.

import type { ComponentsChoice, ComponentsView } from "../../../pkg/generated/alcove.js";
import { SaveOntology } from "../../components/SaveOntology";
import { Answer, Button, count, Figures, Panel, Segmented, useAsk, useChoiceParam, useNumberParam } from "../../kit";
import { Sizes } from "./Sizes";
import { usePool, PoolResult } from "./pool";

const MOST = 64;

function Table({
  view,
  choice,
  times,
}: {
  view: ComponentsView;
  choice: ComponentsChoice;
  times: readonly (number | undefined)[];
}) {
  return (
    <table class="table modules-table">
      <thead>
        <tr>
          <th>No.</th>
          <th>Mostly about</th>
          <th class="number">Axioms</th>
          <th class="number">Classes</th>
          {times.length > 0 && <th class="number">Time</th>}
          <th>
            <span class="visually-hidden">Save</span>
          </th>
        </tr>
      </thead>
      <tbody>
        {view.components.map(({ topics, axioms, classes }, at) => (
          <tr key={at}>
            <th scope="row">{at + 1}</th>
            <td class="formula">{topics.join(", ")}</td>
            <td class="number">{axioms.toLocaleString("en")}</td>
            <td class="number">{classes.toLocaleString("en")}</td>
            {times.length > 0 && <td class="number">{times[at] === undefined ? "…" : `${Math.ceil(times[at])} ms`}</td>}
            <td class="number">
              <SaveOntology
                bare
                label={`Save component ${at + 1}`}
                name={`component-${at + 1}`}
                write={(session, extension) => session.moduleComponentFile(choice, at, extension)}
              />
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function Components() {
  const [wanted, setWanted] = useNumberParam("count", 8);
  const [merging, setMerging] = useChoiceParam("merging", ["best", "depth-first"]);
  const choice = { count: Math.min(Math.max(wanted, 1), MOST), depthFirst: merging === "depth-first" };
  const asked = useAsk((session) => session.moduleComponents(choice), [choice.count, merging]);
  const pool = usePool(choice);
  const made = asked.value?.components.length ?? 0;

  const run = pool.isRunning ? (
    <Button icon="stop" onClick={pool.stop}>
      Stop the workers
    </Button>
  ) : (
    <Button icon="play" disabled={asked.loading || made === 0} onClick={() => pool.start(made)}>
      Classify in parallel
    </Button>
  );
  return (
    <>
      <div class="row modules-controls">
        <label class="modules-count">
          <span>At most {count(choice.count, "component")}</span>
          <input
            type="range"
            min={1}
            max={MOST}
            value={choice.count}
            onInput={(event) => setWanted(event.currentTarget.valueAsNumber)}
          />
        </label>
        <Segmented
          label="Merging"
          options={{ best: "By overlap, if better", "depth-first": "Depth-first" }}
          value={merging}
          onChange={setMerging}
        />
      </div>
      <Answer of={asked}>
        {(view) => (
          <div class="stack">
            <Figures
              of={{
                Components: view.components.length,
                "α, largest / all axioms": view.alpha.toFixed(2),
                "β, summed / all classes": view.beta.toFixed(2),
                Merged: view.merging === "overlap" ? "by overlap" : "depth-first",
              }}
            />
            <p class="muted small">
              Each component holds all that its classes depend on, so it can be classified alone. A smaller α shortens
              the longest job; β is the work that is repeated for it.
              {view.merging === "overlap" &&
                view.components.length < choice.count &&
                " More components than these would repeat too much; depth-first merging makes them anyway."}
            </p>
            <Panel title="Components by size" flush>
              <Sizes view={view} />
            </Panel>
            <PoolResult pool={pool} />
            <Panel title="Each component" actions={run}>
              <Table view={view} choice={choice} times={pool.times} />
            </Panel>
          </div>
        )}
      </Answer>
    </>
  );
}
