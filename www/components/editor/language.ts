// Colouring, completion and underlining for typed logic. The worker's parser judges the text; this only dresses it.

import { autocompletion, type Completion, type CompletionContext } from "@codemirror/autocomplete";
import {
  Decoration,
  EditorView,
  MatchDecorator,
  ViewPlugin,
  type DecorationSet,
  type ViewUpdate,
} from "@codemirror/view";
import type { Engine } from "../../worker/engine";

/** Each symbol, its TeX command, what it means, and how a plain keyboard writes it. */
export const SYMBOLS = [
  ["⊑", "sqsubseteq", "is a subclass of", "<="],
  ["≡", "equiv", "is equivalent to", "=="],
  ["⊓", "sqcap", "and", "and"],
  ["⊔", "sqcup", "or", "or"],
  ["¬", "neg", "not", "not"],
  ["∃", "exists", "some", "r some C"],
  ["∀", "forall", "only", "r only C"],
  ["≥", "geq", "at least", "r min 2"],
  ["≤", "leq", "at most", "r max 2"],
  ["⊤", "top", "everything", "Thing"],
  ["⊥", "bot", "nothing", "Nothing"],
  ["⁻", "inverse", "inverse", "inverse r"],
  ["∘", "circ", "followed by", "r o s"],
] as const;

const KEYWORDS = `and or not some only min max exactly value inverse Self SubClassOf EquivalentTo DisjointWith
  SubPropertyOf InverseOf Domain Range Type SameAs DifferentFrom Disjoint Different Trans Func Sym dom ran`.split(
  /\s+/,
);

const WORD = String.raw`[\p{L}\p{N}_]`;
const TOKEN = new RegExp(
  String.raw`(?<name><[^\s<>=]+>|(?<!${WORD})'[^']*')|(?<text>"[^"]*")|(?<comment>(?:#|//).*)|` +
    String.raw`(?<operator>[⊑⊒≡⊓⊔¬∃∀≥≤⊤⊥⁻∘≠]|[<>=]=|\\[a-z]+|(?<!${WORD})(?:${KEYWORDS.join("|")})(?!${WORD}))`,
  "gu",
);

const marks = new MatchDecorator({
  regexp: TOKEN,
  decoration(match) {
    const kind = ["comment", "text", "operator"].find((group) => match.groups?.[group] !== undefined);
    return kind ? Decoration.mark({ class: `logic-${kind}` }) : null;
  },
});

export const colouring = ViewPlugin.fromClass(
  class {
    decorations: DecorationSet;
    constructor(view: EditorView) {
      this.decorations = marks.createDeco(view);
    }
    update(update: ViewUpdate) {
      this.decorations = marks.updateDeco(update, this.decorations);
    }
  },
  { decorations: (plugin) => plugin.decorations },
);

/** Turns `\sqcap` into `⊓` when the character after it is typed. */
export const texCommands = EditorView.inputHandler.of((view, from, to, typed) => {
  const command = /\\([a-z]+)$/.exec(view.state.sliceDoc(Math.max(0, from - 12), from));
  const symbol = SYMBOLS.find(([, name]) => name === command?.[1])?.[0];
  if (!command || !symbol || /^[a-z]/.test(typed)) return false;
  const insert = typed === " " && "¬∃∀".includes(symbol) ? symbol : symbol + typed;
  const start = from - command[0].length;
  view.dispatch({
    changes: { from: start, to, insert },
    selection: { anchor: start + insert.length },
    userEvent: "input.type",
  });
  return true;
});

const COMMANDS: Completion[] = SYMBOLS.map(([symbol, name]) => ({ label: `\\${name}`, detail: symbol, apply: symbol }));

export function completion(engine: () => Engine) {
  const source = async (context: CompletionContext) => {
    const command = context.matchBefore(/\\[a-z]*/);
    if (command) return { from: command.from, options: COMMANDS };
    const word = context.matchBefore(/(?<![\p{L}\p{N}_'])'[\p{L}\p{N}][^']*|[\p{L}_][\p{L}\p{N}_-]*/u);
    const line = context.state.doc.lineAt(context.pos);
    const isComment = /(^|\s)(#|\/\/)/.test(line.text.slice(0, context.pos - line.from));
    if (!word || isComment || (word.text.length < 2 && !context.explicit) || KEYWORDS.includes(word.text)) return null;
    const names = await engine()
      .ask((session) => session.completeName(word.text))
      .catch(() => []);
    const options: Completion[] = [
      ...KEYWORDS.filter((keyword) => keyword.startsWith(word.text)).map((label) => ({ label })),
      ...names.map(({ entity, kind }) => ({ label: entity.name, apply: entity.typed, detail: kind })),
    ];
    // The word itself is among the names as soon as the typed axioms have been read.
    return { from: word.from, filter: false, options: options.filter(({ label }) => label !== word.text) };
  };
  // Nothing is chosen beforehand, so that Enter after a new name starts a line and does not swap the name for another.
  return autocompletion({ override: [source], icons: false, selectOnOpen: false });
}
