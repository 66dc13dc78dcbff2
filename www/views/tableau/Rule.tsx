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

export function Inference({ caption: { kind, axioms, premises, conclusions } }: { caption: TableauCaption }) {
  const isClash = kind === "clash";
  return (
    <div class="tableau-inference formula">
      {axioms.length + premises.length > 0 && (
        <ul aria-label="From" class={isClash ? "tone-clash" : "tone-accent"}>
          {axioms.map((axiom) => (
            <li key={axiom} class="tone-plain">
              {axiom} <small>axiom</small>
            </li>
          ))}
          {premises.map(({ text, dependsOn }) => (
            <li key={text}>
              {text} {dependsOn && <small>by {dependsOn}</small>}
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
      <p class="tableau-statement">{caption.statement}</p>
    </>
  );
}
