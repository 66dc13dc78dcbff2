// The hierarchy as a graph: all of a small one, and else the surroundings of the selection.

import { useState } from "preact/hooks";
import type { HierarchyGraph } from "../../../pkg/generated/alcove.js";
import {
  Answer,
  Button,
  count,
  Panel,
  Picture,
  useAsk,
  type Graph,
  type LegendEntry,
  type PictureEdge,
  type PictureNode,
} from "../../kit";
import { useHierarchy } from "./state";

/** The ids of the nodes that stand for what is folded away. No IRI starts like them. */
const [ABOVE, BELOW] = [" above", " below"];

function draw({ nodes, centre }: HierarchyGraph, hasSelection: boolean): Graph {
  const drawn: PictureNode[] = [];
  const above = new Set([centre]);
  for (const at of above) nodes[at]?.parents.forEach(([parent]) => above.add(parent));
  const edges: PictureEdge[] = [];
  const link = (parent: string, child: string, look: Partial<PictureEdge>) =>
    edges.push({ from: parent, to: child, arrow: "from", ...look });
  nodes.forEach(({ entity, equivalents, parents, hiddenParents, hiddenChildren, isUnsatisfiable }, at) => {
    const isCentre = at === centre;
    drawn.push({
      id: entity.iri,
      lines: [entity.name, ...equivalents.map((name) => `≡ ${name}`)],
      tone: isUnsatisfiable ? "clash" : isCentre && hasSelection ? "accent" : "plain",
      shape: hiddenChildren > 0 && !above.has(at) ? "stack" : "box",
      selected: isCentre && hasSelection,
    });
    for (const [parent, isInferred] of parents)
      link(nodes[parent]?.entity.iri ?? "", entity.iri, isInferred ? { tone: "inferred", dashed: true } : {});
    if (hiddenParents > 0 && parents.length === 0) link(ABOVE, entity.iri, { tone: "muted" });
  });
  const fold = (id: string, text: string) => drawn.push({ id, lines: [text], tone: "muted", shape: "round" });
  if (edges.some((edge) => edge.from === ABOVE)) fold(ABOVE, "…");
  const middle = nodes[centre];
  if (middle && middle.hiddenChildren > 0) {
    fold(BELOW, count(middle.hiddenChildren, "more", "more"));
    link(middle.entity.iri, BELOW, { tone: "muted" });
  }
  return { nodes: drawn, edges };
}

function legendOf({ nodes, edges }: Graph): LegendEntry[] {
  const entries: [boolean, LegendEntry][] = [
    [true, { label: "asserted ⊑", mark: "edge" }],
    [
      edges.some((edge) => edge.tone === "inferred"),
      { label: "inferred ⊑", mark: "edge", tone: "inferred", dashed: true },
    ],
    [nodes.some((node) => node.tone === "clash"), { label: "unsatisfiable", tone: "clash" }],
    [nodes.some((node) => node.shape === "stack"), { label: "has more below", mark: "stack" }],
  ];
  return entries.flatMap(([isUsed, entry]) => (isUsed ? [entry] : []));
}

export function HierarchyPicture({ centre = "" }: { centre?: string }) {
  const { hierarchy, select } = useHierarchy();
  const [widened, setWidened] = useState({ centre, times: 0 });
  const times = widened.centre === centre ? widened.times : 0;
  const widen = () => setWidened({ centre, times: times + 1 });
  const asked = useAsk(
    (session) => session.hierarchyGraph(hierarchy, centre, times),
    [hierarchy.kind, hierarchy.inferred, centre, times],
  );
  const title = `${hierarchy.inferred ? "Inferred" : "Asserted"} hierarchy`;
  return (
    <Panel
      title={title}
      grow
      flush
      actions={
        asked.value?.canWiden && (
          <Button kind="quiet" icon="plus" onClick={widen}>
            Show more
          </Button>
        )
      }
    >
      <Answer of={asked}>
        {(found) => {
          const graph = draw(found, centre !== "");
          const middle = found.nodes[found.centre]?.entity;
          return (
            <Picture
              name={centre ? `${title} around ${middle?.name}` : title}
              {...graph}
              direction="right"
              legend={legendOf(graph)}
              focus={middle?.iri}
              height={16}
              onSelect={(id) => (id === ABOVE || id === BELOW ? widen() : select(id))}
            />
          );
        }}
      </Answer>
    </Panel>
  );
}
