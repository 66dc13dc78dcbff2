// The student picks the node, the rule and the branch.

import { useState } from "preact/hooks";
import type { TableauOffer, TableauPractice, TableauView } from "../../../pkg/generated/alcove.js";
import { Answer, Button, count, Notice, useParam } from "../../kit";
import { Board, CountingLink, Warnings } from "./Board";
import { Rule } from "./Rule";
import { useRun, type Task } from "./state";

interface DeskProps {
  view: TableauView;
  practice: TableauPractice;
  task: Task;
  moves: number[];
}

function Desk({ view, practice: { offers, conclusion, hints }, task, moves }: DeskProps) {
  // What was tried, and the hints, belong to one state of the graph.
  const state = JSON.stringify([view.question, moves]);
  const [tried, setTried] = useState<{ state: string; node?: number; title: string }>();
  const [helped, setHelped] = useState({ state, hints: 0 });
  const title = tried?.state === state && tried.node === view.node?.id ? tried.title : undefined;
  const chosen = [...offers, conclusion].find((offer) => offer && offer.title === title);
  const hintCount = helped.state === state ? helped.hints : 0;
  const hint = hints[Math.min(hintCount, hints.length) - 1];

  const setMoves = (next: number[]) => {
    setTried(undefined);
    task.change({ moves: next.join("."), node: undefined });
  };
  const attempt = (offer: TableauOffer) => {
    const [only, ...others] = offer.moves;
    if (only && others.length === 0) setMoves([...moves, only.id]);
    else setTried({ state, node: view.node?.id, title: offer.title });
  };
  const last = view.captions.at(-1);

  return (
    <>
      <Board view={view} task={task}>
        {offers.length === 0 ? (
          last && <Rule caption={last} />
        ) : (
          <>
            <h2>Which rule at {view.node?.name}?</h2>
            <div class="row" role="group" aria-label="Rules">
              {offers.map((offer) => (
                <Button key={offer.title} pressed={offer === chosen} onClick={() => attempt(offer)}>
                  {offer.title}
                </Button>
              ))}
            </div>
          </>
        )}
        <div class="stack" aria-live="polite">
          {chosen?.reason && <Notice kind="warning">{chosen.reason}</Notice>}
          {chosen && chosen.moves.length > 0 && (
            <div class="tableau-ways" role="group" aria-label="Ways to apply it">
              {chosen.moves.map(({ id, text }) => (
                <Button key={id} onClick={() => setMoves([...moves, id])}>
                  {text}
                </Button>
              ))}
            </div>
          )}
          {hint && <Notice>{hint}</Notice>}
          {offers.length > 0 && !chosen && !hint && <p class="muted">Click a node to work on another.</p>}
        </div>
        {view.node && <CountingLink label={view.node} />}
      </Board>
      <div class="row tableau-desk">
        <Button icon="undo" onClick={() => setMoves(moves.slice(0, -1))}>
          Undo
        </Button>
        <Button kind="quiet" onClick={() => setMoves([])}>
          Start again
        </Button>
        <span class="grow muted small">{count(moves.length, "move")}</span>
        {conclusion && (
          <>
            <Button icon="info" onClick={() => setHelped({ state, hints: hintCount + 1 })}>
              {hintCount === 0 ? "Hint" : "Another hint"}
            </Button>
            <Button kind={offers.length === 0 ? "primary" : "plain"} onClick={() => attempt(conclusion)}>
              {conclusion.title}
            </Button>
          </>
        )}
      </div>
    </>
  );
}

export function Practice({ task }: { task: Task }) {
  const [text] = useParam("moves");
  const asked = useRun(
    task,
    async (session, request) => {
      const moves = Array.from(text.matchAll(/\d{1,9}/g), Number);
      const view = await session.tableauPractice(request, Uint32Array.from(moves));
      return { view, moves: moves.slice(0, view.practice?.made) };
    },
    [text],
  );
  return (
    <Answer of={asked}>
      {({ view, moves }) => (
        <>
          <Warnings of={view.warnings} />
          {view.practice && <Desk view={view} practice={view.practice} task={task} moves={moves} />}
        </>
      )}
    </Answer>
  );
}
