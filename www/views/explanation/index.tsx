// The explanation panel: why an axiom follows or does not, or the root causes of all unsatisfiable classes.

import { useEffect, useState } from "preact/hooks";
import { Answer, Button, LogicEditor, Notice, useAsk, useNavigation } from "../../kit";
import { Roots, RootsBehind } from "./Roots";
import { SwitchedOff, useSwitches, type Switches } from "./switches";
import { Why } from "./Why";
import { WhyNot } from "./WhyNot";
import "./explanation.css";

/** Stands in place of an axiom, to ask for the root causes. */
const ROOTS = "unsatisfiable";

function Question({ axiom }: { axiom: string }) {
  const { explain } = useNavigation();
  const [text, setText] = useState(axiom);
  useEffect(() => setText(axiom), [axiom]);
  const ask = () => void (text.trim() && explain(text));
  return (
    <div class="explanation-question">
      <LogicEditor
        label="Why, or why not?"
        grammar="axioms"
        placeholder="A ⊑ B, or a : B"
        value={text}
        onChange={setText}
        onSubmit={ask}
      />
      <Button disabled={!text.trim()} onClick={ask}>
        Explain
      </Button>
    </div>
  );
}

function Verdict({ goal, switches }: { goal: string; switches: Switches }) {
  const [wanted, setWanted] = useState({ count: 1 });
  const asked = useAsk((session) => session.explanationWhy(goal, wanted.count), [goal, wanted]);
  return (
    <Answer of={asked}>
      {(it) => (
        <>
          <h3 class="explanation-title formula">{it.title}</h3>
          {!it.isExact && (
            <Notice kind="warning">
              Some axioms lie outside OWL 2 DL and were left out, so there may be other or smaller justifications.
            </Notice>
          )}
          {it.entailed === true && (
            <>
              <RootsBehind goal={goal} shown={it.goal} all={ROOTS} />
              <Why
                goal={goal}
                explanation={it}
                switches={switches}
                isSearching={asked.loading}
                onMore={() => setWanted({ count: it.justifications.length + 3 })}
              />
            </>
          )}
          {it.entailed === false && <WhyNot goal={goal} />}
        </>
      )}
    </Answer>
  );
}

export function ExplanationView({ axiom }: { axiom: string }) {
  const switches = useSwitches();
  const goal = axiom === ROOTS || axiom.trim() === "" ? undefined : axiom;
  return (
    <div class="view explanation">
      <Question axiom={goal ?? ""} />
      {goal === undefined ? <Roots switches={switches} /> : <Verdict key={goal} goal={goal} switches={switches} />}
      <SwitchedOff goal={goal} switches={switches} />
    </div>
  );
}
