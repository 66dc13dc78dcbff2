// The list of lessons, with how far the student has come in each.

import type { Lesson } from "../../../pkg/generated/alcove.js";
import { Answer, Badge, Button, count, download, useAsk, useNavigation } from "../../kit";
import { COURSE, type LessonFile } from "../../lessons";
import { Words } from "./Markdown";
import { forget, ownLessons, score, without } from "./progress";

/** A file that an older page took may no longer be read. Opening it says why. */
function Card({ file: { id }, lesson, number }: { file: LessonFile; lesson?: Lesson; number?: number }) {
  const { show } = useNavigation();
  const { solved, total } = score(id, lesson?.screens ?? []);
  const title = lesson?.title ?? id;
  const remove = () => (ownLessons.value = without(ownLessons.peek(), (name) => name === id));
  return (
    <li class="lesson-card">
      <h3>
        <button type="button" onClick={() => show("lessons", { lesson: id, screen: undefined })}>
          {number !== undefined && <span class="muted">{number}. </span>}
          {title}
        </button>
      </h3>
      <p class="small muted grow">
        <Words text={lesson?.summary ?? ""} />
      </p>
      <div class="row">
        <Badge tone={solved === 0 ? "plain" : solved === total ? "new" : "accent"}>
          {solved === 0 ? count(total, "exercise") : `${solved === total ? "✓ " : ""}${solved} of ${total} solved`}
        </Badge>
        {solved > 0 && (
          <Button kind="link" label={`Clear my answers to ${title}`} onClick={() => forget(id)}>
            Clear my answers
          </Button>
        )}
        {number === undefined && (
          <Button kind="link" label={`Remove ${id}`} onClick={remove}>
            Remove
          </Button>
        )}
      </div>
    </li>
  );
}

function Cards({ files }: { files: readonly LessonFile[] }) {
  const asked = useAsk(
    (session) =>
      Promise.all(
        files.map(async (file) => ({ file, lesson: await session.lessonRead(file.text).catch(() => undefined) })),
      ),
    [files.map(({ id }) => id).join("\n")],
  );
  return (
    <Answer of={asked}>
      {(all) => (
        <ul class="lesson-cards">
          {all.map((it, at) => (
            <Card key={it.file.id} {...it} number={files === COURSE ? at + 1 : undefined} />
          ))}
        </ul>
      )}
    </Answer>
  );
}

export function Catalogue({ own }: { own: readonly LessonFile[] }) {
  const { show } = useNavigation();
  return (
    <div class="view lesson-catalogue">
      <header>
        <h2>A course in description logic</h2>
        <p class="muted">
          Each lesson is a few screens beside the running reasoner, which marks your answers by what they mean. Your
          progress stays in this browser.
        </p>
      </header>
      <Cards files={COURSE} />
      <header>
        <h2>Your own</h2>
        <p class="muted">A lesson is a Markdown file with axioms and exercises. Drop one on this page to open it.</p>
      </header>
      {own.length > 0 && <Cards files={own} />}
      <div class="row">
        <Button icon="download" onClick={() => download("lesson.md", COURSE[1]?.text ?? "")}>
          Download a lesson to start from
        </Button>
        <Button onClick={() => show("logic", { part: "interpretation" })}>Draw an interpretation</Button>
      </div>
    </div>
  );
}
