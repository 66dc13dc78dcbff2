// The components as squares whose area is their number of axioms, beside the whole ontology at the same scale.

import { useRef } from "preact/hooks";
import type { ComponentsView } from "../../../pkg/generated/alcove.js";
import { useSize } from "../../components/size";
import { PictureFrame, type LegendEntry } from "../../kit";

const WHOLE_SIDE = 170;
/** The room for a square's caption, and the least that a square takes. */
const CAPTION = 36;
const NARROWEST = 44;
const GAP = 12;

const LEGEND: LegendEntry[] = [
  { label: "area: axioms", dashed: true },
  { label: "its own classes", tone: "accent" },
  { label: "classes repeated from others", tone: "muted" },
];

interface Square {
  x: number;
  /** Of the bottom edge. */
  y: number;
  side: number;
  /** The share of its classes that are its own. The whole ontology has none. */
  own?: number;
  caption: [string, string];
}

/** Puts the squares on shelves, the largest first. */
function shelve({ axioms: all, components }: ComponentsView, width: number): Square[] {
  const side = (axioms: number) => Math.max(2, WHOLE_SIDE * Math.sqrt(axioms / Math.max(all, 1)));
  const items: Omit<Square, "x" | "y">[] = [
    { side: WHOLE_SIDE, caption: ["Whole", all.toLocaleString("en")] },
    ...components.map(({ axioms, classes, ownClasses }, at) => ({
      side: side(axioms),
      own: ownClasses / Math.max(classes, 1),
      caption: [`No. ${at + 1}`, axioms.toLocaleString("en")] satisfies [string, string],
    })),
  ];
  let [next, y] = [0, WHOLE_SIDE];
  return items.map((item) => {
    const room = Math.max(item.side, NARROWEST);
    if (next > 0 && next + room > width) [next, y] = [0, y + CAPTION + GAP + item.side];
    const x = next;
    next += room + GAP;
    return { ...item, x, y };
  });
}

function tikz(squares: readonly Square[]): string {
  const lines = squares.flatMap(({ x, y, side, own, caption }) => {
    const box = (height: number) =>
      `(${x.toFixed(1)},${y.toFixed(1)}) rectangle ++(${side.toFixed(1)},${(-height).toFixed(1)})`;
    return [
      own === undefined
        ? `\\draw[dashed] ${box(side)};`
        : `\\draw[fill=black!5] ${box(side)}; \\draw[fill=blue!15] ${box(side * own)};`,
      `\\node[anchor=north west, align=left, font=\\scriptsize] at (${x.toFixed(1)},${y.toFixed(1)}) {${caption.join("\\\\")}};`,
    ];
  });
  return ["\\begin{tikzpicture}[x=0.6pt, y=-0.6pt, inner xsep=0pt]", ...lines, "\\end{tikzpicture}"].join("\n");
}

function Drawn({ x, y, side, own, caption: [name, size] }: Square) {
  const box = (height: number) => ({ x, y: y - height, width: side, height });
  return (
    <g>
      {own === undefined ? (
        <rect {...box(side)} fill="var(--surface)" stroke="var(--edge)" stroke-dasharray="5 4" />
      ) : (
        <>
          <rect {...box(side)} fill="var(--sunken)" stroke="var(--border-strong)" />
          <rect {...box(side * own)} fill="var(--accent-soft)" stroke="var(--accent)" />
        </>
      )}
      <text x={x} y={y + 16} font-size="12" font-weight="600" fill="var(--text)">
        {name}
      </text>
      <text x={x} y={y + 31} font-size="12" fill="var(--text-muted)">
        {size}
      </text>
    </g>
  );
}

export function Sizes({ view }: { view: ComponentsView }) {
  const host = useRef<HTMLDivElement>(null);
  const squares = shelve(view, Math.max(useSize(host).width - 4 * GAP, WHOLE_SIDE));
  const width = Math.max(...squares.map(({ x, side }) => x + Math.max(side, NARROWEST)));
  const height = (squares.at(-1)?.y ?? 0) + CAPTION;
  return (
    <div ref={host} class="stack">
      <PictureFrame
        name="Components by size"
        legend={LEGEND}
        height={Math.min(2 + height / 16, 32)}
        bounds={{ x: width / 2, y: height / 2, width: width + 2 * GAP, height: height + 2 * GAP }}
        tikz={() => tikz(squares)}
      >
        {squares.map((square) => (
          <Drawn key={square.caption[0]} {...square} />
        ))}
      </PictureFrame>
    </div>
  );
}
