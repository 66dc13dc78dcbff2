// The picture as TikZ, in greys that print well. The lit name and its subtrees are in bold.

import type { Point } from "../../components/picture/layout";
import { isStrong } from "../../components/picture/model";
import type { Tone } from "../../components/surfaces";
import { tex } from "../../export/tex";
import { MARGIN, type Card, type Label, type Rect } from "./cards";
import { branch, type Edge, type Layout } from "./layout";
import { bagTone, branchTone, linkTone, nameTone, type Marks } from "./marks";

/** TeX's dimensions end at 16,383 points. */
const LONGEST_SIDE = 15_000;
const POINTS_PER_PIXEL = 0.75;

const STYLES = [
  "context/.style={draw=black!45, fill=black!5, rounded corners=9pt}",
  "bag/.style={draw=black!55, fill=white, rounded corners=6pt}",
  "chip/.style={fill=black!10, rounded corners=3pt}",
  "epsilon/.style={draw=black!55, line width=1.2pt, rounded corners=4pt}",
  "role/.style={draw=black!70, -Stealth}",
  "lit/.style={draw=black, line width=1.8pt}",
];

const at = ({ x, y }: Point) => `(${x.toFixed(1)},${y.toFixed(1)})`;
const marked = (style: string, tone: Tone) => (isStrong(tone) ? `${style}, lit` : style);
const box = (style: string, { left, top, width, height }: Rect) =>
  `\\path[${style}] ${at({ x: left, y: top })} rectangle ++${at({ x: width, y: height })};`;
const write = (style: string, where: Point, text: string) => `\\node[${style}] at ${at(where)} {${tex(text)}};`;
const centred = (style: string, { left, top, width, height, text }: Label) =>
  write(`anchor=mid, ${style}`, { x: left + width / 2, y: top + height / 2 }, text);
const line = (style: string, corners: Point[]) => `\\path[${style}] ${corners.map(at).join(" -- ")};`;
const note = (label: Label) => centred("font=\\footnotesize\\itshape", label);

function inside(card: Card, marks: Marks): string[] {
  const { id } = card.context;
  const bags = card.bags.flatMap((bag) => {
    const parent = card.bags.find(({ row }) => row.bag === bag.row.parent);
    const chips = bag.chips.flatMap((chip) => {
      const tone = chip.name ? nameTone(marks, id, bag.row, chip.name) : "muted";
      if (tone === "muted") return [centred("text=black!65", chip)];
      return [box("chip", chip), centred(isStrong(tone) ? "font=\\small\\bfseries" : "text=black", chip)];
    });
    return [
      ...(parent ? [line(marked("epsilon", branchTone(marks, id, parent.row, bag.row)), branch(parent, bag))] : []),
      box(marked(bag.row.pending ? "bag, dashed" : "bag", bagTone(marks, id, bag.row)), bag),
      ...chips,
      ...(bag.fold ? [line("epsilon", branch(bag, bag.fold)), note(bag.fold)] : []),
    ];
  });
  return [
    `\\begin{scope}[shift={${at({ x: card.left, y: card.top })}}]`,
    write("anchor=base west, font=\\small\\bfseries", { x: MARGIN, y: 22 }, card.title),
    write("anchor=base west, font=\\footnotesize, text=black!65", { x: MARGIN, y: 39 }, card.summary),
    ...card.dots.flatMap((dot) => (dot.parent ? [line("draw=black!35", [dot.parent, dot])] : [])),
    ...card.dots.map((dot) => `\\fill[black!70] ${at(dot)} circle[radius=${dot.radius.toFixed(1)}];`),
    ...bags,
    ...(card.more ? [note(card.more)] : []),
    "\\end{scope}",
  ];
}

function arrow({ link, route: [start, exit, pull, push, entry, end] }: Edge, marks: Marks): string {
  const last = entry.x === end.x ? "" : ` -- ${at(end)}`;
  return `\\path[${marked("role", linkTone(marks, link))}] ${at(start)} -- ${at(exit)} .. controls ${at(pull)} and ${at(push)} .. ${at(entry)}${last};`;
}

export function toTikz({ cards, edges, bounds }: Layout, marks: Marks): string {
  const unit = Math.min(POINTS_PER_PIXEL, LONGEST_SIDE / Math.max(bounds.width, bounds.height));
  const scale = `every node/.style={scale=${(unit / POINTS_PER_PIXEL).toFixed(3)}}`;
  const options = [`x=${unit.toFixed(4)}pt, y=-${unit.toFixed(4)}pt, inner sep=0pt, font=\\small`, scale, ...STYLES];
  const body = [
    ...cards.map((card) => box("context", card)),
    ...cards.flatMap((card) => inside(card, marks)),
    ...edges.map((edge) => arrow(edge, marks)),
    ...edges.map(({ label }) => centred("fill=white, inner sep=1pt, font=\\footnotesize", label)),
  ];
  return [
    `\\begin{tikzpicture}[${options.join(",\n    ")}]`,
    ...body.map((line) => `  ${line}`),
    "\\end{tikzpicture}",
  ].join("\n");
}
