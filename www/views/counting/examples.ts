// Exercises that show one thing each about counting.

export interface Example {
  title: string;
  point: string;
  axioms: string;
  count: string;
}

export const EXAMPLES: readonly Example[] = [
  {
    title: "A skeleton",
    point: "306 fillers are one node.",
    axioms: "Skeleton ⊑ ≥306 hasBone.Bone",
    count: "Skeleton",
  },
  {
    title: "Two languages",
    point: "The numbers force an overlap.",
    axioms: "Course ⊑ ≤30 hasPupil",
    count: "Course ⊓ ≥20 hasPupil.French ⊓ ≥18 hasPupil.Spanish",
  },
  {
    title: "One too many",
    point: "Merging tries every way to fail.",
    axioms: "Pet ≡ Cat ⊔ Dog",
    count: "≥40 feeds.Pet ⊓ ≤20 feeds.Cat ⊓ ≤19 feeds.Dog",
  },
  {
    title: "Blood types",
    point: "Nine fillers among eight individuals.",
    axioms: "BloodType ≡ {aPos, aNeg, bPos, bNeg, abPos, abNeg, oPos, oNeg}",
    count: "≥9 stocks.BloodType",
  },
  {
    title: "A clash in a proxy",
    point: "One clash empties a partition.",
    axioms: "Vegan ⊑ ∀eats.¬Fish\nAngler ⊑ ∃eats.Fish",
    count: "≥12 invites.Vegan ⊓ ≥10 invites.Angler ⊓ ≤20 invites",
  },
  {
    title: "A timetable",
    point: "Of 63 partitions, a few are ever looked at.",
    axioms: "Logic ⊓ Music ⊑ ⊥\nArt ⊓ Physics ⊑ ⊥",
    count:
      "≥50 teaches.Logic ⊓ ≥40 teaches.Music ⊓ ≥45 teaches.Art ⊓ ≥35 teaches.Physics ⊓ ≥70 teaches.Latin ⊓ ≤90 teaches",
  },
];
