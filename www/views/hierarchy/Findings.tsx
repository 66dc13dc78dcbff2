// Lists of what follows, with a "Why?" for each entry.

import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import type { FindingList, Findings } from "../../../pkg/generated/alcove.js";
import { Badge, Button, count, Notice, useNavigation } from "../../kit";
import { useHierarchy } from "./state";

const FIRST_SHOWN = 8;

export function Why({ axiom }: { axiom: string }) {
  const { explain } = useNavigation();
  return (
    <Button kind="link" label={`Why? ${axiom}`} onClick={() => explain(axiom)}>
      Why?
    </Button>
  );
}

interface FoldedProps<T> {
  items: T[];
  /** How many there are, with those that the worker did not send. */
  total: number;
  children: (item: T) => ComponentChildren;
}

/** A list that starts with its first few entries. */
export function Folded<T>({ items, total, children }: FoldedProps<T>) {
  const [isUnfolded, setUnfolded] = useState(false);
  const shown = isUnfolded || total <= FIRST_SHOWN + 1 ? items : items.slice(0, FIRST_SHOWN);
  const rest = count(total - shown.length, "more", "more");
  return (
    <ul class="findings">
      {shown.map((item, at) => (
        <li key={at}>{children(item)}</li>
      ))}
      {shown.length < total && (
        <li class="muted">
          {isUnfolded ? (
            `and ${rest}`
          ) : (
            <Button kind="link" onClick={() => setUnfolded(true)}>
              Show {rest}
            </Button>
          )}
        </li>
      )}
    </ul>
  );
}

function List({ title, kind, items, total }: FindingList) {
  const { select } = useHierarchy();
  return (
    <div>
      <h3 class="findings-title">
        {title} {total > 1 && <span>{total.toLocaleString("en")}</span>}
      </h3>
      <Folded items={items} total={total}>
        {({ text, entity, axiom, isInferred }) => (
          <>
            <span class="findings-subject">
              {text && <span class={entity ? "muted" : undefined}>{text} </span>}
              {entity && (
                <Button kind="link" onClick={() => select(entity.iri, kind)}>
                  {entity.name}
                </Button>
              )}
            </span>
            {isInferred && <Badge tone="inferred">inferred</Badge>}
            <Why axiom={axiom} />
          </>
        )}
      </Folded>
    </div>
  );
}

export function FindingLists({ of: { unsatisfiable, lists, gaps } }: { of: Findings }) {
  return (
    <>
      {unsatisfiable !== undefined && (
        <div class="findings-unsatisfiable tone-clash">
          <span>
            <strong class="toned">Unsatisfiable.</strong> It is empty in every model.
          </span>
          <Why axiom={unsatisfiable} />
        </div>
      )}
      {lists.map((list) => (
        <List key={list.title} {...list} />
      ))}
      {gaps.length > 0 && <Notice kind="warning">There may be more. {gaps[0]}</Notice>}
    </>
  );
}
