// The Hierarchy view: a query, the selected entity, or else an overview.

import { useEffect, useState } from "preact/hooks";
import {
  Answer,
  Button,
  EmptyState,
  LogicEditor,
  Notice,
  Panel,
  useAsk,
  useEngine,
  useNavigation,
  useParam,
  Waiting,
} from "../../kit";
import { Details } from "./Details";
import { FindingLists } from "./Findings";
import { Overview } from "./Overview";
import { useHierarchy } from "./state";
import "./hierarchy.css";

/** A class expression is placed in the hierarchy, and an axiom is explained, whether it follows or not. */
function QueryBox({ query, onQuery }: { query: string; onQuery: (text: string) => void }) {
  const engine = useEngine();
  const { explain } = useNavigation();
  const [text, setText] = useState(query);
  useEffect(() => setText(query), [query]);
  const ask = async (question: string) => {
    const isAxiom = await engine
      .ask(async (session) => !(await session.checkText(question, "axioms")))
      .catch(() => false);
    (isAxiom && question !== "" ? explain : onQuery)(question);
  };
  const submit = () => void ask(text.trim());
  return (
    <div class="hierarchy-query">
      <LogicEditor
        label="Query"
        grammar="either"
        value={text}
        onChange={setText}
        onSubmit={submit}
        placeholder="Query: r some B, or A <= B"
      />
      <Button onClick={submit}>Ask</Button>
    </div>
  );
}

function QueryResult({ query, onClose }: { query: string; onClose: () => void }) {
  const asked = useAsk((session) => session.hierarchyQuery(query), [query]);
  return (
    <Panel
      title={<span class="formula">{query}</span>}
      actions={<Button kind="quiet" icon="close" label="Close the query" onClick={onClose} />}
    >
      <Answer of={asked}>
        {(found) => (
          <div class="hierarchy-results">
            <FindingLists of={found} />
          </div>
        )}
      </Answer>
    </Panel>
  );
}

function Selection({ name }: { name: string }) {
  const { hierarchy } = useHierarchy();
  const asked = useAsk(
    async (session) => ({ details: await session.hierarchyDetails(hierarchy, name) }),
    [hierarchy.inferred, name],
  );
  return <Answer of={asked}>{({ details }) => (details ? <Details details={details} /> : <Overview />)}</Answer>;
}

export function HierarchyView() {
  const engine = useEngine();
  const { hierarchy, selected, isInconsistent } = useHierarchy();
  const { explain } = useNavigation();
  const [query, setQuery] = useParam("query");
  const why = (
    <Button kind="primary" onClick={() => explain("⊤ ⊑ ⊥")}>
      Show the contradiction
    </Button>
  );
  const subject =
    selected === undefined ? <Overview key={hierarchy.kind} /> : <Selection key={hierarchy.kind} name={selected} />;

  if (engine.revision.value === 0) return <Waiting />;
  if (isInconsistent && selected === undefined) {
    return (
      <EmptyState title="This ontology is inconsistent" actions={why}>
        Its axioms contradict each other, so it has no model. Everything follows from it, and an inferred hierarchy
        would say nothing.
      </EmptyState>
    );
  }
  return (
    <div class="view">
      {isInconsistent ? (
        <Notice kind="warning" actions={why}>
          This ontology is inconsistent, so only what it asserts is shown.
        </Notice>
      ) : (
        <QueryBox query={query} onQuery={(text) => setQuery(text, "push")} />
      )}
      {query && !isInconsistent ? <QueryResult query={query} onClose={() => setQuery("", "push")} /> : subject}
    </div>
  );
}
