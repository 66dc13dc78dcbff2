// One axiom in full: its clauses, and its forms in first-order and modal logic.

import type { AxiomForms, NormalFormAxiom, NormalFormClause } from "../../../pkg/generated/alcove.js";
import { Answer, Panel, useAsk } from "../../kit";
import { Clause } from "./Pair";

/** A long disjointness axiom has thousands of clauses, and the list above shows them all. */
const MOST_CLAUSES = 40;

function Clauses({ title, of }: { title: string; of: NormalFormClause[] }) {
  if (of.length === 0) return null;
  return (
    <>
      <dt>{title}</dt>
      <dd>
        {of.slice(0, MOST_CLAUSES).map((clause) => (
          <div key={clause.id} class="formula">
            <Clause of={clause} />
          </div>
        ))}
        {of.length > MOST_CLAUSES && <div class="muted">and {of.length - MOST_CLAUSES} more</div>}
      </dd>
    </>
  );
}

function Detail({ normal, forms }: { normal: NormalFormAxiom; forms: AxiomForms }) {
  return (
    <Panel title="The selected axiom" actions={<span class="muted small">{normal.place}</span>}>
      <dl class="normal-detail" tabIndex={0} aria-label="The selected axiom">
        <dt>Description logic</dt>
        <dd class="formula">{forms.dl}</dd>
        <dt>Manchester</dt>
        <dd class="formula">{forms.manchester}</dd>
        <dt>First-order logic</dt>
        <dd class="formula">{forms.firstOrder}</dd>
        <dt>Modal logic</dt>
        <dd class={forms.modal ? "formula" : "muted"}>{forms.modal ?? "It has no modal form."}</dd>
        <Clauses title="Clauses" of={normal.clauses.filter((clause) => !clause.isDefinition)} />
        <Clauses title="Fresh names" of={normal.clauses.filter((clause) => clause.isDefinition)} />
        {normal.note && (
          <>
            <dt>Clauses</dt>
            <dd class="muted">None: it is {normal.note}.</dd>
          </>
        )}
        {normal.features.length > 0 && (
          <>
            <dt>Beyond the pure form</dt>
            <dd>
              It uses {normal.features.join(" and ")}. The pure form has only K ⊑ M, A ⊑ ∃R.B and A ⊑ ∀R.B, so there it
              says less.
            </dd>
          </>
        )}
      </dl>
    </Panel>
  );
}

export function AxiomDetail({ axiom, pure }: { axiom: number; pure: boolean }) {
  const asked = useAsk(
    async (session) => {
      const normal = await session.normalFormAxiom(axiom, pure);
      return normal && { normal, forms: await session.axiomForms(axiom) };
    },
    [axiom, pure],
  );
  return <Answer of={asked}>{(found) => found && <Detail {...found} />}</Answer>;
}
