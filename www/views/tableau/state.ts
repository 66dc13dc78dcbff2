// What the view keeps in the address, and the request that it makes of that.

import { useLayoutEffect, useRef } from "preact/hooks";
import type { TableauPreset, TableauRequest, TableauSettings } from "../../../pkg/generated/alcove.js";
import { useAsk, useChoiceParam, useNumberParam, useParam, useSettled, useWorkspace, type Asked } from "../../kit";
import type { Params } from "../../state/address";
import { scoped, usePlaceParam } from "../../state/workspace";
import type { Question } from "../../worker/connection";

export const MODES = { watch: "Watch", practice: "Practise", compare: "Compare", solution: "Handout" };
export const PRESETS: Record<TableauPreset, string> = {
  textbook: "Textbook",
  unfolding: "Unfolding",
  optimised: "Optimised",
};
export const BLOCKINGS = {
  auto: "What the logic needs",
  subset: "Subset",
  equality: "Equality",
  pairwise: "Pairwise",
  none: "None",
};
export const COUNTINGS = { merging: "By merging", algebraic: "By inequations", auto: "Whichever is faster" };

/** Any step beyond the last means the last. */
const END = 2 ** 32 - 1;
const PROGRESS = { step: undefined, moves: undefined, node: undefined, longer: undefined };

export function keyOf<T extends string>(table: Record<T, string>, word: string): T | undefined {
  return Object.hasOwn(table, word) ? (word as T) : undefined;
}

export function useTask() {
  const { place } = useWorkspace();
  const change = (params: Params) => {
    const given = Object.entries(params).map(([name, value]) => [name, value === "" ? undefined : value] as const);
    place.change(scoped("tableau", Object.fromEntries(given)));
  };
  /** Changes what the run is made from, so that it starts anew. */
  const restart = (params: Params) => change({ ...PROGRESS, ...params });

  const [query] = useParam("query");
  const [mode] = useChoiceParam("mode", ["watch", "practice", "compare", "solution"]);
  const list = (text: string) => text.split(",").filter(Boolean);
  const settings: TableauSettings = {
    preset: keyOf(PRESETS, useParam("preset")[0]),
    on: list(useParam("on")[0]),
    off: list(useParam("off")[0]),
    blocking: keyOf(BLOCKINGS, useParam("blocking")[0]),
    counting: keyOf(COUNTINGS, useParam("counting")[0]),
  };
  const [[stepText], [step], [node], [idle]] = [
    useParam("step"),
    useNumberParam("step"),
    useNumberParam("node", -1),
    useParam("idle"),
  ];
  const request = {
    query: useSettled(query),
    settings,
    step: stepText === "end" ? END : step,
    extensions: useNumberParam("longer")[0],
    isBrief: idle === "" ? undefined : idle === "skip",
    node: node < 0 ? undefined : node,
  };

  // A click in the hierarchy asks about that class. A link that brings its own question or step keeps them.
  const selected = usePlaceParam("class");
  const own = JSON.stringify([query, stepText]);
  const before = useRef({ selected, own });
  useLayoutEffect(() => {
    const isClicked = selected !== undefined && selected !== before.current.selected && own === before.current.own;
    before.current = { selected, own };
    if (isClicked) restart({ query: undefined });
  });

  return { query, mode, request, selected, change, restart };
}

export type Task = ReturnType<typeof useTask>;
type Session = Parameters<Question<unknown>>[0];

/** Asks about the typed question, or else about the selected class. */
export function useRun<T>(
  { request, selected }: Task,
  ask: (session: Session, request: TableauRequest) => Promise<T>,
  inputs: readonly unknown[] = [],
): Asked<T> {
  return useAsk(
    async (session) => {
      const isTyped = request.query.trim() !== "" || selected === undefined;
      const query = isTyped ? request.query : ((await session.findClass(selected))?.typed ?? "");
      return ask(session, { ...request, query });
    },
    [JSON.stringify(request), selected, ...inputs],
  );
}
