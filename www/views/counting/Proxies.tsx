// The nodes that a solution puts into the completion graph.

import type { CountingRound } from "../../../pkg/generated/alcove.js";
import { count, Picture, type LegendEntry, type PictureEdge, type PictureNode } from "../../kit";
import { figure, variable } from "./steps";

const MAX_SHOWN = 6;

const LEGEND: LegendEntry[] = [
  { label: "proxy for ×n elements", mark: "stack", tone: "new" },
  { label: "a node that was there" },
];

export function Proxies({ round, hasFailed }: { round: CountingRound; hasFailed: boolean }) {
  const blamed = (hasFailed && round.setback?.proxies) || [];
  const all = (round.proxies ?? []).map((proxy, at) => ({ ...proxy, id: `p${at}`, isBlamed: blamed.includes(at) }));
  all.sort((a, b) => Number(b.isBlamed) - Number(a.isBlamed));
  const shown = all.slice(0, all.length > MAX_SHOWN ? MAX_SHOWN - 1 : MAX_SHOWN);
  const nodes: PictureNode[] = shown.map(({ id, name, isNew, isBlamed, size, partition, label }) => ({
    id,
    title: partition === undefined ? name : `${name} in ${variable(round, partition)}`,
    badge: `×${figure(size)}${isBlamed ? " clash" : ""}`,
    lines: label.length > 0 ? [label.join(", ")] : [],
    tone: isBlamed ? "clash" : isNew ? "new" : "plain",
    shape: size > 1 ? "stack" : "box",
  }));
  const edges: PictureEdge[] = shown.map(({ id, roles }) => ({ from: "node", to: id, label: roles.join(", ") }));
  if (shown.length < all.length) {
    nodes.push({ id: "rest", title: count(all.length - shown.length, "more node"), tone: "muted", dashed: true });
    edges.push({ from: "node", to: "rest", dashed: true });
  }
  return (
    <Picture
      name={`Proxies of ${round.node}`}
      nodes={[{ id: "node", title: round.node }, ...nodes]}
      edges={edges}
      direction="right"
      height={Math.max(7, 4.5 * nodes.length)}
      legend={blamed.length > 0 ? [...LEGEND, { label: "blamed for the clash", tone: "clash" }] : LEGEND}
    />
  );
}
