// The module of one class: its size by each method, its axioms, and how unit resolution reached each.

import { useEffect, useState } from "preact/hooks";
import type { ModuleMethod, ModuleSummary, Named } from "../../../pkg/generated/alcove.js";
import { SaveOntology } from "../../components/SaveOntology";
import {
  Answer,
  Badge,
  count,
  FIRST_ROWS,
  Panel,
  useAsk,
  useChoiceParam,
  useEngine,
  useNavigation,
  VirtualList,
} from "../../kit";
import { Derivation } from "./Derivation";

const METHODS: Record<ModuleMethod, { name: string; keeps: string }> = {
  resolution: { name: "Resolution", keeps: "keeps its superclasses" },
  bot: { name: "⊥-locality", keeps: "keeps all that it implies" },
  top: { name: "⊤-locality", keeps: "keeps its subclasses" },
  star: { name: "⊥⊤*-locality", keeps: "keeps what holds of it alone" },
};

function Methods({
  summary,
  value,
  onChange,
}: {
  summary: ModuleSummary;
  value: ModuleMethod;
  onChange: (method: ModuleMethod) => void;
}) {
  return (
    <div class="modules-methods" role="group" aria-label="Method">
      {summary.sizes.map(([method, size]) => (
        <button key={method} type="button" aria-pressed={method === value} onClick={() => onChange(method)}>
          <span class="small">{METHODS[method].name}</span>
          <span>
            <strong>{size.toLocaleString("en")}</strong>
            <span class="muted small"> of {count(summary.total, "axiom")}</span>
          </span>
          <span class="modules-bar">
            <span style={{ width: `${(100 * size) / Math.max(summary.total, 1)}%` }} />
          </span>
          <span class="muted modules-note">{METHODS[method].keeps}</span>
        </button>
      ))}
    </div>
  );
}

function Candidates({ of, summary }: { of: Named; summary: ModuleSummary }) {
  const { explain } = useNavigation();
  const { candidates, candidateCount, subsumerCount } = summary;
  if (candidateCount === 0) return <p class="muted small">Resolution reaches no other class, so none is above it.</p>;
  return (
    <>
      <p class="muted small">
        Resolution reaches {count(candidateCount, "class", "classes")}, and only those can be above {of.name}.
        {subsumerCount !== undefined &&
          ` The reasoner confirms ${subsumerCount} (✓). Choose one to see why, or why not.`}
      </p>
      <ul class="modules-candidates">
        {candidates.map(({ name, typed, isSubsumer }) => (
          <li key={typed}>
            <button type="button" onClick={() => explain(`${of.typed} ⊑ ${typed}`)}>
              <Badge tone={isSubsumer ? "inferred" : "plain"}>{isSubsumer ? `✓ ${name}` : name}</Badge>
            </button>
          </li>
        ))}
        {candidateCount > candidates.length && (
          <li class="muted small">and {candidateCount - candidates.length} more</li>
        )}
      </ul>
    </>
  );
}

export function ClassModule({ of }: { of: Named }) {
  const { iri, name } = of;
  const engine = useEngine();
  const isClassified = engine.classification.value.state === "done";
  const [method, setMethod] = useChoiceParam("method", ["resolution", "bot", "top", "star"]);
  const [range, setRange] = useState(FIRST_ROWS);
  const [chosen, setChosen] = useState<number>();
  useEffect(() => setChosen(undefined), [engine.revision.value]);
  const summary = useAsk((session) => session.moduleSummary(iri, isClassified), [iri, isClassified]);
  const rows = useAsk((session) => session.moduleRows(iri, method, range.offset, range.count), [iri, method, range]);

  return (
    <>
      <Answer of={summary}>{(value) => <Methods summary={value} value={method} onChange={setMethod} />}</Answer>
      <div class="columns grow">
        <Panel
          title={`Module of ${name}`}
          flush
          actions={
            <SaveOntology
              label="Save the module"
              name={`${name}-module`}
              write={(session, extension) => session.moduleFile(iri, method, extension)}
            />
          }
        >
          <div class="modules-axioms">
            {rows.value?.total === 0 && <p class="muted small">No axiom is needed.</p>}
            {rows.value && (
              <VirtualList label="Axioms of the module" {...rows.value} onRange={setRange}>
                {(row) => (
                  <button
                    type="button"
                    class="modules-axiom"
                    title={row.place ? `${row.text}\n${row.place}` : row.text}
                    aria-pressed={row.id === chosen}
                    onClick={() => setChosen(row.id === chosen ? undefined : row.id)}
                  >
                    <span class="formula truncate">{row.text}</span>
                    {!row.isReached && <Badge tone="muted">locality only</Badge>}
                  </button>
                )}
              </VirtualList>
            )}
          </div>
        </Panel>
        <div class="stack wide">
          <Derivation of={of} axiom={chosen} onChoose={setChosen} />
        </div>
      </div>
      {summary.value && (
        <Panel title="Candidate superclasses">
          <Candidates of={of} summary={summary.value} />
        </Panel>
      )}
    </>
  );
}
