// A card of the ways to write an axiom.

import { Menu } from "../kit";

const FORMS = [
  ["A ⊑ B", "A <= B"],
  ["A ≡ B ⊓ ¬C", "A == B and not C"],
  ["∃r.A ⊔ ∀r.B", "r some A or r only B"],
  ["≥2 r.A ⊓ ≤1 r⁻", "r min 2 A and inverse r max 1"],
  ["⊤, ⊥, {a, b}", "Thing, Nothing, {a, b}"],
  ["a : A", "a Type A"],
  ["r(a, b)", "(a, b) : r"],
  ["r ∘ s ⊑ r", "r o s SubPropertyOf r"],
  ["Trans(r), Func(r)", "Transitive: r"],
  ["Disjoint(A, B)", "A DisjointWith B"],
];

export function TypingHelp() {
  return (
    <Menu label="How to type axioms" icon="info" bare>
      <div>
        <table class="table formula">
          <thead>
            <tr>
              <th>In symbols</th>
              <th>On a plain keyboard</th>
            </tr>
          </thead>
          <tbody>
            {FORMS.map(([symbols, plain]) => (
              <tr key={symbols}>
                <td>{symbols}</td>
                <td>{plain}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <p class="small muted">\sqcap turns into ⊓. Tab completes a name. # starts a comment.</p>
    </Menu>
  );
}
