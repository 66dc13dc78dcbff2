// Inputs that stress counting, in functional syntax.

const range = (count) => Array.from({ length: count }, (_, index) => index);
const ontology = (...axioms) => `Prefix(:=<urn:alcove:bench#>)\nOntology(\n${axioms.join("\n")}\n)\n`;

export const GENERATED = {
  "tiny.ofn": ontology("SubClassOf(:A :B)"),

  // 2^30 partitions: fifteen lower bounds must fit under fifteen overlapping upper bounds.
  "30-restrictions.ofn": ontology(
    ...range(15).map((i) => `SubClassOf(:Node ObjectMinCardinality(${10 + i} :r :A${i}))`),
    ...range(15).map((i) => `SubClassOf(:Node ObjectMaxCardinality(30 :r ObjectUnionOf(:A${i} :A${(i + 1) % 15})))`),
  ),

  "200-individuals.ofn": ontology(
    `EquivalentClasses(:Seat ObjectOneOf(${range(200)
      .map((i) => `:seat${i}`)
      .join(" ")}))`,
    "SubClassOf(:Full ObjectMinCardinality(200 :holds :Seat))",
    "SubClassOf(:Overbooked ObjectMinCardinality(201 :holds :Seat))",
  ),
};
