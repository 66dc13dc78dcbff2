// Draw elements and arrows, and see the extension of a concept and which axioms of the ontology hold.

import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import type { AxiomCheck, Drawing, DrawingReport } from "../../../pkg/generated/alcove.js";
import { useAsk, useSettled } from "../../state/ask";
import { LogicEditor } from "../editor/LogicEditor";
import type { LegendEntry, PictureNode } from "../picture/model";
import { Picture } from "../picture/Picture";
import { Badge, count, Notice, Panel } from "../surfaces";
import { graphOf } from "./drawing";
import { ElementPanel } from "./ElementPanel";
import "./interpretation.css";

const LEGEND: LegendEntry[] = [
  { label: "element" },
  { label: "in the concept", tone: "inferred" },
  { label: "an axiom fails here", tone: "clash" },
];

const NO_NAMES = { classes: [], roles: [], individuals: [] };

interface InterpretationEditorProps {
  drawing: Drawing;
  onChange: (drawing: Drawing) => void;
  concept: string;
  onConcept: (concept: string) => void;
  /** Controls beside the concept. */
  children?: ComponentChildren;
}

function Axioms({ report, nameOf }: { report: DrawingReport; nameOf: (at: number) => string }) {
  const { axioms, axiomCount, failing } = report;
  const why = ({ missing, culprits }: AxiomCheck) => {
    if (missing.length > 0) return `no element is called ${missing.join(" or ")}`;
    return culprits.length > 0 ? `fails at ${culprits.map(nameOf).join(", ")}` : "fails";
  };
  const verdict = failing === 0 ? <Badge tone="new">a model</Badge> : <Badge tone="clash">not a model</Badge>;
  return (
    <Panel title="Axioms" actions={<span aria-live="polite">{verdict}</span>}>
      <ul class="drawing-axioms" aria-label="Which axioms hold">
        {axioms.map((axiom, at) => (
          <li key={at}>
            <span class={`toned tone-${axiom.holds ? "new" : "clash"}`}>{axiom.holds ? "✓" : "✗"}</span>
            <span>
              <span class="formula">{axiom.text}</span>{" "}
              {!axiom.holds && <span class="small toned tone-clash">{why(axiom)}</span>}
            </span>
          </li>
        ))}
      </ul>
      {axioms.length < axiomCount && (
        <p class="small muted">
          Of {count(axiomCount, "axiom")}, {(axiomCount - failing).toLocaleString("en")} hold and are not listed.
          {axioms.length < failing && ` These are the first of the ${failing.toLocaleString("en")} that do not.`}
        </p>
      )}
    </Panel>
  );
}

export function InterpretationEditor({ drawing, onChange, concept, onConcept, children }: InterpretationEditorProps) {
  const [wanted, select] = useState(0);
  const selected = Math.min(wanted, drawing.elements.length - 1);
  const settled = useSettled(concept);
  const asked = useAsk(
    async (session) => ({ drawing, report: await session.drawingReport(drawing, settled) }),
    [JSON.stringify(drawing), settled],
  );
  // An answer counts positions in the drawing that it was asked about, which may be an older one.
  const report = asked.value?.report;
  const nameOf = (at: number) => asked.value?.drawing.elements[at]?.name ?? "";
  const members = report?.extension?.map(nameOf);
  const culprits = report?.axioms.flatMap((axiom) => axiom.culprits.map(nameOf)) ?? [];
  const style = (at: number): Partial<PictureNode> => {
    const name = drawing.elements[at]?.name ?? "";
    const [isMember, isCulprit] = [members?.includes(name), culprits.includes(name)];
    const badge = [isMember && "∈", isCulprit && "✗"].filter(Boolean).join(" ") || undefined;
    return { selected: at === selected, badge, tone: isCulprit ? "clash" : isMember ? "inferred" : "plain" };
  };

  return (
    <>
      <div class="drawing-question">
        <LogicEditor
          label="Concept"
          grammar="concept"
          value={concept}
          onChange={onConcept}
          placeholder="Type a concept to see its extension"
        />
        {children}
      </div>
      <p class="drawing-extension" aria-live="polite" aria-busy={asked.loading}>
        {members && <span class="formula">Extension: {members.length > 0 ? `{${members.join(", ")}}` : "empty"}</span>}
        {report?.missing.length ? `No element is called ${report.missing.join(" or ")}.` : ""}
      </p>
      {asked.error && <Notice kind="error">This picture cannot be judged: {asked.error.message}</Notice>}
      {drawing.elements.length > 0 && (
        <div class="panel grow drawing-picture">
          <Picture
            name="Interpretation"
            {...graphOf(drawing, style)}
            legend={LEGEND}
            height={14}
            onSelect={(id) => select(Number(id))}
          />
        </div>
      )}
      <div class="columns">
        <ElementPanel {...{ drawing, onChange, selected }} onSelect={select} names={report ?? NO_NAMES} />
        {report && report.axiomCount > 0 && drawing.elements.length > 0 && <Axioms report={report} nameOf={nameOf} />}
      </div>
    </>
  );
}
