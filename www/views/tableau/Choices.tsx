// The tree of choices as an outline, which stays readable in a narrow column however deep it grows.

import { useLayoutEffect, useRef } from "preact/hooks";
import type { TableauBranch, TableauFate } from "../../../pkg/generated/alcove.js";
import { Button } from "../../kit";
import { presentBranch } from "./pictures";
import "./choices.css";

const FATES: Record<TableauFate, string> = {
  open: "open",
  current: "current",
  blamed: "to blame",
  closed: "closed",
  waiting: "untried",
  jumped: "jumped over",
};

interface ChoicesProps {
  branches: TableauBranch[];
  /** Whether the tree is drawn large, in place of the graph. */
  isDrawn: boolean;
  onDraw: (isDrawn: boolean) => void;
}

export function Choices({ branches, isDrawn, onDraw }: ChoicesProps) {
  const scroller = useRef<HTMLDivElement>(null);
  const present = presentBranch(branches);
  const jumped = branches.filter(({ fate }) => fate === "jumped").length;
  useLayoutEffect(() => {
    const [box, row] = [scroller.current, scroller.current?.querySelector("[aria-current]")];
    if (box && row)
      box.scrollTop += row.getBoundingClientRect().y - box.getBoundingClientRect().y - box.clientHeight / 2;
  }, [branches]);

  const below = (parent: number) => {
    const children = [...branches.entries()].filter(([, branch]) => branch.parent === parent);
    return children.length === 0 ? null : (
      <ul>
        {children.map(([at, { text, fate, note }]) => (
          <li key={at}>
            <span class={`tableau-branch ${fate}`} aria-current={at === present || undefined}>
              <span class="truncate" title={text}>
                {text}
              </span>{" "}
              <small>{note ?? (fate === "waiting" && FATES[fate])}</small>
              {fate !== "waiting" && <span class="visually-hidden"> {FATES[fate]}</span>}
            </span>
            {below(at)}
          </li>
        ))}
      </ul>
    );
  };
  return (
    <section class="tableau-card tableau-choices">
      <div class="tableau-heading">
        <h3>
          Choices <small class="muted">{jumped > 0 ? `${jumped} skipped` : branches[0]?.note}</small>
        </h3>
        <Button kind="quiet" pressed={isDrawn} onClick={() => onDraw(!isDrawn)}>
          Draw
        </Button>
      </div>
      <div ref={scroller} class="formula" tabIndex={0} role="group" aria-label="Choices">
        {below(0)}
      </div>
    </section>
  );
}
