// The curves of edges, once their nodes are placed.

import type { Box, PlacedEdge, PlacedNode, Point } from "./layout";
import { LINE_HEIGHT, SMALL_FONT_SIZE, textWidth } from "./measure";
import type { PictureEdge } from "./model";

const LOOP = 30;
/** The straight piece at either end of an edge, which its arrowhead lies on. */
const STUB = 9;
/** Between the ends of edges that join the same two nodes. */
const LANE = 12;
/** How far the pile of a `stack` reaches to the right and down. */
const PILE = 6;

const between = (a: Point, b: Point, share: number) => ({ x: a.x + (b.x - a.x) * share, y: a.y + (b.y - a.y) * share });

export const labelSize = (label?: string) =>
  label ? { width: textWidth(label, SMALL_FONT_SIZE) + 8, height: LINE_HEIGHT - 2 } : { width: 0, height: 0 };

/** The room beside a node that one of its loops needs. */
export const loopWidth = (label: string | undefined, all: number) => LOOP + 3 * all + labelSize(label).width;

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
export function loop(box: Box, edge: PictureEdge, nth: number, all: number): Pick<PlacedEdge, "curve" | "label"> {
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
export function arc(from: Box, to: Box, edge: PictureEdge): Pick<PlacedEdge, "curve" | "label"> {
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

/** Where one layer of nodes begins and ends, along the direction of the picture. */
export interface Band {
  low: number;
  high: number;
}

interface Course {
  /** The axis along which layers follow each other. */
  main: "x" | "y";
  bands: Band[];
  /** The points that the layout has kept free for the edge. */
  through: Point[];
  label?: Point;
}

/** An edge between layers. It runs straight within each layer, so that it meets no node, and bends between them. */
export function across(
  from: PlacedNode,
  to: PlacedNode,
  { main, bands, through, label }: Course,
  lane: number,
): Point[] {
  const [cross, extent] = main === "x" ? (["y", "width"] as const) : (["x", "height"] as const);
  const forwards = Math.sign(to[main] - from[main]) || 1;
  const point = (along: number, aside: number): Point =>
    main === "x" ? { x: along, y: aside } : { x: aside, y: along };
  const bandAt = (along: number) => bands.find(({ low, high }) => low - 1 <= along && along <= high + 1);

  /** From the side of a node to the edge of its layer. */
  const leave = (node: PlacedNode, sign: number) => {
    const side = node[main] + sign * (node[extent] / 2 + 1 + (sign > 0 && node.node.shape === "stack" ? PILE : 0));
    const { low = side, high = side } = bandAt(node[main]) ?? {};
    const end = sign > 0 ? Math.max(high, side + STUB) : Math.min(low, side - STUB);
    return [side, end].map((along) => point(along, node[cross] + lane * LANE));
  };
  const inner = through.flatMap((it) => {
    const band = bandAt(it[main]);
    if (band)
      return (forwards > 0 ? [band.low, band.high] : [band.high, band.low]).map((along) => point(along, it[cross]));
    const isAtLabel = label !== undefined && Math.abs(it[main] - label[main]) < 1;
    return isAtLabel || lane !== 0 ? [it] : [];
  });
  const points = [...leave(from, forwards), ...inner, ...leave(to, -forwards).reverse()];
  return points.flatMap((next, at) => {
    const previous = points[at - 1];
    if (!previous) return [next];
    const middle = (previous[main] + next[main]) / 2;
    return [point(middle, previous[cross]), point(middle, next[cross]), next];
  });
}
