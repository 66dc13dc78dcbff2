// Play, step and scrub through a run, by mouse, keyboard or a presenter's clicker.

import type { ComponentChildren } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { Button } from "./controls";

const PLAY_INTERVAL_MS = 900;

interface StepControlsProps {
  /** From 0 to `last`. */
  step: number;
  last: number;
  onStep: (step: number) => void;
  /** More buttons, such as "Next clash". */
  children?: ComponentChildren;
}

/** The controls on the page. Keys go to those nearest to the focus, or else to the last. */
const mounted = new Set<Element>();

function nearestTo(target: Element): Element | undefined {
  const visible = [...mounted].filter((controls) => controls.getClientRects().length > 0).reverse();
  for (let around: Element | null = target; around; around = around.parentElement) {
    const inside = visible.find((controls) => around.contains(controls));
    if (inside) return inside;
  }
  return undefined;
}

/** Whether the focused element has a use of its own for the key. A clicker's keys pass all but text and lists. */
function isTaken(key: string, target: Element): boolean {
  if (target.closest("textarea, select, [contenteditable], [role=tree], input[type=text], input[type=search]"))
    return true;
  if (key.startsWith("Page")) return false;
  return Boolean(
    target.closest(key === " " ? "button, input, summary, a, [role=button]" : "input:not([type=checkbox])"),
  );
}

export function StepControls({ step, last, onStep, children }: StepControlsProps) {
  const element = useRef<HTMLDivElement>(null);
  const [isPlaying, setPlaying] = useState(false);

  const go = (to: number) => {
    setPlaying(false);
    onStep(Math.max(0, Math.min(last, to)));
  };
  const toggle = () => {
    if (!isPlaying && step >= last) onStep(0);
    setPlaying(!isPlaying);
  };

  const latest = useRef<{ onStep: typeof onStep; keys: Record<string, () => void> }>({ onStep, keys: {} });
  const [back, forward] = [() => go(step - 1), () => go(step + 1)];
  const ends = { Home: () => go(0), End: () => go(last) };
  latest.current = {
    onStep,
    keys: { ArrowLeft: back, PageUp: back, ArrowRight: forward, PageDown: forward, " ": toggle, ...ends },
  };

  useEffect(() => {
    if (!isPlaying) return;
    if (step >= last) return setPlaying(false);
    const timer = setTimeout(() => latest.current.onStep(step + 1), PLAY_INTERVAL_MS);
    return () => clearTimeout(timer);
  }, [isPlaying, step, last]);

  useLayoutEffect(() => {
    const controls = element.current;
    if (!controls) return;
    const onKey = (event: KeyboardEvent) => {
      const act = latest.current.keys[event.key];
      const target = event.target instanceof Element ? event.target : document.body;
      if (!act || event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
      if (isTaken(event.key, target) || nearestTo(target) !== controls) return;
      event.preventDefault();
      act();
    };
    mounted.add(controls);
    addEventListener("keydown", onKey);
    return () => {
      mounted.delete(controls);
      removeEventListener("keydown", onKey);
    };
  }, []);

  // The buttons stay enabled at either end, since a disabled one would drop the focus.
  return (
    <div ref={element} class="steps" role="group" aria-label="Steps">
      <div class="steps-buttons">
        <Button kind="quiet" icon="first" label="First step" onClick={ends.Home} />
        <Button icon="left" label="Previous step" onClick={back} />
        <Button
          kind="primary"
          icon={isPlaying ? "pause" : "play"}
          label={isPlaying ? "Pause" : "Play"}
          onClick={toggle}
        />
        <Button icon="right" label="Next step" onClick={forward} />
        <Button kind="quiet" icon="last" label="Last step" onClick={ends.End} />
      </div>
      <input
        type="range"
        aria-label="Step"
        min={0}
        max={last}
        value={step}
        onInput={(event) => go(event.currentTarget.valueAsNumber)}
      />
      <span class="steps-count">
        Step {step.toLocaleString("en")} of {last.toLocaleString("en")}
      </span>
      {children}
    </div>
  );
}
