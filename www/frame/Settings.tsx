// The menu of choices that hold for every ontology.

import { Menu, Segmented } from "../kit";
import { notation, theme } from "../state/settings";

export function NotationSwitch() {
  const options = { dl: "DL", manchester: "Manchester" };
  return (
    <Segmented label="Notation" options={options} value={notation.value} onChange={(it) => (notation.value = it)} />
  );
}

export function Settings() {
  const themes = { system: "System", light: "Light", dark: "Dark" };
  return (
    <Menu label="Settings" icon="settings" bare>
      <div class="setting">
        Notation
        <NotationSwitch />
      </div>
      <div class="setting">
        Colours
        <Segmented label="Colours" options={themes} value={theme.value} onChange={(it) => (theme.value = it)} />
      </div>
    </Menu>
  );
}
