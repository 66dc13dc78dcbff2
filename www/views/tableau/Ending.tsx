// The answer, and what backs it up.

import type { TableauEnding, TableauEndingKind, TableauView } from "../../../pkg/generated/alcove.js";
import { Button, Notice, type Tone } from "../../kit";
import { Inference } from "./Rule";
import type { Task } from "./state";

const TONES: Record<TableauEndingKind, Tone> = {
  closed: "clash",
  model: "new",
  unravelling: "new",
  doubtful: "blocked",
  paused: "plain",
  stopped: "blocked",
};

export function Verdict({ ending: { kind, title, sentence } }: { ending: TableauEnding }) {
  return (
    <p>
      <strong class={`marked tone-${TONES[kind]}`}>{title}.</strong> {sentence}
    </p>
  );
}

export function Sets({ ending: { kind, check, extensions } }: { ending: TableauEnding }) {
  return (
    <>
      {check && <Notice kind={kind === "model" ? "success" : kind === "doubtful" ? "warning" : "info"}>{check}</Notice>}
      {extensions.length > 0 && (
        <ul class="tableau-sets formula" aria-label="Extensions">
          {extensions.map((line) => (
            <li key={line}>{line}</li>
          ))}
        </ul>
      )}
    </>
  );
}

export function RunOn({ task }: { task: Task }) {
  return (
    <Button icon="play" onClick={() => task.change({ longer: String(task.request.extensions + 1), step: "end" })}>
      Let it run on
    </Button>
  );
}

export function Extensions({ view, ending, task }: { view: TableauView; ending: TableauEnding; task: Task }) {
  const clash = view.captions.find((caption) => caption.kind === "clash");
  return (
    <>
      <h2 class="formula">{view.question}</h2>
      <Sets ending={ending} />
      {clash && (
        <>
          <h3>The last clash</h3>
          <Inference caption={clash} />
        </>
      )}
      {ending.kind === "paused" && (
        <>
          <p class="muted">Backjumping and absorption, under Switches, shorten most long runs.</p>
          <RunOn task={task} />
        </>
      )}
    </>
  );
}
