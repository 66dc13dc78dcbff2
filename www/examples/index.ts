// The examples of the first screen. Each is text for the editor, so it can be changed at once.

import type { Params } from "../state/address";
import ancestors from "./ancestors.dl?source";
import clinic from "./clinic.dl?source";
import family from "./family.dl?source";
import orchestra from "./orchestra.dl?source";
import relay from "./relay.dl?source";
import zoo from "./zoo.dl?source";

interface Example {
  /** What the address calls it. */
  name: string;
  title: string;
  blurb: string;
  note: string;
  axioms: string;
  /** Where it opens. */
  params?: Params;
  /** Starts with the editor folded away. */
  isLarge?: boolean;
}

export const EXAMPLES: readonly Example[] = [
  {
    name: "family",
    title: "A family",
    blurb: "Eight definitions sort themselves into a hierarchy, and Ines turns out to be a grandmother.",
    note: "Classification and individuals",
    axioms: family,
  },
  {
    name: "zoo",
    title: "A zoo with two mistakes",
    blurb: "Four classes can have no members. Find the two axioms that are to blame.",
    note: "Explanations",
    axioms: zoo,
  },
  {
    name: "clinic",
    title: "A medical terminology",
    blurb: "Diseases are defined by site, process and cause, and reasoning files each under all its headings.",
    note: "Modules and decompositions",
    axioms: clinic,
    params: { class: "BacterialEndocarditis" },
    isLarge: true,
  },
  {
    name: "ancestors",
    title: "Mothers without end",
    blurb: "Every person has a mother. Watch the tableau branch, clash, and know when to stop.",
    note: "The tableau, step by step",
    axioms: ancestors,
    params: { view: "tableau", class: "Runaway", "tableau.on": "lazyUnfolding" },
  },
  {
    name: "orchestra",
    title: "An orchestra",
    blurb: "Ninety players, and at most 26 winds. Inequations tell how many must play strings.",
    note: "Algebraic counting",
    axioms: orchestra,
    params: { view: "counting", class: "Symphonic" },
  },
  {
    name: "relay",
    title: "A relay race",
    blurb: "One runner's team is unknown, and the answer is the same either way.",
    note: "The open world",
    axioms: relay,
    params: { class: "MixedRace" },
  },
];
