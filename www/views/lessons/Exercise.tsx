// One exercise: the question, a way to answer it, and the reasoner's verdict.

import { useId, useState } from "preact/hooks";
import type { Attempt, Drawing, LessonExercise, LessonMark } from "../../../pkg/generated/alcove.js";
import { graphOf } from "../../components/interpretation/drawing";
import { Badge, Button, Checkbox, LogicEditor, Notice, Picture, useEngine, Waiting } from "../../kit";
import { asError } from "../../worker/protocol";
import { Words } from "./Markdown";
import { record, work } from "./progress";

interface ExerciseProps {
  exercise: LessonExercise;
  /** The text of the lesson file. */
  source: string;
  savedAs: string;
  drawing: Drawing;
  /** Brings the interpretation editor into sight. */
  onDraw: () => void;
}

const asText = (attempt: unknown) => (typeof attempt === "string" ? attempt : "");
const asTicks = (attempt: unknown) => (Array.isArray(attempt) ? attempt.filter((it) => typeof it === "number") : []);

function Model({ name, drawing, witness }: { name: string; drawing: Drawing; witness?: number }) {
  return (
    <div class="lesson-model">
      <Picture
        name={name}
        {...graphOf(drawing, (at) => (at === witness ? { tone: "accent" } : {}))}
        focus={witness?.toString()}
        legend={witness === undefined ? [{ label: "element" }] : [{ label: "look here", tone: "accent" }]}
        height={Math.min(5 + 2.5 * drawing.elements.length, 16)}
      />
    </div>
  );
}

function ModelAnswer({ answer, options }: LessonExercise) {
  if (typeof answer === "string") return <p class="lesson-axioms">{answer}</p>;
  if (!Array.isArray(answer)) return <Model name="A model answer" drawing={answer} />;
  return <p class="lesson-axioms">{answer.map((at) => options[at]).join("\n") || "Tick nothing."}</p>;
}

interface InputProps {
  exercise: LessonExercise;
  value: Attempt;
  onChange: (attempt: Attempt) => void;
  onSubmit: () => void;
}

function Input({ exercise: { input, options }, value, onChange, onSubmit }: InputProps) {
  const ticks = asTicks(value);
  switch (input) {
    case "drawing":
      return null;
    case "figure":
      return (
        <input
          type="text"
          aria-label="Your answer"
          value={asText(value)}
          onInput={(event) => onChange(event.currentTarget.value)}
        />
      );
    case "ticks":
      return (
        <div class="lesson-options">
          {options.map((option, at) => (
            <Checkbox
              key={at}
              checked={ticks.includes(at)}
              onChange={(isOn) => onChange(isOn ? [...ticks, at] : ticks.filter((it) => it !== at))}
            >
              <span class="formula">{option}</span>
            </Checkbox>
          ))}
        </div>
      );
    default:
      return <LogicEditor label="Your answer" grammar={input} value={asText(value)} {...{ onChange, onSubmit }} />;
  }
}

export function Exercise({ exercise, source, savedAs, drawing, onDraw }: ExerciseProps) {
  const engine = useEngine();
  const askId = useId();
  const { attempt: saved, isSolved } = work.value[savedAs] ?? {};
  const { input, hint, because } = exercise;
  const attempt = input === "drawing" ? drawing : input === "ticks" ? asTicks(saved) : asText(saved);
  const [marked, setMarked] = useState<{ of: string; mark?: LessonMark; error?: string }>();
  const [help, setHelp] = useState<"hint" | "answer">();
  const [hasTried, setTried] = useState(false);

  const check = async () => {
    const of = JSON.stringify(attempt);
    setMarked({ of });
    setTried(true);
    try {
      const mark = await engine.ask((session) => session.lessonMark(source, exercise.line, attempt));
      if (mark.isRight) record(savedAs, { isSolved: true });
      setMarked({ of, mark });
    } catch (thrown) {
      setMarked({ of, error: asError(thrown).message });
    }
  };
  const onSubmit = (event?: Event) => {
    event?.preventDefault();
    void check();
  };
  const toggle = (what: typeof help, words: string) => (
    <Button kind="quiet" expanded={help === what} onClick={() => setHelp(help === what ? undefined : what)}>
      {words}
    </Button>
  );
  // A counter-model stays in sight while the answer is being mended, but praise is only for the answer that earned it.
  const mark = marked?.mark?.isRight && marked.of !== JSON.stringify(attempt) ? undefined : marked?.mark;

  return (
    <form class="lesson-exercise" aria-labelledby={askId} onSubmit={onSubmit}>
      <header>
        <h3>Exercise</h3>
        {isSolved && <Badge tone="new">✓ solved</Badge>}
      </header>
      <p id={askId}>
        <Words text={exercise.ask} />
      </p>
      <Input {...{ exercise, onSubmit }} value={attempt} onChange={(attempt) => record(savedAs, { attempt })} />
      <div class="row">
        <Button kind="primary" submit>
          {input === "drawing" ? "Check my picture" : "Check"}
        </Button>
        {input === "drawing" && <Button onClick={onDraw}>Go to the picture</Button>}
        {hint && toggle("hint", "Hint")}
        {(hasTried || isSolved) && toggle("answer", "Show an answer")}
      </div>
      {help === "hint" && hint && (
        <Notice>
          <Words text={hint} />
        </Notice>
      )}
      {help === "answer" && <ModelAnswer {...exercise} />}
      <div class="lesson-verdict" aria-live="polite">
        {marked && !marked.mark && !marked.error && <Waiting>Marking…</Waiting>}
        {marked?.error && <Notice kind="error">It could not be marked: {marked.error}</Notice>}
        {mark && (
          <Notice kind={mark.isRight ? "success" : "warning"}>
            <strong>{mark.isRight ? "Right." : "Not yet."}</strong>{" "}
            <Words text={mark.isRight ? (because ?? "") : mark.message} />
          </Notice>
        )}
      </div>
      {mark?.example && <Model name="Counter-model" {...mark.example} />}
    </form>
  );
}
