// Small cases, each of which shows one thing about the tableau.

import { Button, Menu, useNavigation, useWorkspace } from "../../kit";
import type { Params } from "../../state/address";

const choices = Array.from({ length: 12 }, (_, at) => `(C${at + 1} ⊔ D${at + 1})`).join(" ⊓ ");

const EXAMPLES: Record<string, { axioms: string[]; params: Params }> = {
  "A first tableau": { axioms: ["Class: A, B", "ObjectProperty: r"], params: { query: "∃r.A ⊓ ∀r.(¬A ⊔ B)" } },
  "A subsumption": {
    axioms: ["Parent ≡ ∃hasChild.⊤"],
    params: { query: "∃hasChild.Doctor ⊑ Parent" },
  },
  "An instance, by cases": {
    axioms: ["likes(ann, bob)", "likes(ann, cat)", "knows(bob, cat)", "knows(cat, dan)", "bob : Tall", "dan : ¬Tall"],
    params: { query: "ann : ∃likes.(Tall ⊓ ∃knows.¬Tall)" },
  },
  "Subset blocking": { axioms: ["Human ⊑ ∃hasMother.Human"], params: { query: "Human" } },
  "A block that must be broken": { axioms: ["⊤ ⊑ ∀R⁻.∀S⁻.¬C", "⊤ ⊑ ∃R.C"], params: { query: "C ⊓ ∃S.C" } },
  "Dynamic blocking": { axioms: ["A ⊑ ∃r.A ⊓ ∃s.∃s.∀s⁻.∀s⁻.B"], params: { query: "A", on: "lazyUnfolding" } },
  "Only infinite models": { axioms: ["⊤ ⊑ ∃R.C", "⊤ ⊑ ≤1 R⁻"], params: { query: "¬C" } },
  "Pairwise blocking": { axioms: ["⊤ ⊑ ∃R.(C ⊓ ∃R⁻.¬C)", "⊤ ⊑ ≤1 R⁻"], params: { query: "¬C" } },
  "Too weak a blocking": {
    axioms: ["⊤ ⊑ ∃R.(C ⊓ ∃R⁻.¬C)", "⊤ ⊑ ≤1 R⁻"],
    params: { query: "¬C", blocking: "subset" },
  },
  "Counting by merging": {
    axioms: ["Class: A, B", "ObjectProperty: r"],
    params: { query: "∃r.A ⊓ ∃r.¬A ⊓ ∃r.B ⊓ ≤2 r" },
  },
  "Thrashing, and backjumping": {
    axioms: [`⊤ ⊑ ∃has.(${choices} ⊓ ∃r.¬A ⊓ ∀r.(A ⊓ B))`],
    params: { mode: "compare", on: "backjumping" },
  },
};

export function Examples() {
  const { openAxioms } = useNavigation();
  if (useWorkspace().isEmbedded) return null;
  return (
    <Menu label="Examples" icon="book">
      {Object.entries(EXAMPLES).map(([title, { axioms, params }]) => (
        <Button key={title} kind="quiet" onClick={() => openAxioms(axioms.join("\n"), "tableau", params)}>
          {title}
        </Button>
      ))}
    </Menu>
  );
}
