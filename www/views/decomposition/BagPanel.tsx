// The inside of one bag: its names, which can be lit, and its clauses.

import type { BagDetails } from "../../../pkg/generated/alcove.js";
import { Button, count, Panel } from "../../kit";
import type { Actions } from "./opened";

interface BagPanelProps {
  bag: BagDetails;
  lit: number | undefined;
  /** Whether its clauses are derived ones, and whether the user opened it. */
  isDerived: boolean;
  isOpened: boolean;
  actions: Actions;
}

export function BagPanel({ bag, lit, isDerived, isOpened, actions }: BagPanelProps) {
  const close = isOpened && (
    <Button kind="quiet" icon="close" label="Close the bag" onClick={() => actions.open(undefined)} />
  );
  return (
    <Panel title={`A bag of ${count(bag.size, "name")}`} actions={close}>
      <div class="stack">
        <ul class="decomposition-names" aria-label="Names of the bag">
          {bag.names.map(({ id, text }) => (
            <li key={id}>
              <button
                type="button"
                class="formula"
                aria-pressed={id === lit}
                onClick={() => actions.open(bag.place, id)}
              >
                {text}
              </button>
            </li>
          ))}
          {bag.size > bag.names.length && <li class="muted">and {count(bag.size - bag.names.length, "other")}</li>}
        </ul>
        <h3 class="small muted">
          {count(bag.clauseCount, "clause")} {isDerived ? "so far" : "of the ontology"}
        </h3>
        <ul class="decomposition-clauses" aria-label="Clauses of the bag">
          {bag.clauses.map(({ text, rule, isNew, isPremise }, index) => (
            <li key={index}>
              <span class={`formula ${isNew ? "marked tone-new" : isPremise ? "marked tone-accent" : ""}`}>{text}</span>
              {rule && <small class="muted">{isNew ? `new, ${rule}` : isPremise ? "premise" : rule}</small>}
            </li>
          ))}
          {bag.clauseCount > bag.clauses.length && (
            <li class="muted">and {count(bag.clauseCount - bag.clauses.length, "other")}</li>
          )}
        </ul>
      </div>
    </Panel>
  );
}
