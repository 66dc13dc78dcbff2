// The answer and the work of both ways of counting, side by side.

import type { ComponentChildren } from "preact";
import type { CountingEffort } from "../../../pkg/generated/alcove.js";
import { Answer, Badge, Button, Figures, useAsk, useNavigation } from "../../kit";

function Effort({ title, effort, children }: { title: string; effort: CountingEffort; children: ComponentChildren }) {
  const { isSatisfiable, stopped, nodes, choices, clashes, merges } = effort;
  const verdict = isSatisfiable ? "satisfiable" : "unsatisfiable";
  return (
    <section class="counting-effort" aria-label={title}>
      <div class="row">
        <h2>{title}</h2>
        <Badge tone={stopped ? "blocked" : isSatisfiable ? "new" : "clash"}>{stopped ? "no answer" : verdict}</Badge>
        {stopped && <span class="small muted">{stopped}</span>}
      </div>
      <div class="row">
        <Figures of={{ Nodes: nodes, Choices: choices, Clashes: clashes, Merges: merges }} />
        <span class="counting-link small">{children}</span>
      </div>
    </section>
  );
}

/** Merging is asked only here, so that the inequations need not wait for it. */
export function Comparison({ text, effort }: { text: string; effort: CountingEffort }) {
  const merging = useAsk((session) => session.countByMerging(text), [text]);
  const navigation = useNavigation();
  const link = (counting: string) => (
    <Button
      kind="link"
      onClick={() => navigation.show("tableau", { query: text, preset: "optimised", counting, step: undefined })}
    >
      Watch the tableau
    </Button>
  );
  return (
    <div class="columns">
      <Effort title="By inequations" effort={effort}>
        {link("algebraic")}
      </Effort>
      <div>
        <Answer of={merging}>
          {(effort) => (
            <Effort title="By merging" effort={effort}>
              {link("merging")}
            </Effort>
          )}
        </Answer>
      </div>
    </div>
  );
}
