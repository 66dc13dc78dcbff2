// The user's own axioms, each with its place and a switch.

import type { CitedAxiom } from "../../../pkg/generated/alcove.js";
import { Checkbox } from "../../kit";
import type { Switches } from "./switches";

/** Deeper axioms are indented no further. */
const DEEPEST = 5;

export function Place({ of: { place } }: { of: CitedAxiom }) {
  if (!place) return null;
  return (
    <span class="explanation-place" title={place}>
      line {place.slice(place.lastIndexOf(":") + 1)}
    </span>
  );
}

export function Axioms({ of, switches }: { of: readonly CitedAxiom[]; switches: Switches }) {
  return (
    <ul class="explanation-axioms">
      {of.map((axiom) => {
        const isOn = !switches.off.includes(axiom.id);
        return (
          <li
            key={axiom.id}
            class={isOn ? undefined : "off"}
            style={{ "--depth": String(Math.min(axiom.depth, DEEPEST)) }}
          >
            <Checkbox checked={isOn} onChange={(on) => switches.set([axiom.id], on)}>
              <span class="formula">{axiom.text}</span>
            </Checkbox>
            <Place of={axiom} />
          </li>
        );
      })}
    </ul>
  );
}
