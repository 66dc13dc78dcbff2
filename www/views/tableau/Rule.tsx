// A rule with the values of one step: what it uses above the line, and what it adds below.

import type { TableauCaption, TableauStepKind } from "../../../pkg/generated/alcove.js";
import type { Tone } from "../../kit";

export const KIND_TONES: Record<TableauStepKind, Tone> = {
  rule: "plain",
  choice: "plain",
  clash: "clash",
  backtrack: "accent",
  merge: "plain",
  block: "blocked",
};

/** With more characters than this, a rule is set in smaller type. */
const LONG = 130;

/** Keeps a line from breaking inside `C ∈ L(x)` and the like. */
const bind = (text: string) => text.replace(/ ([∈⊑⊆⊓⊔=]) /g, "\u00a0$1\u00a0");

export function Inference({ caption: { kind, axioms, premises, conclusions } }: { caption: TableauCaption }) {
  const isClash = kind === "clash";
  const isLong = [...axioms, ...premises.map((it) => it.text), ...conclusions].join().length > LONG;
  return (
    <div class={`tableau-inference formula${isLong ? " long" : ""}`}>
      {axioms.length + premises.length > 0 && (
        <ul aria-label="From" class={isClash ? "tone-clash" : "tone-accent"}>
          {axioms.map((axiom) => (
            <li key={axiom} class="tone-plain">
              {axiom} <small>axiom</small>
            </li>
          ))}
          {premises.map(({ text, dependsOn }) => (
            <li key={text}>
              {text} {dependsOn && <small>depends on {dependsOn}</small>}
            </li>
          ))}
        </ul>
      )}
      {conclusions.length > 0 && (
        <ul aria-label="Added" class="tone-new">
          {conclusions.map((text) => (
            <li key={text}>{text}</li>
          ))}
        </ul>
      )}
    </div>
  );
}

export function Rule({ caption }: { caption: TableauCaption }) {
  return (
    <>
      <h2 class={`toned tone-${KIND_TONES[caption.kind]}`}>{caption.title}</h2>
      <Inference caption={caption} />
      <p class="tableau-statement">{bind(caption.statement)}</p>
    </>
  );
}
