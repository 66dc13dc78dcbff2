// The picture in its frame, laid out for the room that there is.

import { useMemo, useRef } from "preact/hooks";
import type { DecompositionMethod, DecompositionView } from "../../../pkg/generated/alcove.js";
import { useRem, useSize } from "../../components/size";
import { PictureFrame, type LegendEntry } from "../../kit";
import { HEADER, type Rect } from "./cards";
import { Drawing } from "./Drawing";
import { layOut, locate } from "./layout";
import type { Marks } from "./marks";
import type { Actions } from "./opened";
import { toTikz } from "./tikz";

const LEGEND: LegendEntry[] = [
  { label: "context, with its tree in small", tone: "muted" },
  { label: "bag, its new names tinted" },
  { label: "ε-edge or role edge", mark: "edge" },
];
const LIT: LegendEntry = { label: "holds the lit name", tone: "accent" };
const PENDING: LegendEntry = { label: "not made yet", tone: "muted", dashed: true };
const STEPPING: LegendEntry[] = [
  { label: "premise", tone: "accent" },
  { label: "new", tone: "new" },
];

const centred = ({ left, top, width, height }: Rect) => ({ x: left + width / 2, y: top + height / 2, width, height });

interface DiagramProps {
  view: DecompositionView;
  method: DecompositionMethod;
  marks: Marks;
  /** The context that was opened last. */
  latest: number | undefined;
  actions: Actions;
}

export function Diagram({ view, method, marks, latest, actions }: DiagramProps) {
  const room = useRef<HTMLDivElement>(null);
  // In steps, to spare layouts while the window is resized.
  const width = Math.floor((useSize(room).width * 16) / useRem() / 20) * 20;
  const layout = useMemo(
    () => layOut(view, (own) => (method === "t" ? "All contexts as one" : own), width),
    [view, width],
  );

  const place = marks.step?.at ?? marks.bag;
  const card = layout.cards.find(({ context }) => context.id === (latest ?? 0));
  const subject = place ? locate(layout.cards, place.context, place.bag) : card && { ...card, height: HEADER };
  const isGrowing = view.contexts.some(({ rows }) => rows?.some((row) => row.pending));
  const extra = view.run ? [...STEPPING, ...(isGrowing ? [PENDING] : [])] : marks.name === undefined ? [] : [LIT];
  return (
    <div ref={room} class="decomposition-diagram">
      <PictureFrame
        name={`D_${method.toUpperCase()} for ${view.class}`}
        legend={[...LEGEND, ...extra]}
        height={view.run ? 18 : Math.max(18, Math.min(38, (layout.bounds.height * 0.8) / 16))}
        bounds={centred(layout.bounds)}
        subject={subject && centred(subject)}
        tikz={() => toTikz(layout, marks)}
      >
        <Drawing layout={layout} marks={marks} actions={actions} />
      </PictureFrame>
    </div>
  );
}
