// Shows what the worker answered, or that it is still at work, or why it failed.

import type { ComponentChildren } from "preact";
import type { Asked } from "../state/ask";
import { STOPPED } from "../worker/protocol";
import { Button } from "./controls";
import { Notice } from "./surfaces";

/** Appears only after a moment, so that a quick answer does not flash it. */
export function Waiting({ children = "Working…" }: { children?: ComponentChildren }) {
  return (
    <div class="waiting">
      <span class="spinner" />
      {children}
    </div>
  );
}

export function Answer<T>({ of, children }: { of: Asked<T>; children: (value: T) => ComponentChildren }) {
  if (of.error?.name === STOPPED) {
    return <Notice actions={<Button onClick={of.retry}>Try again</Button>}>Stopped before there was an answer.</Notice>;
  }
  if (of.error) return <Notice kind="error">{of.error.message}</Notice>;
  if (of.value === undefined) return of.loading ? <Waiting /> : null;
  return (
    <div class="answer" aria-busy={of.loading}>
      {children(of.value)}
    </div>
  );
}
