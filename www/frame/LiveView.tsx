// A view on an ontology of its own, to stand beside a lesson's text. The page's ontology and address stay as they are.

import type { ComponentChildren } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { Button, Notice } from "../kit";
import { privatePlace, type Params } from "../state/address";
import {
  scoped,
  usePlaceParam,
  useWorkspace,
  WorkspaceContext,
  type ViewName,
  type Workspace,
} from "../state/workspace";
import { VIEWS } from "../views";
import { Engine, NO_FILES, type Source } from "../worker/engine";
import { Stage } from "./Stage";
import { Status } from "./Status";

interface LiveWorkspaceProps {
  axioms: string;
  view?: ViewName;
  /** The view's params, by the names that it gives `useParam`. */
  params?: Params;
  /** The name of the selected class. */
  selected?: string;
  /** An axiom to explain. */
  why?: string;
  children: ComponentChildren;
}

/** Everything inside asks a worker of its own about `axioms`. Other props start the state anew. */
export function LiveWorkspace({
  axioms,
  view = "hierarchy",
  params = {},
  selected,
  why,
  children,
}: LiveWorkspaceProps) {
  const [engine] = useState(() => new Engine());
  useEffect(() => () => engine.close(), []);

  const initial = { view, class: selected, why, ...scoped(view, params) };
  const place = useMemo(() => privatePlace(initial), [JSON.stringify(initial)]);
  useEffect(() => void engine.open({ files: NO_FILES, axioms }), [axioms, place]);
  const workspace = useMemo<Workspace>(() => {
    const open = (source: Source, next: Params = {}) => {
      const cleared = Object.fromEntries(Object.keys(place.params.peek()).map((name) => [name, undefined]));
      void engine.open(source, () => place.change({ ...cleared, ...next }));
    };
    return {
      engine,
      place,
      openAxioms: (text, next) => open({ files: NO_FILES, axioms: text }, next),
      openFiles: (files, next) => open({ files, axioms: "" }, next),
      isEmbedded: true,
    };
  }, [place]);
  return <WorkspaceContext value={workspace}>{children}</WorkspaceContext>;
}

/** The current view of the workspace around it. `home` is the one to offer a way back to. */
export function LiveView({ home }: { home?: ViewName }) {
  const { engine, place } = useWorkspace();
  const name = usePlaceParam("view");
  const view = VIEWS.find((it) => it.name === name) ?? VIEWS[0];
  const origin = VIEWS.find((it) => it.name === home && it !== view);
  const problem = engine.failure.value ?? engine.mistake.value;
  return (
    <div class="live">
      <header>
        <strong>{view.title}</strong>
        {origin && (
          <Button kind="link" onClick={() => place.change({ view: origin.name })}>
            Back to {origin.title}
          </Button>
        )}
        <Status quiet />
      </header>
      {problem && <Notice kind="error">{problem}</Notice>}
      <Stage view={view} />
    </div>
  );
}
