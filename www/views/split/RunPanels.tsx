// A run at one step: the messages so far, between the two tableaux.

import { useLayoutEffect, useRef } from "preact/hooks";
import type { SplitIndividual, SplitRun, SplitStep } from "../../../pkg/generated/alcove.js";
import { Panel, Picture, type LegendEntry, type PictureNode, type Tone } from "../../kit";

const TONES: Record<SplitIndividual["status"], Tone> = {
  open: "plain",
  clash: "clash",
  blocked: "blocked",
  complete: "plain",
};

const LEGEND: LegendEntry[] = [
  { label: "new", tone: "new" },
  { label: "clash", tone: "clash" },
];

function node({ name, status, lines, folded }: SplitIndividual): PictureNode {
  const mark: Tone = status === "clash" ? "clash" : "new";
  const joined = (isMarked: boolean) =>
    lines.flatMap((line) => (line.isMarked === isMarked ? [line.text] : [])).join(", ");
  const rest = folded > 0 ? [{ text: `and ${folded.toLocaleString("en")} more`, tone: "muted" as const }] : [];
  return {
    id: name,
    title: name,
    badge: status === "open" ? undefined : status,
    tone: TONES[status],
    lines: [{ text: joined(false) }, { text: joined(true), tone: mark }, ...rest].filter(({ text }) => text),
  };
}

function Tableau({ part, individuals }: { part: number; individuals: SplitIndividual[] }) {
  const edges = individuals.flatMap(({ name, parent }) =>
    parent ? [{ from: parent[0], to: name, label: parent[1] }] : [],
  );
  const focus = individuals.find(({ isCurrent }) => isCurrent)?.name;
  const name = `Tableau of part ${part}`;
  return (
    <Panel title={name} flush>
      <Picture name={name} nodes={individuals.map(node)} edges={edges} legend={LEGEND} focus={focus} height={13} />
    </Panel>
  );
}

function Log({ steps, last }: { steps: SplitStep[]; last: number }) {
  const list = useRef<HTMLOListElement>(null);
  useLayoutEffect(() => list.current?.scrollTo({ top: list.current.scrollHeight }), [steps]);
  return (
    <ol ref={list} class="split-log" aria-label="Messages" tabIndex={0}>
      {steps.map(({ part, isMessage, isClash, text }, index) => (
        <li
          key={last - steps.length + index}
          class={`${isMessage ? "message" : "note"} part-${part ?? "both"}${isClash ? " clash" : ""}`}
          aria-current={index === steps.length - 1 ? "step" : undefined}
        >
          {part && <span class="visually-hidden">{`Part ${part}${isMessage ? " sends" : ""} `}</span>}
          <span class="formula">{text}</span>
        </li>
      ))}
    </ol>
  );
}

export function RunPanels({ run: { tableaux, log, step } }: { run: SplitRun }) {
  return (
    <div class="split-columns split-run">
      <Tableau part={1} individuals={tableaux[0]} />
      <Log steps={log} last={step} />
      <Tableau part={2} individuals={tableaux[1]} />
    </div>
  );
}
