// The sub-roles, the partitions and the inequations of a round, as tables.

import type { ComponentChildren } from "preact";
import type { CountingBound, CountingRound } from "../../../pkg/generated/alcove.js";
import { Badge, count } from "../../kit";
import { figure, partitionCount, subroleName, variable } from "./steps";

const MAX_ROWS = 40;
const MAX_TERMS = 8;

function Table({ label, heads, rows }: { label: string; heads: string[]; rows: ComponentChildren[][] }) {
  return (
    <div class="counting-table" tabIndex={0} role="group" aria-label={label}>
      <table class="table">
        <thead>
          <tr>
            {heads.map((head) => (
              <th key={head}>{head}</th>
            ))}
          </tr>
        </thead>
        <tbody class="formula">
          {rows.slice(0, MAX_ROWS).map((cells, row) => (
            <tr key={row}>
              {cells.map((cell, column) => (
                <td key={column}>{cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {rows.length > MAX_ROWS && <p class="small muted">and {count(rows.length - MAX_ROWS, "more row")}</p>}
    </div>
  );
}

const some = (items: string[], between: string) =>
  [...items.slice(0, MAX_TERMS), ...(items.length > MAX_TERMS ? ["…"] : [])].join(between);

const sign = (bound: CountingBound) => (bound.isLower ? "≥" : "≤");

/** Among more than fit, those that are blamed come first. */
const inOrder = ({ bounds }: CountingRound) =>
  bounds.length > MAX_ROWS ? [...bounds].sort((a, b) => Number(b.isBlamed) - Number(a.isBlamed)) : bounds;

export function Subroles({ round }: { round: CountingRound }) {
  const rows = inOrder(round).map((bound) => {
    const name = subroleName(bound.subrole);
    const { role = "", filler } = round.subroles[bound.subrole] ?? {};
    const definition = filler === undefined ? `${name} ≡ ${role}` : `${name} ⊑ ${role}`;
    const inside = filler === undefined ? "" : ` ⊓ ∀${name}.${filler}`;
    const outside = filler === undefined || bound.isLower ? "" : ` ⊓ ∀(${role}∖${name}).¬${filler}`;
    return [
      bound.text,
      <span key="" class="counting-whole">
        {definition}
      </span>,
      `${sign(bound)}${bound.n} ${name}${inside}${outside}`,
    ];
  });
  return <Table label="Sub-roles" heads={["Restriction", "Sub-role", "Rewritten"]} rows={rows} />;
}

export function Partitions({ round, isSolved }: { round: CountingRound; isSolved: boolean }) {
  if (!round.listsAll && !isSolved) {
    return <p class="muted">There are {partitionCount(round)}. Only those of a solution are ever listed.</p>;
  }
  const rows = round.partitions.map(({ subroles, room, size }, at) => {
    const names = subroles.map((subrole) => {
      const filler = round.subroles[subrole]?.filler;
      return subroleName(subrole) + (filler === undefined ? "" : `\u00a0${filler}`);
    });
    const limit = room === undefined ? "?" : `at most ${figure(room)}`;
    const solved = size > 0 ? <span class="marked tone-accent">{figure(size)}</span> : "0";
    return [variable(round, at), some(names, ", "), room === 0 ? "∅ must be empty" : isSolved ? solved : limit];
  });
  return (
    <>
      <Table label="Partitions" heads={["Variable", "In just these sub-roles", "Size"]} rows={rows} />
      {!round.listsAll && <p class="small muted">The rest of the {partitionCount(round)} have size 0.</p>}
    </>
  );
}

export function Inequations({ round, isDecided }: { round: CountingRound; isDecided: boolean }) {
  const isSolved = isDecided && round.proxies !== undefined;
  const numbered = round.partitions.map((partition, at) => ({ ...partition, name: variable(round, at) }));
  const rows = inOrder(round).map((bound) => {
    const terms = numbered.filter(({ subroles, room }) => subroles.includes(bound.subrole) && room !== 0);
    const names = terms.map((term) => term.name);
    const sum =
      round.listsAll || isSolved ? some(names, " + ") || "0" : `Σ partitions in ${subroleName(bound.subrole)}`;
    const total = terms.reduce((total, term) => total + term.size, 0);
    const blame = bound.isBlamed && isDecided ? <Badge tone="clash">✕ conflict</Badge> : "";
    return [`${sum} ${sign(bound)} ${figure(bound.n)}`, bound.text, isSolved ? `✓ ${figure(total)}` : blame];
  });
  const limits = numbered.flatMap(({ name, room, size }) =>
    room
      ? [[`${name} ≤ ${figure(room)}`, "the individuals that it can hold", isSolved ? `✓ ${figure(size)}` : ""]]
      : [],
  );
  return (
    <div class="stack">
      <Table label="Inequations" heads={["Inequation", "From", "Result"]} rows={[...rows, ...limits]} />
      {round.members.length > 0 && (
        <p class="small">
          Each of <span class="formula">{some(round.members, ", ")}</span> is one element, and so lies in at most one
          partition. Unless they are known to differ, two may be the same.
        </p>
      )}
      {round.known.length > 0 && (
        <p class="small">
          <Badge tone="inferred">learnt</Badge> <span class="formula">{some(round.known, " ")}</span>
        </p>
      )}
      {isDecided && round.causes.length > 0 && (
        <p class="small">
          The conflict also rests on <span class="formula">{round.causes.join(", ")}</span>.
        </p>
      )}
    </div>
  );
}
