// The Lessons view: the list of lessons, or one of them. It also takes in a lesson file that was dropped on the page.

import { useEffect, useState } from "preact/hooks";
import { droppedLesson, Notice, useEngine, useParam } from "../../kit";
import { COURSE } from "../../lessons";
import { asError } from "../../worker/protocol";
import { Catalogue } from "./Catalogue";
import { OpenLesson } from "./OpenLesson";
import { ownLessons } from "./progress";
import "./lessons.css";

export function LessonsView() {
  const engine = useEngine();
  const [id, setId] = useParam("lesson");
  const [, setScreen] = useParam("screen");
  const [refusal, setRefusal] = useState<string>();
  useEffect(() => setRefusal(undefined), [id]);

  const dropped = droppedLesson.value;
  useEffect(() => {
    if (!dropped) return;
    droppedLesson.value = undefined;
    const { name, text } = dropped;
    const open = () => {
      ownLessons.value = { ...ownLessons.peek(), [name]: text };
      setRefusal(undefined);
      // A lecturer who drops the file again after an edit stays on the same screen.
      if (name !== id) setScreen("");
      setId(name);
    };
    const refuse = (thrown: unknown) => setRefusal(`${name}, ${asError(thrown).message}`);
    engine.ask((session) => session.lessonRead(text)).then(open, refuse);
  }, [dropped]);

  const own = Object.entries(ownLessons.value).map(([id, text]) => ({ id, text }));
  const file = [...COURSE, ...own].find((it) => it.id === id);
  const absence = id && !file && `This browser has no lesson “${id}”. If it is a file, drop it on the page.`;
  const problem = refusal ?? absence;
  return (
    <div class={file ? "lessons lesson-open" : "lessons"}>
      {problem && (
        <div class="lesson-notice">
          <Notice kind="error">{problem}</Notice>
        </div>
      )}
      {file ? <OpenLesson file={file} /> : <Catalogue own={own} />}
    </div>
  );
}
