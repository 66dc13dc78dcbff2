// The Logic view: which logic the ontology is in, an axiom in other logics, and interpretations to draw.

import { Segmented, useChoiceParam, useParam } from "../../kit";
import { Interpretation } from "./Interpretation";
import { Overview } from "./Overview";
import { Translation } from "./Translation";
import "./logic.css";

const PARTS = { glance: "At a glance", translate: "Translate", interpretation: "Interpretation" };

export function LogicView() {
  const [part, setPart] = useChoiceParam("part", ["glance", "translate", "interpretation"]);
  const [text, setText] = useParam("text");
  const translate = (axiom: string) => {
    setPart("translate", "push");
    setText(axiom);
  };
  return (
    <div class="view">
      <div class="row">
        <Segmented label="Part" options={PARTS} value={part} onChange={(next) => setPart(next, "push")} />
      </div>
      {part === "glance" && <Overview onAxiom={translate} />}
      {part === "translate" && <Translation text={text} onChange={setText} />}
      {part === "interpretation" && <Interpretation />}
    </div>
  );
}
