// What a view works on: an ontology and a place for its state. The page has one, and each live view in a lesson its own.

import { computed } from "@preact/signals";
import { createContext } from "preact";
import { useContext, useMemo } from "preact/hooks";
import type { Engine } from "../worker/engine";
import type { SourceFile } from "../worker/protocol";
import type { History, Params, Place } from "./address";

export type ViewName =
  "hierarchy" | "normal-form" | "modules" | "decomposition" | "tableau" | "counting" | "split" | "logic" | "lessons";

export interface Workspace {
  engine: Engine;
  place: Place;
  /** Replaces the ontology by typed axioms, and the place by these params. */
  openAxioms(axioms: string, params: Params): void;
  /** Replaces the ontology by that of some files, and the place by these params. */
  openFiles(files: readonly SourceFile[], params?: Params): void;
  /** Whether the view stands alone, without the page's hierarchy and editor beside it. */
  isEmbedded: boolean;
}

export const WorkspaceContext = createContext<Workspace | undefined>(undefined);

/** The name under which the enclosing view keeps its params. */
export const ScopeContext = createContext<string>("page");

export function useWorkspace(): Workspace {
  const workspace = useContext(WorkspaceContext);
  if (!workspace) throw new Error("A view needs a workspace around it.");
  return workspace;
}

export const useEngine = () => useWorkspace().engine;

/** A view's params under their full names. */
export function scoped(scope: string, params: Params): Params {
  return Object.fromEntries(Object.entries(params).map(([name, value]) => [`${scope}.${name}`, value]));
}

/** One param by its full name. The component is drawn again only when that one changes. */
export function usePlaceParam(name: string): string | undefined {
  const { place } = useWorkspace();
  return useMemo(() => computed(() => place.params.value[name]), [place, name]).value;
}

type Setter<T> = (value: T, history?: History) => void;

/** Text that this view keeps in the address. */
export function useParam(name: string, fallback = ""): [string, Setter<string>] {
  const { place } = useWorkspace();
  const key = `${useContext(ScopeContext)}.${name}`;
  const set: Setter<string> = (value, history) =>
    place.change({ [key]: value === fallback ? undefined : value }, history);
  return [usePlaceParam(key) ?? fallback, set];
}

/** A whole number, at least 0, that this view keeps in the address. */
export function useNumberParam(name: string, fallback = 0): [number, Setter<number>] {
  const [text, set] = useParam(name, String(fallback));
  return [/^\d{1,9}$/.test(text) ? Number(text) : fallback, (value, history) => set(String(value), history)];
}

/** One of some words, by default the first, that this view keeps in the address. */
export function useChoiceParam<const T extends string>(name: string, choices: readonly [T, ...T[]]): [T, Setter<T>] {
  const [text, set] = useParam(name, choices[0]);
  return [choices.find((choice) => choice === text) ?? choices[0], set];
}

export function useNavigation() {
  const workspace = useWorkspace();
  const { place } = workspace;
  return {
    /** Goes to a view, and sets some of its params. */
    show: (view: ViewName, params: Params = {}) =>
      place.change({ view, why: undefined, ...scoped(view, params) }, "push"),
    /** Opens the panel that says why an axiom follows, or why not. The axiom is text that the editor would accept. */
    explain: (axiom: string) => place.change({ why: axiom }, "push"),
    /** Opens typed axioms in a view, in place of the open ontology. Back returns to that. */
    openAxioms: (axioms: string, view: ViewName, params: Params = {}) =>
      workspace.openAxioms(axioms, { view, ...scoped(view, params) }),
  };
}
