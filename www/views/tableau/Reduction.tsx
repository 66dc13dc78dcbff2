// Before the first step: what is tested, and its negation normal form.

import type { TableauReduction, TableauRewriting } from "../../../pkg/generated/alcove.js";

function Rewritings({ title, rows }: { title: string; rows: TableauRewriting[] }) {
  const hasNormal = rows.some((row) => row.normal.length > 0);
  return (
    <table class="table formula">
      <thead>
        <tr>
          <th>{title}</th>
          {hasNormal && <th>In negation normal form</th>}
        </tr>
      </thead>
      <tbody>
        {rows.map(({ written, normal }) => (
          <tr key={written}>
            <td>{written}</td>
            {hasNormal && (
              <td>
                {normal.map((text) => (
                  <div key={text}>{text}</div>
                ))}
              </td>
            )}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function Reduction({ question, reduction }: { question: string; reduction: TableauReduction }) {
  const { sentence, test, scope, axioms, moreAxioms } = reduction;
  return (
    <div class="tableau-reduction">
      <h2 class="formula">{question}</h2>
      <p>{sentence}</p>
      {test && <Rewritings title="The test" rows={[test]} />}
      <p>{scope}</p>
      {axioms.length > 0 && <Rewritings title="Axiom" rows={axioms} />}
      {axioms.length > 0 && moreAxioms > 0 && <p class="muted">and {moreAxioms.toLocaleString("en")} more</p>}
    </div>
  );
}
