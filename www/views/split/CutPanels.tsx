// The cut: the two parts, with the names that they share between them.

import type { SplitChoice, SplitScores } from "../../../pkg/generated/alcove.js";
import { count } from "../../kit";
import { PartPanel } from "./PartPanel";

interface CutPanelsProps {
  scores: SplitScores;
  choice: SplitChoice;
  onMove: (axiom: number) => void;
}

export function CutPanels({ scores: { sizes, balance, shared, sharedCount }, choice, onMove }: CutPanelsProps) {
  const larger = Math.round(balance * 100);
  return (
    <div class="split-columns split-cut" style={{ "--rows": Math.min(Math.max(...sizes, 3), 6.5) }}>
      <PartPanel part={1} size={sizes[0]} choice={choice} onMove={onMove} />
      <section class="split-shared" aria-label="Shared names">
        <h2 aria-live="polite">{count(sharedCount, "shared name")}</h2>
        <p class="small muted">
          balance {sizes[0] >= sizes[1] ? `${larger} : ${100 - larger}` : `${100 - larger} : ${larger}`}
        </p>
        <ul tabIndex={0} aria-label="Bridge rules">
          {shared.map((name, index) => (
            <li key={index} title={`1:${name} ≡ 2:${name}`}>
              <span class="truncate">{name}</span>
            </li>
          ))}
        </ul>
        {sharedCount > shared.length && <p class="small muted">and {count(sharedCount - shared.length, "other")}</p>}
      </section>
      <PartPanel part={2} size={sizes[1]} choice={choice} onMove={onMove} />
    </div>
  );
}
