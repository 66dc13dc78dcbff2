// Which parts of the picture stand out: those of the current step, and those that hold the lit name.

import type { BagName, BagPlace, BagRow, DecompositionStep, RoleEdge } from "../../../pkg/generated/alcove.js";
import type { Tone } from "../../components/surfaces";
import { isAt } from "./layout";

export interface Marks {
  step?: DecompositionStep;
  /** The lit name. */
  name?: number;
  /** The opened bag. */
  bag?: BagPlace;
}

const holdsLitName = ({ name }: Marks, row?: BagRow) => row?.names.some(({ id }) => id === name) ?? false;

const holdsPremise = ({ step }: Marks, context: number, row: BagRow) =>
  step?.premises.some(({ at }) => isAt(at, context, row.bag)) ?? false;

export function bagTone(marks: Marks, context: number, row: BagRow): Tone {
  if (isAt(marks.step?.at, context, row.bag)) return "new";
  return holdsPremise(marks, context, row) || holdsLitName(marks, row) ? "accent" : "plain";
}

/** A strong tone is drawn solid. */
export function nameTone(marks: Marks, context: number, row: BagRow, name: BagName): Tone {
  const { step } = marks;
  const isHere = isAt(step?.at, context, row.bag);
  if (isHere && step?.newNames.includes(name.id)) return "new";
  const isUsed = (holdsPremise(marks, context, row) || (isHere && !step?.from)) && step?.usedNames.includes(name.id);
  if (isUsed || name.id === marks.name) return "accent";
  return name.inherited || row.pending ? "muted" : "plain";
}

const crosses = ({ step }: Marks, a: [number, number?], b: [number, number?]) =>
  (isAt(step?.from, ...a) && isAt(step?.at, ...b)) || (isAt(step?.from, ...b) && isAt(step?.at, ...a));

export function branchTone(marks: Marks, context: number, parent: BagRow, child: BagRow): Tone {
  if (marks.step?.rule === "R5" && crosses(marks, [context, parent.bag], [context, child.bag])) return "new";
  return holdsLitName(marks, parent) && holdsLitName(marks, child) ? "accent" : "plain";
}

export function linkTone(marks: Marks, { from, fromBag, to, toBag }: RoleEdge): Tone {
  return marks.step?.rule !== "R5" && crosses(marks, [from, fromBag], [to, toBag]) ? "new" : "plain";
}
