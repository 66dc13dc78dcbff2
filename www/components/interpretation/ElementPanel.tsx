// The form that changes one element of a drawing: its concepts, its arrows and its names.

import { useState } from "preact/hooks";
import type { Drawing, DrawingReport } from "../../../pkg/generated/alcove.js";
import { Button, Checkbox, Select } from "../controls";
import { Panel } from "../surfaces";
import { MOST_ELEMENTS, namesIn, withChange, withEdge, withElement, withoutEdge, withoutElement } from "./drawing";

interface ElementPanelProps {
  drawing: Drawing;
  onChange: (drawing: Drawing) => void;
  selected: number;
  onSelect: (at: number) => void;
  names: Pick<DrawingReport, "classes" | "roles" | "individuals">;
}

const positions = (names: readonly string[]) => Object.fromEntries(names.map((name, at) => [String(at), name]));

function Ticks(props: { legend: string; all: string[]; ticked: string[]; onChange: (ticked: string[]) => void }) {
  const { legend, all, ticked, onChange } = props;
  return (
    <fieldset class="drawing-ticks">
      <legend>{legend}</legend>
      {[...new Set([...all, ...ticked])].map((name) => (
        <Checkbox
          key={name}
          checked={ticked.includes(name)}
          onChange={(isOn) => onChange(isOn ? [...ticked, name] : ticked.filter((it) => it !== name))}
        >
          {name}
        </Checkbox>
      ))}
    </fieldset>
  );
}

function Arrows({ drawing, onChange, selected: from, names: { roles } }: ElementPanelProps) {
  const [role, setRole] = useState(0);
  const [target, setTarget] = useState<number>();
  const elements = drawing.elements.map(({ name }) => name);
  const to = Math.min(target ?? elements.length, elements.length - 1);
  const roleAt = Math.min(role, roles.length - 1);
  const chosen = roles[roleAt];
  if (chosen === undefined) return null;
  return (
    <fieldset class="drawing-ticks">
      <legend>Its arrows</legend>
      {drawing.edges
        .filter((edge) => edge.from === from)
        .map((edge) => (
          <Button
            key={`${edge.to} ${edge.role}`}
            icon="close"
            label={`Remove the arrow ${edge.role} → ${elements[edge.to]}`}
            onClick={() => onChange(withoutEdge(drawing, edge))}
          >
            {edge.role} → {elements[edge.to]}
          </Button>
        ))}
      <div class="row drawing-new-arrow">
        <Select label="Role" options={positions(roles)} value={String(roleAt)} onChange={(at) => setRole(+at)} />
        <Select label="to" options={positions(elements)} value={String(to)} onChange={(at) => setTarget(+at)} />
        <Button onClick={() => onChange(withEdge(drawing, { from, role: chosen, to }))}>Add arrow</Button>
      </div>
    </fieldset>
  );
}

function NewElement({ drawing, onChange, onSelect, names }: ElementPanelProps) {
  const [typed, setTyped] = useState("");
  const taken = namesIn(drawing);
  const numbered = Array.from({ length: taken.length + 1 }, (_, at) => `d${at + 1}`);
  const suggested = [...names.individuals, ...numbered].find((it) => !taken.includes(it)) ?? "";
  const name = typed.trim() || suggested;
  const isFull = drawing.elements.length >= MOST_ELEMENTS;
  const add = (event: Event) => {
    event.preventDefault();
    onChange(withElement(drawing, name));
    onSelect(drawing.elements.length);
    setTyped("");
  };
  return (
    <form class="row drawing-new-element" onSubmit={add}>
      <input
        type="text"
        aria-label="Name of a new element"
        placeholder={suggested}
        value={typed}
        onInput={(event) => setTyped(event.currentTarget.value)}
      />
      <Button submit icon="plus" disabled={isFull || taken.includes(name)}>
        Add element
      </Button>
      {isFull && <span class="small muted">The picture is full.</span>}
      {taken.includes(name) && <span class="small muted">That name is taken.</span>}
    </form>
  );
}

export function ElementPanel(props: ElementPanelProps) {
  const { drawing, onChange, selected, onSelect, names } = props;
  const element = drawing.elements[selected];
  const taken = namesIn(drawing);
  const aliases = names.individuals.filter((it) => !taken.includes(it) || element?.aliases.includes(it));
  return (
    <Panel title="Change the picture" actions={<NewElement {...props} />}>
      {element ? (
        <>
          <div class="row">
            <Select
              label="Element"
              options={positions(drawing.elements.map(({ name }) => name))}
              value={String(selected)}
              onChange={(at) => onSelect(+at)}
            />
            <Button kind="quiet" onClick={() => onChange(withoutElement(drawing, selected))}>
              Remove it
            </Button>
          </div>
          <Ticks
            legend="It belongs to"
            all={names.classes}
            ticked={element.classes}
            onChange={(classes) => onChange(withChange(drawing, selected, { classes }))}
          />
          <Arrows {...props} />
          {aliases.length + element.aliases.length > 0 && (
            <Ticks
              legend="It is also called"
              all={aliases}
              ticked={element.aliases}
              onChange={(aliases) => onChange(withChange(drawing, selected, { aliases }))}
            />
          )}
          <p class="small muted">To draw with another name, use it in the concept above.</p>
        </>
      ) : (
        <p class="muted">An interpretation needs at least one element. Add one.</p>
      )}
    </Panel>
  );
}
