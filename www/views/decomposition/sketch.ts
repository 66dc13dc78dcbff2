// A context's whole tree in miniature: a dot for each bag, the larger the more names it has.

import type { SketchedBag } from "../../../pkg/generated/alcove.js";
import type { Point } from "../../components/picture/layout";

export const SKETCH_WIDTH = 58;
const PADDING = 8;
/** The most room between two dots. */
const SPACING = 11;

export interface Dot extends Point {
  bag: SketchedBag;
  radius: number;
  parent?: Dot;
}

/** The root is on the left. Leaves are evenly spaced, and each other bag is level with the middle of its leaves. */
export function sketch(bags: readonly SketchedBag[], left: number, height: number): Dot[] {
  const places: { depth: number; level: number }[] = [];
  let leaves = 0;
  const place = (at: number, depth: number) => {
    const first = leaves;
    bags.forEach((bag, child) => bag.parent === at && place(child, depth + 1));
    if (leaves === first) leaves += 1;
    places[at] = { depth, level: (first + leaves - 1) / 2 };
  };
  place(0, 0);
  const deepest = Math.max(1, ...places.map(({ depth }) => depth));
  const dx = Math.min(2 * SPACING, (SKETCH_WIDTH - 6) / deepest);
  const dy = Math.min(SPACING, (height - 2 * PADDING) / Math.max(1, leaves - 1));
  const largest = Math.max(1, ...bags.map(({ size }) => size));
  const dots: Dot[] = [];
  for (const [at, bag] of bags.entries()) {
    const { depth = 0, level = 0 } = places[at] ?? {};
    const [x, y] = [left + SKETCH_WIDTH - 3 - (deepest - depth) * dx, height / 2 + (level - (leaves - 1) / 2) * dy];
    const radius = 0.7 + Math.min(2.4, dx / 4.5, dy / 3) * (bag.size / largest);
    dots.push({ bag, x, y, radius, parent: bag.parent === undefined ? undefined : dots[bag.parent] });
  }
  return dots;
}
