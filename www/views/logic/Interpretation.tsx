// The interpretation editor on the open ontology, with its drawing in the address.

import type { Drawing } from "../../../pkg/generated/alcove.js";
import { isDrawing } from "../../components/interpretation/drawing";
import { InterpretationEditor } from "../../components/interpretation/InterpretationEditor";
import { Button, Notice, useParam } from "../../kit";

const START: Drawing = { elements: [{ name: "d1", aliases: [], classes: [] }], edges: [] };

function read(text: string): Drawing | undefined {
  try {
    const value: unknown = JSON.parse(text);
    return isDrawing(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

export function Interpretation() {
  const [text, setText] = useParam("drawing");
  const [concept, setConcept] = useParam("concept");
  const drawing = text === "" ? START : read(text);
  return (
    <>
      {!drawing && <Notice kind="warning">The drawing in this link is damaged, so this is a new one.</Notice>}
      <InterpretationEditor
        drawing={drawing ?? START}
        onChange={(next) => setText(JSON.stringify(next), "push")}
        concept={concept}
        onConcept={setConcept}
      >
        <Button icon="undo" disabled={text === ""} onClick={() => setText("", "push")}>
          Start again
        </Button>
      </InterpretationEditor>
    </>
  );
}
