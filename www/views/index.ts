// The views of an ontology, in the order of their tabs. Lessons are not among them: they hold these.

import type { FunctionComponent } from "preact";
import type { ViewName } from "../state/workspace";
import { CountingView } from "./counting";
import { DecompositionView } from "./decomposition";
import { HierarchyView } from "./hierarchy";
import { LogicView } from "./logic";
import { ModulesView } from "./modules";
import { NormalFormView } from "./normal-form";
import { SplitView } from "./split";
import { TableauView } from "./tableau";

export interface View {
  name: ViewName;
  title: string;
  Component: FunctionComponent;
}

export const VIEWS: readonly [View, ...View[]] = [
  { name: "hierarchy", title: "Hierarchy", Component: HierarchyView },
  { name: "normal-form", title: "Normal form", Component: NormalFormView },
  { name: "modules", title: "Modules", Component: ModulesView },
  { name: "decomposition", title: "Decomposition", Component: DecompositionView },
  { name: "tableau", title: "Tableau", Component: TableauView },
  { name: "counting", title: "Counting", Component: CountingView },
  { name: "split", title: "Split", Component: SplitView },
  { name: "logic", title: "Logic", Component: LogicView },
];
