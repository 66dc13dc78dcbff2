// What shows while nothing is selected: the top of the hierarchy, and all that reasoning added to it.

import { useState } from "preact/hooks";
import { Answer, Badge, Button, EmptyState, FIRST_ROWS, Panel, useAsk, useEngine, VirtualList } from "../../kit";
import { Why } from "./Findings";
import { HierarchyPicture } from "./HierarchyPicture";
import { useHierarchy } from "./state";
import { Unsatisfiable } from "./Unsatisfiable";

const ROW_HEIGHT = 1.875;
const MOST_IN_SIGHT = 6.5;

function Additions() {
  const { hierarchy, select } = useHierarchy();
  const [range, setRange] = useState(FIRST_ROWS);
  const asked = useAsk(
    (session) => session.hierarchyAdditions(hierarchy.kind, range.offset, range.count),
    [hierarchy.kind, range.offset, range.count],
  );
  const total = asked.value?.total ?? 0;
  const title = <>What reasoning added {total > 0 && <Badge tone="inferred">{total.toLocaleString("en")}</Badge>}</>;
  return (
    <Panel title={title} flush={total > 0}>
      <Answer of={asked}>
        {({ rows, offset }) =>
          total === 0 ? (
            <p class="muted small">Nothing: the inferred hierarchy is the asserted one.</p>
          ) : (
            <div class="additions" style={{ height: `${Math.min(total, MOST_IN_SIGHT) * ROW_HEIGHT + 0.125}rem` }}>
              <VirtualList
                label="What reasoning added"
                total={total}
                rows={rows}
                offset={offset}
                onRange={setRange}
                rowHeight={ROW_HEIGHT}
              >
                {({ subject, axiom, isUnsatisfiable }) => (
                  <>
                    <Button kind="link" onClick={() => select(subject)}>
                      {axiom}
                    </Button>
                    {isUnsatisfiable && <Badge tone="clash">unsatisfiable</Badge>}
                    <Why axiom={axiom} />
                  </>
                )}
              </VirtualList>
            </div>
          )
        }
      </Answer>
    </Panel>
  );
}

export function Overview() {
  const { hierarchy } = useHierarchy();
  const summary = useEngine().summary.value;
  if (summary && summary.axioms + summary.classes === 0) {
    return (
      <EmptyState title="There are no axioms yet">
        Type some under “Axioms”, or drop an ontology file anywhere on the page.
      </EmptyState>
    );
  }
  if (hierarchy.kind === "individuals") {
    return (
      <EmptyState title="Pick an individual">Its types, its equals and its property values will show here.</EmptyState>
    );
  }
  return (
    <>
      {hierarchy.inferred && hierarchy.kind === "classes" && <Unsatisfiable />}
      <HierarchyPicture />
      {hierarchy.inferred && <Additions />}
    </>
  );
}
