// One part: its axioms, each with a button that moves it across and says what that costs.

import { useState } from "preact/hooks";
import type { SplitChoice, SplitRow } from "../../../pkg/generated/alcove.js";
import { Badge, Button, count, FIRST_ROWS, Panel, useAsk, VirtualList } from "../../kit";

const signed = (cost: number) => (cost > 0 ? `+${cost}` : cost < 0 ? `−${-cost}` : "±0");

interface PartPanelProps {
  part: 1 | 2;
  size: number;
  choice: SplitChoice;
  onMove: (axiom: number) => void;
}

export function PartPanel({ part, size, choice, onMove }: PartPanelProps) {
  const [range, setRange] = useState(FIRST_ROWS);
  const { value } = useAsk(
    async (session) => ({
      offset: range.offset,
      rows: await session.splitRows(choice, part, range.offset, range.count),
    }),
    [JSON.stringify(choice), range.offset, range.count],
  );
  const row = ({ id, text, cost, hasSharedName, isLeftOut }: SplitRow) => (
    <div class={`split-axiom part-${part}`}>
      <span class={`truncate formula${hasSharedName ? "" : " muted"}`} title={text}>
        {text}
      </span>
      {isLeftOut && <Badge tone="blocked">not ALC</Badge>}
      <small class={cost < 0 ? "toned tone-new" : "muted"} title="The change in shared names if it is moved">
        {signed(cost)}
      </small>
      <Button
        kind="quiet"
        icon={part === 1 ? "right" : "left"}
        label={`Move ${text} to part ${3 - part}`}
        onClick={() => onMove(id)}
      />
    </div>
  );
  return (
    <Panel title={`Part ${part}`} actions={<span class="small muted">{count(size, "axiom")}</span>} flush>
      <VirtualList
        label={`Axioms of part ${part}`}
        total={size}
        rows={value?.rows ?? []}
        offset={value?.offset}
        onRange={setRange}
      >
        {row}
      </VirtualList>
    </Panel>
  );
}
