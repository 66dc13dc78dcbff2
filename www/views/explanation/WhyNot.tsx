// An axiom that does not follow: the usual causes that were checked, and a model in which it fails.

import type { ModelPicture, Suggestion } from "../../../pkg/generated/alcove.js";
import {
  Answer,
  Button,
  count,
  Panel,
  Picture,
  useAsk,
  useEngine,
  useWorkspace,
  type Graph,
  type LegendEntry,
} from "../../kit";

const MOST_LABELS = 4;
/** Longer classes are spelt out under the picture only. */
const LONGEST_MARK = 44;

const LEGEND: LegendEntry[] = [
  { label: "the counterexample", tone: "accent" },
  { label: "where it goes wrong", tone: "clash" },
  { label: "another element" },
];

function draw({ elements, edges, findings }: ModelPicture): Graph {
  const isBlamed = (at: number) => at > 0 && findings.some(({ element }) => element === at);
  const nodes = elements.map(({ name, labels }, at) => {
    const missing = findings.find((it) => it.element === at && !it.holds && it.class.length <= LONGEST_MARK);
    const rest =
      labels.length > MOST_LABELS ? [{ text: `and ${labels.length - MOST_LABELS} more`, tone: "muted" as const }] : [];
    return {
      id: String(at),
      title: name,
      tone: at === 0 ? ("accent" as const) : isBlamed(at) ? ("clash" as const) : undefined,
      lines: [
        ...labels.slice(0, MOST_LABELS),
        ...rest,
        ...(missing ? [{ text: `✗ ${missing.class}`, tone: "clash" as const }] : []),
      ],
    };
  });
  return { nodes, edges: edges.map(({ from, to, label }) => ({ from: String(from), to: String(to), label })) };
}

function Model({ of: model }: { of: ModelPicture }) {
  const { elements, definition, findings, hidden } = model;
  const [first] = findings;
  const isEmptiness = first !== undefined && ["⊥", "Nothing", "owl:Nothing"].includes(first.class);
  return (
    <>
      <Picture
        name="Counter-model"
        {...draw(model)}
        legend={LEGEND}
        direction="right"
        height={Math.min(10 + 2.5 * elements.length, 26)}
      />
      <div class="stack explanation-findings">
        <p class="muted small">
          Every axiom holds in this world
          {hidden > 0 && `, of which ${count(hidden, "further element is", "further elements are")} not drawn`}.
          {!isEmptiness &&
            definition.length === 0 &&
            first &&
            ` ${first.class} has no definition, and nothing else puts ${elements[0]?.name} in it.`}
        </p>
        {definition.length > 0 && (
          <ul class="explanation-parts" aria-label="The parts of the definition">
            {definition.map(({ text, holds }) => (
              <li key={text} class={`formula ${holds ? "toned tone-new" : "marked tone-clash"}`}>
                {holds ? "✓" : "✗"} {text}
              </li>
            ))}
          </ul>
        )}
        {!isEmptiness && (
          <ul class="explanation-axioms" aria-label="What fails">
            {findings.map(({ element, class: name, holds, depth }, at) => (
              <li key={at} style={{ "--depth": String(Math.min(depth, 6)) }}>
                <span class="formula">
                  {depth > 0 && <span class="muted">since </span>}
                  <strong>{elements[element]?.name}</strong> {holds ? "is in" : "is not in"} {name}
                </span>
              </li>
            ))}
          </ul>
        )}
      </div>
    </>
  );
}

function Cause({ of: { causes, axioms } }: { of: Suggestion }) {
  const { place } = useWorkspace();
  const typed = useEngine().source.value.axioms;
  const add = () => place.change({ axioms: [typed.trimEnd(), ...axioms].filter(Boolean).join("\n") }, "push");
  const actions = (
    <Button icon="plus" onClick={add}>
      Add to the typed axioms
    </Button>
  );
  return (
    <Panel title="A likely cause" actions={!useWorkspace().isEmbedded && actions}>
      <p>{causes.join(" ")}</p>
      <p class="muted small">The reasoner has checked that it would follow with:</p>
      <ul class="explanation-list formula toned tone-new">
        {axioms.map((axiom) => (
          <li key={axiom}>{axiom}</li>
        ))}
      </ul>
    </Panel>
  );
}

export function WhyNot({ goal }: { goal: string }) {
  const suggestions = useAsk((session) => session.explanationSuggestions(goal), [goal]);
  const model = useAsk(async (session) => ({ found: await session.explanationCounterModel(goal) }), [goal]);
  return (
    <>
      <Answer of={suggestions}>{(all) => all.map((it) => <Cause key={it.axioms.join()} of={it} />)}</Answer>
      <Panel title="A world in which it fails" flush>
        <Answer of={model}>
          {({ found }) =>
            found ? (
              <Model of={found} />
            ) : (
              <p class="muted small explanation-findings">
                There is one, but none to draw: models are drawn for a subsumption or a type, where a finite one is
                found.
              </p>
            )
          }
        </Answer>
      </Panel>
    </>
  );
}
