// One screen of a lesson: its text and exercises, beside the live view.

import type { ComponentChildren } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Drawing, LessonPart, LessonScreen, LessonView } from "../../../pkg/generated/alcove.js";
import { InterpretationEditor } from "../../components/interpretation/InterpretationEditor";
import { LiveView, LiveWorkspace } from "../../frame/LiveView";
import { Button } from "../../kit";
import type { LessonFile } from "../../lessons";
import { VIEWS } from "..";
import { Exercise } from "./Exercise";
import { Markdown } from "./Markdown";
import { drawings, exerciseKey, screenKey, without } from "./progress";

const EDITOR = "interpretation";

const pageView = (view?: LessonView) => VIEWS.find(({ name }) => name === view?.name);

const shownAxioms = ({ parts }: LessonScreen) => parts.flatMap((part) => (part.is === "axioms" ? [part.it] : []));

/** The axioms that earlier screens showed, and that this one goes on with. */
function EarlierAxioms({ screen, earlier }: Pick<ScreenProps, "screen" | "earlier">) {
  const kept = earlier.filter(({ axioms }) => screen.axioms.startsWith(axioms)).flatMap(shownAxioms);
  if (kept.length === 0) return null;
  return (
    <details>
      <summary>The axioms so far</summary>
      <p class="lesson-axioms">{kept.join("\n")}</p>
    </details>
  );
}

function Editor({ savedAs, drawing, start }: { savedAs: string; drawing: Drawing; start: string }) {
  const [concept, setConcept] = useState(start);
  const onChange = (next: Drawing) => (drawings.value = { ...drawings.peek(), [savedAs]: next });
  const reset = () => (drawings.value = without(drawings.peek(), (key) => key === savedAs));
  return (
    <div class="live">
      <div class="scroller">
        <div class="view">
          <InterpretationEditor {...{ drawing, onChange, concept }} onConcept={setConcept}>
            <Button icon="undo" disabled={!(savedAs in drawings.value)} onClick={reset}>
              Start again
            </Button>
          </InterpretationEditor>
        </div>
      </div>
    </div>
  );
}

interface ScreenProps {
  file: LessonFile;
  screen: LessonScreen;
  earlier: LessonScreen[];
  /** What comes after the text. */
  children: ComponentChildren;
}

export function Screen({ file, screen, earlier, children }: ScreenProps) {
  const heading = useRef<HTMLHeadingElement>(null);
  const side = useRef<HTMLElement>(null);
  const savedAs = screenKey(file.id, screen);
  const drawing = drawings.value[savedAs] ?? screen.picture;
  const views = screen.parts.flatMap((part) => (part.is === "view" ? [part.it] : []));
  // Counting the turns makes a second press of a button start its view anew.
  const [chosen, setChosen] = useState<{ view?: LessonView; turn: number }>({ turn: 0 });
  const view = views.find((it) => it === chosen.view) ?? views[0];
  const { class: selected, why, ...params } = Object.fromEntries(view?.params ?? []);
  const show = (next?: LessonView) => {
    setChosen({ view: next, turn: chosen.turn + 1 });
    side.current?.scrollIntoView({ block: "nearest" });
  };
  const draw = () => {
    show(view?.name === EDITOR ? view : views.find(({ name }) => name === EDITOR));
    side.current?.focus();
  };
  useEffect(() => {
    heading.current?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, [screen.title, file.id]);

  const render = (part: LessonPart) => {
    switch (part.is) {
      case "text":
        return <Markdown text={part.it} />;
      case "axioms":
        return <p class="lesson-axioms">{part.it}</p>;
      case "view":
        return (
          <div class={views.length > 1 ? "lesson-show" : "lesson-show lesson-only"}>
            <Button icon="play" pressed={part.it === view} onClick={() => show(part.it)}>
              {part.it.label ?? pageView(part.it)?.title ?? "The picture"}
            </Button>
          </div>
        );
      case "exercise": {
        const key = exerciseKey(file.id, screen, part.it);
        return <Exercise exercise={part.it} source={file.text} savedAs={key} drawing={drawing} onDraw={draw} />;
      }
    }
  };

  const home = pageView(view)?.name;
  const turn = `${savedAs} ${chosen.turn}`;
  return (
    <LiveWorkspace axioms={screen.axioms} view={home} params={{ ...params, turn }} selected={selected} why={why}>
      <div class="lesson-body">
        <article key={savedAs} class="lesson-text">
          <h2 ref={heading} tabIndex={-1}>
            {screen.title}
          </h2>
          <EarlierAxioms screen={screen} earlier={earlier} />
          {screen.parts.map(render)}
          {children}
        </article>
        <section ref={side} class="lesson-side" aria-label="Live view" tabIndex={-1}>
          {view?.name === EDITOR ? (
            <Editor key={turn} savedAs={savedAs} drawing={drawing} start={params.concept ?? ""} />
          ) : (
            <LiveView key={turn} home={home} />
          )}
        </section>
      </div>
    </LiveWorkspace>
  );
}
