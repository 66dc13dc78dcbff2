// The name of the ontology's logic, its complexity and its profiles, each with the axioms responsible.

import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import type { LogicAxiom, LogicOverview } from "../../../pkg/generated/alcove.js";
import { Answer, Badge, Button, count, Panel, useAsk } from "../../kit";

const FIRST_AXIOMS = 5;

const PROFILES: Record<string, string> = {
  EL: "for large terminologies",
  QL: "for queries over databases",
  RL: "for rule engines",
  DL: "the full language, kept decidable",
};

interface Actions {
  onAxiom: (text: string) => void;
  onMore: () => void;
}

interface EntryProps extends Actions {
  name: string;
  meaning: string;
  badge: ComponentChildren;
  axioms: LogicAxiom[];
  total: number;
}

function Entry({ name, meaning, badge, axioms, total, onAxiom, onMore }: EntryProps) {
  const line = (
    <>
      <strong>{name}</strong>
      <span class="grow">{meaning}</span>
      {badge}
    </>
  );
  if (total === 0) return <div class="logic-entry">{line}</div>;
  return (
    <details class="logic-details">
      <summary class="logic-entry">{line}</summary>
      <ul>
        {axioms.map(({ id, text, place, reason }, at) => (
          <li key={`${id} ${at}`}>
            <Button kind="link" onClick={() => onAxiom(text)}>
              <span class="formula">{text}</span>
            </Button>
            <div class="small muted">{[reason, place].filter(Boolean).join(" · ")}</div>
          </li>
        ))}
        {total > axioms.length && (
          <li>
            <Button onClick={onMore}>Show more of the {total.toLocaleString("en")}</Button>
          </li>
        )}
      </ul>
    </details>
  );
}

function Facts({ logic, ...actions }: { logic: LogicOverview } & Actions) {
  return (
    <>
      <div class="panel logic-headline">
        <p class="logic-name">{logic.name}</p>
        <div>
          <p>
            Deciding consistency in this logic is <strong>{logic.complexity}</strong>.
          </p>
          <p class="small muted">
            {logic.complexityReason}{" "}
            {logic.complexityWithoutTbox &&
              `Without class axioms, satisfiability of a concept is ${logic.complexityWithoutTbox}. `}
            That is the worst case, not a forecast for this ontology.
          </p>
        </div>
      </div>
      <div class="columns logic-columns">
        <Panel title="The letters of its name" flush>
          {logic.letters.map(({ letter, meaning, count: total, axioms }) => (
            <Entry
              key={letter}
              name={letter}
              badge={<Badge>{count(total, "axiom")}</Badge>}
              {...{ meaning, axioms, total, ...actions }}
            />
          ))}
        </Panel>
        <Panel title="OWL 2 profiles" flush>
          {logic.profiles.map(({ name, holds, count: total, axioms }) => (
            <Entry
              key={name}
              meaning={PROFILES[name] ?? ""}
              badge={
                <Badge tone={holds ? "new" : "plain"}>
                  {holds ? "✓ inside" : `✗ outside${total > 0 ? `: ${count(total, "axiom")}` : ""}`}
                </Badge>
              }
              {...{ name, axioms, total, ...actions }}
            />
          ))}
          {logic.rules > 0 && (
            <p class="logic-entry">It has {count(logic.rules, "SWRL rule")}, which no profile allows.</p>
          )}
        </Panel>
      </div>
      {logic.slipCount > 0 && (
        <Panel title={`${count(logic.slipCount, "slip")} against OWL 2 DL, which no answer depends on`}>
          <ul class="logic-slips small">
            {logic.slips.map((slip) => (
              <li key={slip}>{slip}</li>
            ))}
          </ul>
          {logic.slipCount > logic.slips.length && (
            <div class="row">
              <Button onClick={actions.onMore}>Show more</Button>
            </div>
          )}
        </Panel>
      )}
    </>
  );
}

export function Overview({ onAxiom }: Pick<Actions, "onAxiom">) {
  const [limit, setLimit] = useState(FIRST_AXIOMS);
  const asked = useAsk((session) => session.logicOverview(limit), [limit]);
  return (
    <Answer of={asked}>
      {(logic) => <Facts logic={logic} onAxiom={onAxiom} onMore={() => setLimit(limit * 4)} />}
    </Answer>
  );
}
