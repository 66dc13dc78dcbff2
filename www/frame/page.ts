// The page's own workspace: it keeps the open ontology in step with the address.

import { batch, computed, effect, signal, untracked } from "@preact/signals";
import { EXAMPLES } from "../examples";
import { address, type Params } from "../state/address";
import { droppedLesson } from "../state/settings";
import { isText, stored } from "../state/storage";
import type { Workspace } from "../state/workspace";
import { Engine, NO_FILES } from "../worker/engine";
import type { SourceFile } from "../worker/protocol";

const TYPING_PAUSE_MS = 300;

export const engine = new Engine();

/** What the user last typed as an ontology of its own. */
export const draft = stored("draft", 1, "", isText);

/** The files that have been opened since the page was, by the name that the address has for them. */
const opened = signal<ReadonlyMap<string, readonly SourceFile[]>>(new Map());

const param = (name: string) => computed(() => address.params.value[name]);
const [fileName, exampleName, typed] = [param("file"), param("example"), param("axioms")];

export const example = computed(() => EXAMPLES.find((it) => it.name === exampleName.value));
export const axioms = computed(() => typed.value ?? example.value?.axioms ?? "");
export const files = computed(() => opened.value.get(fileName.value ?? "") ?? NO_FILES);
export const title = computed(() => fileName.value ?? example.value?.title ?? "Typed axioms");

/** The file that the address names and the page does not have, as after a reload. */
export const wantedFile = computed(() => (files.value === NO_FILES ? fileName.value : undefined));

export const isWelcome = computed(() => {
  const hasSubject = [fileName.value, example.value, typed.value, address.params.value.view].some(
    (it) => it !== undefined,
  );
  return !hasSubject || wantedFile.value !== undefined;
});

let isTyping = false;

export function type(text: string) {
  isTyping = true;
  if (fileName.peek() === undefined && example.peek() === undefined) draft.value = text;
  address.change({ axioms: text });
  isTyping = false;
}

effect(() => {
  const source = isWelcome.value ? { files: NO_FILES, axioms: "" } : { files: files.value, axioms: axioms.value };
  const open = () => void untracked(() => engine.holds(source) || engine.open(source));
  if (!isTyping) return open();
  const timer = setTimeout(open, TYPING_PAUSE_MS);
  return () => clearTimeout(timer);
});

async function open(chosen: readonly SourceFile[], name: string, params: Params) {
  const isOpen = await engine.open({ files: chosen, axioms: params.axioms ?? "" }, () => {
    opened.value = new Map([...opened.peek(), [name, chosen]]);
    address.go({ ...params, file: name });
  });
  if (!isOpen) return;
  // A file that is changed on disk can no longer be read, and Stop needs to read it again. A folder may hold too much to copy.
  for (const file of chosen) {
    if (file.blob instanceof File && !file.name.includes("/"))
      file.blob = await new Response(file.blob.stream()).blob().catch(() => file.blob);
  }
}

/** Opens files as one ontology, or a Markdown file as a lesson. A failure leaves what was open as it was. */
export async function openFiles(chosen: readonly SourceFile[]) {
  const [first, ...rest] = chosen;
  if (!first) {
    engine.failure.value = "That folder is empty.";
  } else if (rest.length === 0 && /\.(md|markdown)$/i.test(first.name)) {
    const text = await first.blob.text();
    batch(() => {
      droppedLesson.value = { name: first.name, text };
      address.change({ view: "lessons" }, "push");
    });
  } else {
    const folder = first.name.includes("/") ? first.name.split("/")[0] : undefined;
    const name = folder ?? (rest.length > 0 ? `${first.name} and ${rest.length} more` : first.name);
    // A file that is opened again, after a reload or an edit, is shown where it was left.
    await open(chosen, name, name === fileName.peek() ? address.params.peek() : {});
  }
}

/** Adds files to the open ones, for an import that was missing. */
export async function addFiles(more: readonly SourceFile[]) {
  await open([...files.peek(), ...more], title.peek(), address.params.peek());
}

export const page: Workspace = {
  engine,
  place: address,
  openAxioms: (text, params) => address.go({ axioms: text, ...params }),
  openFiles: (chosen, params = {}) => void open(chosen, chosen[0]?.name ?? "", params),
  isEmbedded: address.params.peek().embed !== undefined,
};
