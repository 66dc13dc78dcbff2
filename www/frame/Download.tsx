// Saves the open ontology in any syntax, with or without what follows from it.

import { useState } from "preact/hooks";
import { Button, Checkbox, download, Menu } from "../kit";
import { asError, STOPPED } from "../worker/protocol";
import { engine, title } from "./page";

const SYNTAXES = {
  rdf: "RDF/XML",
  ttl: "Turtle",
  owx: "OWL/XML",
  ofn: "Functional syntax",
  omn: "Manchester syntax",
  nt: "N-Triples",
};

async function save(extension: string, withInferences: boolean) {
  try {
    const { files } = engine.source.peek();
    const { text, gaps } = await engine.ask((session) => session.exportOntology(extension, withInferences), files);
    const suffix = !withInferences ? "" : gaps.length > 0 ? "-lower-bound" : "-inferred";
    download(`${title.peek().replace(/(\.\w{2,4})+$/, "")}${suffix}.${extension}`, text);
    if (gaps.length > 0) engine.failure.value = `The saved file may lack some inferences: ${gaps[0]}`;
  } catch (thrown) {
    const error = asError(thrown);
    if (error.name !== STOPPED) engine.failure.value ??= `The ontology could not be saved: ${error.message}`;
  }
}

export function Download() {
  const [withInferences, setWithInferences] = useState(true);
  return (
    <Menu label="Download" icon="download">
      <Checkbox checked={withInferences} onChange={setWithInferences}>
        With the inferred hierarchies and types
      </Checkbox>
      {Object.entries(SYNTAXES).map(([extension, name]) => (
        <Button key={extension} kind="quiet" onClick={() => void save(extension, withInferences)}>
          {name} <span class="muted">.{extension}</span>
        </Button>
      ))}
    </Menu>
  );
}
