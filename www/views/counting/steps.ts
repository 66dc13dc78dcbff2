// The steps of a run, and the sentence that goes with each.

import type { CountingRound, CountingRun } from "../../../pkg/generated/alcove.js";
import { count } from "../../kit";

/** What has been done in a round so far. */
export const STAGE = { rewritten: 0, partitioned: 1, stated: 2, solved: 3, built: 4, failed: 5 } as const;
export type Stage = (typeof STAGE)[keyof typeof STAGE];

export interface Step {
  round: CountingRound;
  /** From 1. */
  number: number;
  stage: Stage;
}

const subject = (round?: CountingRound) => JSON.stringify([round?.node, round?.bounds.map((bound) => bound.text)]);

/** A round that counts the same restrictions again needs no rewriting. */
export function stepsOf({ rounds }: CountingRun): Step[] {
  return rounds.flatMap((round, at) => {
    const first = subject(round) === subject(rounds[at - 1]) ? STAGE.partitioned : STAGE.rewritten;
    const last = round.setback ? STAGE.failed : round.proxies ? STAGE.built : STAGE.solved;
    const stages = Object.values(STAGE).filter((stage) => first <= stage && stage <= last);
    return stages.map((stage) => ({ round, number: at + 1, stage }));
  });
}

export const figure = (number: number) => number.toLocaleString("en");

const subscript = (text: string) => text.replace(/\d/g, (digit) => "₀₁₂₃₄₅₆₇₈₉".charAt(Number(digit)));

export const subroleName = (position: number) => subscript(`r${position + 1}`);

/** The variable of a partition: named after its sub-roles where they are few, and otherwise numbered. */
export function variable({ listsAll, partitions }: CountingRound, position: number): string {
  const subroles = partitions[position]?.subroles ?? [];
  return subscript(listsAll ? `n${subroles.map((subrole) => subrole + 1).join("")}` : `v${position + 1}`);
}

export function partitionCount({ subroles: { length } }: CountingRound): string {
  return length > 30
    ? `about 10^${Math.round(length * Math.log10(2))} partitions`
    : count(2 ** length - 1, "partition");
}

export function sentence({ round, stage }: Step): string {
  const { node, bounds, proxies, setback } = round;
  switch (stage) {
    case STAGE.rewritten:
      return `Node ${node} has ${count(bounds.length, "restriction")} to count. Each gets a sub-role that leads to just the neighbours it counts.`;
    case STAGE.partitioned: {
      const empty = round.partitions.filter((partition) => partition.room === 0).length;
      const cut = `The neighbours of ${node} fall into ${partitionCount(round)}, by the sub-roles that they are in.`;
      if (!round.listsAll) return `${cut} None gets a variable until the solver has a use for it.`;
      return empty === 0 ? cut : `${cut} ${count(empty, "is", "are")} known to be empty.`;
    }
    case STAGE.stated:
      return "Each restriction bounds the sum of the sizes of the partitions in its sub-role.";
    case STAGE.solved: {
      if (proxies) return "The inequations have a solution in whole numbers.";
      const blamed = bounds.filter((bound) => bound.isBlamed).length;
      return `No whole numbers solve the inequations, so ${node} has a clash. It is blamed on ${count(blamed, "restriction")}.`;
    }
    case STAGE.built: {
      const total = (proxies ?? []).reduce((sum, proxy) => sum + proxy.size, 0);
      return `${count(proxies?.length ?? 0, "node stands", "nodes stand")} for ${count(total, "neighbour")} of ${node}. The tableau goes on from there.`;
    }
    case STAGE.failed:
      return [setback?.cause, setback?.lesson].join(" ");
  }
}
