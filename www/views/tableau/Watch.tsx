// The engine's run, one step at a time.

import type { TableauLabel } from "../../../pkg/generated/alcove.js";
import { Answer, Button, Checkbox, StepControls } from "../../kit";
import { Board, CountingLink, Warnings } from "./Board";
import { Reduction } from "./Reduction";
import { Rule } from "./Rule";
import { useRun, type Task } from "./state";

function Label({ label, onClose }: { label: TableauLabel; onClose: () => void }) {
  return (
    <>
      <div class="tableau-heading">
        <h2>L({label.name})</h2>
        <Button kind="quiet" icon="close" label="Back to the rule" onClick={onClose} />
      </div>
      <CountingLink label={label} />
      <ul class="tableau-sets formula" aria-label="Whole label">
        {label.concepts.map((concept, at) => (
          <li key={at}>{concept}</li>
        ))}
      </ul>
    </>
  );
}

export function Watch({ task }: { task: Task }) {
  const asked = useRun(task, (session, request) => session.tableauStep(request));
  const go = (step?: number) => step !== undefined && task.change({ step: step > 0 ? String(step) : undefined });
  return (
    <Answer of={asked}>
      {(view) => (
        <>
          <Warnings of={view.warnings} />
          {view.reduction ? (
            <section class="tableau-card tableau-start" tabIndex={0} aria-label="Reduction">
              <Reduction question={view.question} reduction={view.reduction} />
            </section>
          ) : (
            <Board view={view} task={task}>
              {view.node ? (
                <Label label={view.node} onClose={() => task.change({ node: undefined })} />
              ) : (
                view.captions.map((caption) => <Rule key="rule" caption={caption} />)
              )}
            </Board>
          )}
          <StepControls step={Math.min(task.request.step, view.last)} last={view.last} onStep={go}>
            <Button onClick={() => go(view.nextChoice ?? view.last)}>Next choice</Button>
            <Button onClick={() => go(view.nextClash ?? view.last)}>Next clash</Button>
            {view.isBrief !== undefined && (
              <Checkbox checked={view.isBrief} onChange={(on) => task.restart({ idle: on ? "skip" : "show" })}>
                Skip idle steps
              </Checkbox>
            )}
          </StepControls>
        </>
      )}
    </Answer>
  );
}
