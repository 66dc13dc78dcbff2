// The examples of the first screen. Each is text for the editor, so it can be changed at once.

import type { Params } from "../state/address";
import family from "./family.dl?source";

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
    blurb: "Nine definitions sort themselves into a hierarchy, and Ines turns out to be a grandmother.",
    note: "Classification and individuals",
    axioms: family,
  },
];
