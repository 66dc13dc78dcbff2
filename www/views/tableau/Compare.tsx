// The same question under the present switches and under a preset.

import { Answer, Panel, Select, useParam } from "../../kit";
import { Warnings } from "./Board";
import { RunOn } from "./Ending";
import { keyOf, PRESETS, useRun, type Task } from "./state";
import { describeSwitches } from "./Switches";

const MEASURES = [
  ["Steps", "steps"],
  ["Branches", "branches"],
  ["Clashes", "clashes"],
  ["Nodes", "nodes"],
  ["Steps after the first clash", "stepsAfterClash"],
] as const;

export function Compare({ task }: { task: Task }) {
  const [versus, setVersus] = useParam("versus");
  const asked = useRun(
    task,
    async (session, request) => {
      const own = await session.tableauSwitches(task.request.settings);
      // Without a choice, a changed preset is held against itself, and a plain one against its opposite.
      const isPlain = describeSwitches(own) === PRESETS[own.preset];
      const opposite = own.preset === "optimised" ? "textbook" : "optimised";
      const preset = keyOf(PRESETS, versus) ?? (isPlain ? opposite : own.preset);
      const first = { name: describeSwitches(own), ...(await session.tableauFigures(request)) };
      const second = { name: PRESETS[preset], ...(await session.tableauFigures({ ...request, settings: { preset } })) };
      return { preset, first, sides: [first, second] };
    },
    [versus],
  );
  return (
    <Answer of={asked}>
      {({ preset, first, sides }) => (
        <>
          <Warnings of={first.warnings} />
          <Panel
            title={first.question}
            actions={<Select label="Compare with" options={PRESETS} value={preset} onChange={setVersus} />}
          >
            <table class="table tableau-comparison">
              <thead>
                <tr>
                  <td />
                  {sides.map(({ name }, at) => (
                    <th key={at}>{name}</th>
                  ))}
                </tr>
              </thead>
              <tbody>
                <tr>
                  <th scope="row">Answer</th>
                  {sides.map(({ answer }, at) => (
                    <td key={at}>{answer ?? "None so far"}</td>
                  ))}
                </tr>
                {MEASURES.map(([title, key]) => (
                  <tr key={key}>
                    <th scope="row">{title}</th>
                    {sides.map((side, at) => (
                      <td key={at}>
                        {side.answer === undefined && "≥ "}
                        {side[key].toLocaleString("en")}
                        <div style={{ width: `${(100 * side[key]) / Math.max(1, ...sides.map((it) => it[key]))}%` }} />
                      </td>
                    ))}
                  </tr>
                ))}
              </tbody>
            </table>
            <div class="row">
              <p class="grow muted">The left column follows the switches above.</p>
              {sides.some((side) => side.answer === undefined) && <RunOn task={task} />}
            </div>
          </Panel>
        </>
      )}
    </Answer>
  );
}
