// One row of the list: an axiom and one of its clauses.

import type { NormalFormClause, NormalFormOrder, NormalFormRow } from "../../../pkg/generated/alcove.js";
import { Badge } from "../../kit";

export function Clause({ of }: { of: NormalFormClause }) {
  return (
    <>
      {of.pieces.map(({ text, fresh }, at) => (
        <span key={at} class={fresh ? "normal-fresh" : undefined} title={fresh}>
          {text}
        </span>
      ))}
    </>
  );
}

interface PairProps {
  row: NormalFormRow;
  order: NormalFormOrder;
  isOpen: boolean;
  onOpen: () => void;
}

export function Pair({ row, order, isOpen, onOpen }: PairProps) {
  const axiom = (
    <>
      <span class="truncate formula" title={row.text}>
        {row.text}
      </span>
      {row.isWeakened && <Badge>beyond</Badge>}
    </>
  );
  const clause = row.clause ? (
    <span class="truncate formula">
      <Clause of={row.clause} />
    </span>
  ) : (
    <span class="truncate muted">{row.note}</span>
  );
  const [left, right] = order === "axioms" ? [axiom, clause] : [clause, axiom];
  return (
    <button type="button" class={`normal-pair${row.continues ? "" : " first"}`} aria-current={isOpen} onClick={onOpen}>
      <span>{!row.continues && left}</span>
      <span>{right}</span>
    </button>
  );
}
