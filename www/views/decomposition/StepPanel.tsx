// The current step: its rule, its premises over its conclusion, and one sentence.

import type { DecompositionPhase, DecompositionRun } from "../../../pkg/generated/alcove.js";
import { Panel } from "../../kit";

const RULES: Record<string, string | undefined> = {
  E1: "E1: start from the goal",
  E2: "E2: follow a clause",
  E3: "E3: make a successor",
  E4: "E4: carry a name forward",
  E5: "E5: carry a name back",
  Eliminate: "Eliminate a name",
  R1: "R1: a tautology",
  R2: "R2: resolve within a bag",
  R3: "R3: take an axiom",
  R4: "R4: cross a role edge",
  R5: "R5: cross an ε-edge",
};

const INTRODUCTIONS: Record<DecompositionPhase, string> = {
  overestimate:
    "K ⇝ A says that something made for K might be an A. Rules E1–E5 find all such names, reading every ⊔ as ⊓. Each K becomes a context.",
  eliminate:
    "Names that occur in one clause are neighbours. One name after another leaves the graph and makes a bag with its neighbours. Open a bag of another context to watch that one.",
  saturate:
    "Each bag derives clauses over its own names only, and passes them along its edges. That is why small bags keep the work small.",
};

export function StepPanel({ phase, run: { current, last } }: { phase: DecompositionPhase; run: DecompositionRun }) {
  if (!current) {
    return (
      <Panel title={last === 0 ? "Nothing to step through" : "Before the first step"}>
        <p>{last === 0 ? "Here each context is one bag, so no name is eliminated." : INTRODUCTIONS[phase]}</p>
      </Panel>
    );
  }
  return (
    <Panel title={RULES[current.rule] ?? current.rule}>
      <div class="stack" aria-live="polite">
        <div class="decomposition-inference formula">
          {current.premises.length > 0 && (
            <ul aria-label="Premises">
              {current.premises.map(({ text, at }, index) => (
                <li key={index}>
                  <span class={at ? "marked tone-accent" : undefined}>{text}</span>
                  {!at && <small class="muted"> axiom</small>}
                </li>
              ))}
            </ul>
          )}
          <p>
            <span class="marked tone-new">{current.conclusion}</span>
          </p>
        </div>
        <p class="formula">{current.sentence}</p>
      </div>
    </Panel>
  );
}
