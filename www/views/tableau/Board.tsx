// What the room looks at: a sentence over the graph, and beside them the rule and the tree of choices.

import type { ComponentChildren } from "preact";
import type { TableauBranch, TableauLabel, TableauView } from "../../../pkg/generated/alcove.js";
import { Button, Notice, Picture, useNavigation } from "../../kit";
import { Extensions, Verdict } from "./Ending";
import { bestDirection, CHOICE_LEGEND, drawChoices, drawGraph, GRAPH_LEGEND, MODEL_LEGEND } from "./pictures";
import { KIND_TONES } from "./Rule";
import type { Task } from "./state";

/** A small graph is enlarged well beyond the usual, for the back row. */
const SIZE = { height: 14, largest: 1.7 };

export function Warnings({ of }: { of: string[] }) {
  return of.length > 0 ? <Notice kind="warning">{of.join(" ")}</Notice> : null;
}

function Choices({ branches }: { branches: TableauBranch[] }) {
  if (branches.length === 0) return null;
  return (
    <section class="tableau-card tableau-choices">
      <Picture name="Tree of choices" legend={CHOICE_LEGEND} height={7} {...drawChoices(branches)} />
    </section>
  );
}

export function CountingLink({ label: { restrictions } }: { label: TableauLabel }) {
  const { show } = useNavigation();
  return restrictions === undefined ? null : (
    <Button kind="link" onClick={() => show("counting", { count: restrictions })}>
      Count its neighbours by inequations
    </Button>
  );
}

interface BoardProps {
  view: TableauView;
  task: Task;
  /** What stands beside the graph until the run has ended. */
  children: ComponentChildren;
}

export function Board({ view, task, children }: BoardProps) {
  const { captions, ending, graph, reserve, node } = view;
  const model = ending?.picture;
  const select = (id: string) =>
    task.change({ node: id === "folded" || (!view.practice && id === String(node?.id)) ? undefined : id });
  return (
    <div class="tableau-board">
      <section class="tableau-card tableau-main">
        <div class={`tableau-sentence tone-${KIND_TONES[captions.at(-1)?.kind ?? "rule"]}`} aria-live="polite">
          {ending ? <Verdict ending={ending} /> : <p>{captions.map((it) => it.sentence).join(" ")}</p>}
        </div>
        {model ? (
          <Picture
            name={ending.kind === "model" ? "Model" : "Unravelling"}
            legend={MODEL_LEGEND}
            {...SIZE}
            direction={bestDirection(model)}
            {...drawGraph(model)}
          />
        ) : (
          <Picture
            name="Completion graph"
            legend={GRAPH_LEGEND}
            {...SIZE}
            direction={bestDirection(reserve ?? graph)}
            reserve={reserve && drawGraph(reserve)}
            focus={graph.focus?.toString()}
            onSelect={select}
            {...drawGraph(graph, node?.id)}
          />
        )}
      </section>
      <div class="tableau-side">
        <section class="tableau-card tableau-details" tabIndex={0} aria-label="Details">
          {ending ? <Extensions view={view} ending={ending} task={task} /> : children}
        </section>
        <Choices branches={view.choices} />
      </div>
    </div>
  );
}
