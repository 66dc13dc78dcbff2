// A lesson that is open: the way through its screens, and what the reasoner has against a lecturer's file.

import type { Lesson } from "../../../pkg/generated/alcove.js";
import { Answer, Button, Notice, useAsk, useNavigation, useNumberParam } from "../../kit";
import { COURSE, type LessonFile } from "../../lessons";
import { score } from "./progress";
import { Screen } from "./Screen";

function Objections({ file }: { file: LessonFile }) {
  const asked = useAsk((session) => session.lessonCheck(file.text), [file.text]);
  if (!asked.value?.length || asked.loading) return null;
  return (
    <div class="lesson-notice">
      <Notice kind="warning">
        The reasoner does not bear out all of {file.id}:
        <ul>
          {asked.value.map((objection) => (
            <li key={objection}>{objection.replaceAll("`", "")}</li>
          ))}
        </ul>
      </Notice>
    </div>
  );
}

function Screens({ file, lesson: { title, screens } }: { file: LessonFile; lesson: Lesson }) {
  const { show } = useNavigation();
  const [wanted, setNumber] = useNumberParam("screen", 1);
  const number = Math.max(1, Math.min(wanted, screens.length));
  const go = (to: number) => setNumber(to, "push");
  const open = (lesson?: string) => show("lessons", { lesson, screen: undefined });
  const position = COURSE.findIndex(({ id }) => id === file.id);
  const next = position < 0 ? undefined : COURSE[position + 1];
  const [screen, following] = screens.slice(number - 1);
  const { solved, total } = score(file.id, screens);
  if (!screen) return null;

  return (
    <>
      <header class="lesson-bar">
        <Button kind="quiet" icon="left" onClick={() => open()}>
          All lessons
        </Button>
        <strong class="grow">
          {position >= 0 && `${position + 1}. `}
          {title}
        </strong>
        {total > 0 && (
          <span class="small muted">
            {solved} of {total} solved
          </span>
        )}
        <nav aria-label="Screens">
          {screens.map((it, at) => {
            const { solved, total } = score(file.id, [it]);
            const isDone = total > 0 && solved === total;
            return (
              <Button
                key={at}
                kind="quiet"
                label={`Screen ${at + 1}: ${it.title}${isDone ? ", solved" : ""}`}
                pressed={it === screen}
                onClick={() => go(at + 1)}
              >
                {at + 1}
                {isDone && <span class="toned tone-new">✓</span>}
              </Button>
            );
          })}
        </nav>
      </header>
      {position < 0 && <Objections file={file} />}
      <Screen file={file} screen={screen} earlier={screens.slice(0, number - 1)}>
        {!following && total > 0 && solved === total && (
          <Notice kind="success">You have solved every exercise of this lesson.</Notice>
        )}
        <div class="lesson-turn">
          {number > 1 && <Button onClick={() => go(number - 1)}>Back</Button>}
          <Button kind="primary" onClick={() => (following ? go(number + 1) : open(next?.id))}>
            {following ? `Next: ${following.title}` : next ? "Next lesson" : "Finish"}
          </Button>
        </div>
      </Screen>
    </>
  );
}

export function OpenLesson({ file }: { file: LessonFile }) {
  const asked = useAsk(
    async (session) => ({ file, lesson: await session.lessonRead(file.text) }),
    [file.id, file.text],
  );
  return <Answer of={asked}>{(read) => <Screens {...read} />}</Answer>;
}
