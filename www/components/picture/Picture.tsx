// A graph that lays itself out.

import { useMemo, useRef } from "preact/hooks";
import { layOut } from "./layout";
import type { Direction, Graph } from "./model";
import { PictureFrame, type PictureFrameProps } from "./PictureFrame";
import { toTikz } from "./save";
import { Scene } from "./Scene";

interface PictureProps extends Graph, Pick<PictureFrameProps, "name" | "legend" | "height" | "largest"> {
  direction?: Direction;
  /** The graph that this one will grow into. Room is left for it, so that nodes keep their places from step to step. */
  reserve?: Graph;
  /** The node to keep in sight when not all fit. The default is the selected one, or else the first. */
  focus?: string;
  /** Makes the nodes buttons. */
  onSelect?: (id: string) => void;
}

/** Layout takes too long above some 150 nodes, and nobody can read more: fold the rest into a node with a count. */
export function Picture({ nodes, edges, direction = "down", reserve, focus, onSelect, ...frame }: PictureProps) {
  const content = JSON.stringify([nodes, edges, direction, reserve]);
  const layout = useMemo(() => layOut({ nodes, edges }, direction, reserve), [content]);
  const latest = useRef(onSelect);
  latest.current = onSelect;
  const scene = useMemo(
    () => <Scene layout={layout} onSelect={onSelect && ((id) => latest.current?.(id))} />,
    [layout, !onSelect],
  );
  const subject = layout.nodes.find(({ node }) => (focus === undefined ? node.selected : node.id === focus));
  return (
    <PictureFrame
      {...frame}
      bounds={layout.bounds}
      subject={subject ?? layout.nodes[0]}
      tikz={() => toTikz(layout, frame.legend)}
    >
      {scene}
    </PictureFrame>
  );
}
