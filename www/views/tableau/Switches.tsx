// The presets, each optimisation, and the kinds of blocking and counting.

import type { TableauSwitch, TableauSwitches } from "../../../pkg/generated/alcove.js";
import { Checkbox, Menu, Segmented, Select, useAsk } from "../../kit";
import { BLOCKINGS, COUNTINGS, PRESETS, type Task } from "./state";

/** The preset with its changes, as `Textbook + backjumping`. */
export function describeSwitches({ preset, switches, blocking }: TableauSwitches): string {
  const changes = switches.filter((it) => it.isChanged).map((it) => `${it.isOn ? "+" : "−"} ${it.title.toLowerCase()}`);
  const blocks = blocking === "auto" ? "" : `, ${blocking === "none" ? "no" : blocking} blocking`;
  return [PRESETS[preset], ...changes].join(" ") + blocks;
}

export function Switches({ task: { request, restart } }: { task: Task }) {
  const { settings } = request;
  const state = useAsk((session) => session.tableauSwitches(settings), [JSON.stringify(settings)]).value;
  if (!state) return null;
  const flip = ({ name, isOn, isChanged }: TableauSwitch) => {
    const names = (list: string[] = [], isAdded: boolean) =>
      [...list.filter((it) => it !== name), ...(isAdded && !isChanged ? [name] : [])].join();
    restart({ on: names(settings.on, !isOn), off: names(settings.off, isOn) });
  };
  const changes = state.switches.filter((it) => it.isChanged).length;
  return (
    <Menu label={`Switches: ${PRESETS[state.preset]}${changes > 0 ? ` ±${changes}` : ""}`} icon="settings">
      <Segmented
        label="Preset"
        options={PRESETS}
        value={state.preset}
        onChange={(preset) => restart({ preset, on: undefined, off: undefined, counting: undefined })}
      />
      <div class="tableau-switches">
        {state.switches.map((it) => (
          <Checkbox key={it.name} checked={it.isOn} onChange={() => flip(it)}>
            {it.title}
          </Checkbox>
        ))}
      </div>
      <Select
        label="Blocking"
        options={BLOCKINGS}
        value={state.blocking}
        onChange={(blocking) => restart({ blocking })}
      />
      <Select
        label="Counting"
        options={COUNTINGS}
        value={state.counting}
        onChange={(counting) => restart({ counting })}
      />
    </Menu>
  );
}
