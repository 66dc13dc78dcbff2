// Places the nodes and edges of a picture in layers, with dagre.

import {
  Graph as DagreGraph,
  layout as runDagre,
  type EdgeLabel,
  type GraphLabel,
  type NodeLabel,
} from "@dagrejs/dagre";
import { LINE_HEIGHT, setText, SMALL_FONT_SIZE, textWidth, type Text } from "./measure";
import type { Direction, Graph, PictureEdge, PictureNode } from "./model";

export interface Point {
  x: number;
  y: number;
}

/** `x` and `y` are its centre. */
export interface Box extends Point {
  width: number;
  height: number;
}

export type PlacedNode = Box & { node: PictureNode; text: Text };

export interface PlacedEdge {
  key: string;
  edge: PictureEdge;
  /** A start, then three points for each cubic Bézier segment. */
  curve: Point[];
  label?: Box;
}

export interface Layout {
  nodes: PlacedNode[];
  edges: PlacedEdge[];
  bounds: Box;
}

const RANK_DIRECTIONS = { down: "TB", up: "BT", right: "LR", left: "RL" } as const;
const LOOP = 30;
const MARGIN = 14;

const between = (a: Point, b: Point, share: number) => ({ x: a.x + (b.x - a.x) * share, y: a.y + (b.y - a.y) * share });
const labelSize = (label?: string) =>
  label ? { width: textWidth(label, SMALL_FONT_SIZE) + 8, height: LINE_HEIGHT - 2 } : { width: 0, height: 0 };

/** Names each edge by its ends and its place among the edges between them. */
function keyed(edges: readonly PictureEdge[]): [string, PictureEdge][] {
  const seen = new Map<string, number>();
  return edges.map((edge) => {
    const ends = JSON.stringify([edge.from, edge.to, Boolean(edge.loose)]);
    seen.set(ends, (seen.get(ends) ?? 0) + 1);
    return [`${ends}${seen.get(ends)}`, edge];
  });
}

/** Where the line from the middle of a box to a point leaves the box. */
function border(box: Box, toward: Point): Point {
  const [dx, dy] = [Math.abs(toward.x - box.x), Math.abs(toward.y - box.y)];
  return between(box, toward, Math.min(1, (box.width / 2 + 1) / dx, (box.height / 2 + 1) / dy));
}

/** A smooth curve through points: Catmull-Rom, as Bézier segments. */
function through(points: Point[]): Point[] {
  return points.flatMap((point, at) => {
    const previous = points[at - 1];
    if (!previous) return [point];
    const [before, after] = [points[at - 2] ?? previous, points[at + 1] ?? point];
    const reach = Math.hypot(point.x - previous.x, point.y - previous.y) / 3;
    const along = (origin: Point, from: Point, to: Point) => {
      const scale = reach / (Math.hypot(to.x - from.x, to.y - from.y) || 1);
      return { x: origin.x + (to.x - from.x) * scale, y: origin.y + (to.y - from.y) * scale };
    };
    return [along(previous, before, point), along(point, after, previous), point];
  });
}

/** Loops leave on the right of a node, one around the other, and their labels stand in a column beyond them. */
function loop(box: Box, edge: PictureEdge, nth: number, all: number): Pick<PlacedEdge, "curve" | "label"> {
  const [x, reach, rise] = [box.x + box.width / 2, LOOP + 4 * nth, Math.min(box.height / 2 - 6, 8 + nth)];
  const size = labelSize(edge.label);
  const curve = [
    { x, y: box.y - rise },
    { x: x + reach, y: box.y - rise - 14 },
    { x: x + reach, y: box.y + rise + 14 },
    { x: x + 1, y: box.y + rise },
  ];
  const y = box.y + (nth - (all - 1) / 2) * LINE_HEIGHT;
  return { curve, label: { ...size, x: x + LOOP - 6 + 3 * all + size.width / 2, y } };
}

/** An arc beside the straight line, for an edge that the layout knows nothing of. */
function arc(from: Box, to: Box, edge: PictureEdge): Pick<PlacedEdge, "curve" | "label"> {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const length = Math.hypot(dx, dy) || 1;
  const clearance =
    (Math.abs(dy) * Math.max(from.width, to.width) + Math.abs(dx) * Math.max(from.height, to.height)) / 2;
  const size = labelSize(edge.label);
  const bend = (clearance / length + 16 + (size.width / 2) * (Math.abs(dy) / length)) / length;
  const middle = between(from, to, 0.5);
  const apex = { x: middle.x + dy * bend, y: middle.y - dx * bend };
  return { curve: through([border(from, apex), apex, border(to, apex)]), label: { ...size, ...apex } };
}

function boundsOf(boxes: Box[]): Box {
  const span = (axis: "x" | "y", extent: "width" | "height") => {
    const low = boxes.reduce((low, box) => Math.min(low, box[axis] - box[extent] / 2), boxes[0]?.[axis] ?? 0);
    const high = boxes.reduce((high, box) => Math.max(high, box[axis] + box[extent] / 2), low);
    return [(low + high) / 2, high - low + 2 * MARGIN] as const;
  };
  const [[x, width], [y, height]] = [span("x", "width"), span("y", "height")];
  return { x, y, width, height };
}

/** Room is left for everything in `reserve` as well, at the larger of its two sizes. */
export function layOut(graph: Graph, direction: Direction, reserve?: Graph): Layout {
  const isVertical = direction === "down" || direction === "up";
  const dagre = new DagreGraph<GraphLabel, NodeLabel, EdgeLabel>({ multigraph: true });
  dagre.setGraph({ rankdir: RANK_DIRECTIONS[direction], nodesep: isVertical ? 22 : 14, ranksep: 44, edgesep: 14 });

  const allEdges = new Map([...keyed(reserve?.edges ?? []), ...keyed(graph.edges)]);
  const loops = new Map<string, string[]>();
  for (const [key, { from, to }] of allEdges) if (from === to) loops.set(from, [...(loops.get(from) ?? []), key]);

  // Users' ids never reach dagre, which keeps its nodes in plain objects and would reorder those that are numbers.
  const slots = new Map<string, { name: string; width: number; height: number; loopRoom: number }>();
  const texts = new Map<PictureNode, Text>();
  for (const node of [...(reserve?.nodes ?? []), ...graph.nodes]) {
    const text = setText(node);
    texts.set(node, text);
    const own = loops.get(node.id) ?? [];
    const loopRoom = Math.max(
      0,
      ...own.map((key) => LOOP + 3 * own.length + labelSize(allEdges.get(key)?.label).width),
    );
    const { name = `n${slots.size}`, width = 0, height = 0 } = slots.get(node.id) ?? {};
    const tallest = Math.max(height, text.height, own.length * LINE_HEIGHT);
    slots.set(node.id, { name, width: Math.max(width, text.width), height: tallest, loopRoom });
  }
  for (const { name, width, height, loopRoom } of slots.values()) {
    dagre.setNode(name, { width: width + loopRoom * (isVertical ? 2 : 1), height });
  }
  const routes = new Map<string, EdgeLabel>();
  for (const [key, edge] of allEdges) {
    const [from, to] = [slots.get(edge.from), slots.get(edge.to)];
    if (!from || !to || from === to || edge.loose) continue;
    const route: EdgeLabel = { ...labelSize(edge.label), labelpos: "c" };
    routes.set(key, route);
    dagre.setEdge(from.name, to.name, route, `e${routes.size}`);
  }
  if (slots.size > 0) runDagre(dagre, { useDynamic: false });

  const placed = new Map<string, PlacedNode>();
  for (const node of graph.nodes) {
    const [slot, text] = [slots.get(node.id), texts.get(node)];
    if (!slot || !text) continue;
    const { x = 0, y = 0 } = dagre.node(slot.name);
    // A node that will grow keeps its top, so that the lines already there stay put.
    const top = y - (reserve ? slot.height : text.height) / 2;
    const centre = { x: isVertical ? x : x - slot.loopRoom / 2, y: top + text.height / 2 };
    placed.set(node.id, { node, text, ...centre, width: slot.width, height: text.height });
  }

  const edges = keyed(graph.edges).flatMap(([key, edge]): PlacedEdge[] => {
    const [from, to, route] = [placed.get(edge.from), placed.get(edge.to), routes.get(key)];
    if (!from || !to) return [];
    const own = loops.get(edge.from) ?? [];
    if (from === to) return [{ key, edge, ...loop(from, edge, own.indexOf(key), own.length) }];
    if (!route) return [{ key, edge, ...arc(from, to, edge) }];
    const inner = route.points?.slice(1, -1) ?? [];
    const curve = through([border(from, inner[0] ?? to), ...inner, border(to, inner.at(-1) ?? from)]);
    const { x = 0, y = 0 } = edge.label ? route : {};
    return [{ key, edge, curve, label: edge.label ? { ...labelSize(edge.label), x, y } : undefined }];
  });

  const room = [...slots.values()].map(({ name }) => ({ x: 0, y: 0, ...dagre.node(name) }));
  const points = edges.flatMap(({ curve, label }) => [
    ...curve.map((it) => ({ ...it, width: 0, height: 0 })),
    label ?? [],
  ]);
  return { nodes: [...placed.values()], edges, bounds: boundsOf([...room, ...points.flat()]) };
}
