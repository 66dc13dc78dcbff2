// The whole run on one page, to print or to save as LaTeX.

import type { TableauSolution } from "../../../pkg/generated/alcove.js";
import type { Layout } from "../../components/picture/layout";
import { Scene } from "../../components/picture/Scene";
import { Answer, Button, download } from "../../kit";
import { Warnings } from "./Board";
import { Sets, Verdict } from "./Ending";
import { layOutChoices, layOutGraph, omission, toLatex } from "./handout";
import { Reduction } from "./Reduction";
import { Inference } from "./Rule";
import { useRun, type Task } from "./state";
import "./sheet.css";

function Still({ name, layout }: { name: string; layout: Layout | undefined }) {
  if (!layout) return null;
  const { x, y, width, height } = layout.bounds;
  return (
    <svg role="group" aria-label={name} width={width} viewBox={`${x - width / 2} ${y - height / 2} ${width} ${height}`}>
      <Scene layout={layout} />
    </svg>
  );
}

function Sheet({ solution }: { solution: TableauSolution }) {
  const { question, warnings, reduction, steps, ending } = solution;
  return (
    <article class="tableau-card tableau-sheet" aria-label="Worked solution">
      <div class="row tableau-desk">
        <Button icon="print" onClick={() => print()}>
          Print
        </Button>
        <Button icon="download" onClick={() => download("tableau.tex", toLatex(solution))}>
          Save as LaTeX
        </Button>
      </div>
      <Reduction question={question} reduction={reduction} />
      <Warnings of={warnings} />
      <h3>Steps</h3>
      <ol>
        {steps.map(({ caption, graph }, at) => (
          <li key={at}>
            <div>
              <p>
                <strong>{caption.title}.</strong> {caption.sentence}
              </p>
              <Inference caption={caption} />
            </div>
            <Still name={`The graph after step ${at + 1}`} layout={graph && layOutGraph(graph)} />
          </li>
        ))}
      </ol>
      {solution.moreSteps > 0 && <p>{omission(solution)}</p>}
      {solution.choices.length > 0 && <h3>Choices</h3>}
      <Still name="Tree of choices" layout={layOutChoices(solution)} />
      <h3>Answer</h3>
      <Verdict ending={ending} />
      <Still name="Model" layout={ending.picture && layOutGraph(ending.picture)} />
      <Sets ending={ending} />
    </article>
  );
}

export function Solution({ task }: { task: Task }) {
  const asked = useRun(task, (session, request) => session.tableauSolution(request));
  return <Answer of={asked}>{(solution) => <Sheet solution={solution} />}</Answer>;
}
