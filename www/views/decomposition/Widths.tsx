// The three constructions side by side. Each card gives a width, and picks what the picture shows.

import { useId, useState } from "preact/hooks";
import type { DecompositionMethod, DecompositionWidth } from "../../../pkg/generated/alcove.js";
import { Button, count, useAsk, type Asked } from "../../kit";

const METHODS: [DecompositionMethod, string][] = [
  ["e", "a bag for each context"],
  ["t", "one tree for all"],
  ["c", "a tree for each context"],
];

export const MethodName = ({ method }: { method: DecompositionMethod }) => (
  <span>
    D<sub>{method.toUpperCase()}</sub>
  </span>
);

function details({ value, error, loading }: Asked<DecompositionWidth | undefined>): string {
  if (loading) return "measuring…";
  if (!value) return error?.message ?? "too large to measure here";
  return `${count(value.vertices, "bag")}, ${value.admissible ? "admissible" : "not admissible"}`;
}

interface WidthsProps {
  /** The selected class, if there is one, and the name of the class on show. */
  iri: string | undefined;
  name: string;
  method: DecompositionMethod;
  onMethod: (method: DecompositionMethod) => void;
}

export function Widths({ iri, name, method, onMethod }: WidthsProps) {
  const group = useId();
  const [isWhole, setWhole] = useState(false);
  // The worker answers in turn, so the usually slowest is asked last.
  const useWidth = (method: DecompositionMethod) =>
    useAsk(
      (session) => (isWhole ? session.wholeDecompositionWidth(method) : session.decompositionWidth(iri, method)),
      [isWhole || iri],
    );
  const widths = { e: useWidth("e"), c: useWidth("c"), t: useWidth("t") };
  const widest = Math.max(1, ...Object.values(widths).map(({ value }) => value?.width ?? 0));

  return (
    <div class="decomposition-widths">
      <div role="radiogroup" aria-label="Decomposition">
        {METHODS.map(([own, purpose]) => {
          const width = widths[own].loading ? undefined : widths[own].value?.width;
          return (
            <label key={own} aria-busy={widths[own].loading}>
              <input
                type="radio"
                class="visually-hidden"
                name={group}
                checked={own === method}
                onChange={() => onMethod(own)}
              />
              <span class="decomposition-method">
                <MethodName method={own} /> <small>{purpose}</small>
              </span>
              <span class="decomposition-width">
                <small>width</small> {width?.toLocaleString("en") ?? "–"}
              </span>
              <span class="decomposition-bar" style={{ "--share": (width ?? 0) / widest }} />
              <small class="decomposition-size">{details(widths[own])}</small>
            </label>
          );
        })}
      </div>
      <p class="small muted">
        The width is the size of the largest bag, here for {isWhole ? "all classes" : name}. Time is exponential only in
        that.{" "}
        <Button kind="link" onClick={() => setWhole(!isWhole)}>
          {isWhole ? "Measure this class" : "Measure all classes"}
        </Button>
      </p>
    </div>
  );
}
