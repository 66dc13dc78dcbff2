// What the user has opened in the picture. It is kept in the address as words such as `c2 u0.3 b0.5 n17`.

import { useEffect, useRef } from "preact/hooks";
import type { BagPlace, DecompositionRequest } from "../../../pkg/generated/alcove.js";
import { useParam } from "../../kit";

export interface Actions {
  toggle: (context: number) => void;
  widen: (context: number) => void;
  unfold: (place: BagPlace) => void;
  /** Opens a bag, or closes the open one. With a name, it also lights that name or puts it out. */
  open: (place: BagPlace | undefined, name?: number) => void;
  reset: () => void;
}

type Opened = Pick<DecompositionRequest, "toggled" | "widened" | "unfolded" | "bag" | "name">;

/** A new `topic` closes everything, since its contexts and bags have other numbers. */
export function useOpened(topic: string | undefined): [Opened, Actions] {
  const [text, setText] = useParam("open");
  const words = text.split(" ").filter((word) => /^[cwubn]\d{1,9}(\.\d{1,9})?$/.test(word));
  const places = (letter: string) =>
    words
      .filter((word) => word.startsWith(letter))
      .map((word) => word.slice(1).split(".").map(Number))
      .map(([context = 0, bag = 0]) => ({ context, bag }));
  const numbers = (letter: string) => places(letter).map(({ context }) => context);
  const set = (next: string[]) => setText(next.join(" "));

  const before = useRef(topic);
  useEffect(() => {
    if (before.current !== topic) set([]);
    before.current = topic;
  }, [topic]);

  const opened = {
    toggled: numbers("c"),
    widened: numbers("w"),
    unfolded: places("u"),
    bag: places("b")[0],
    name: numbers("n")[0],
  };
  const actions: Actions = {
    toggle(context) {
      const others = words.filter((word) => word !== `c${context}` && !word.startsWith(`b${context}.`));
      set(opened.toggled.includes(context) ? others : [...others, `c${context}`]);
    },
    widen: (context) => set([...words, `w${context}`]),
    unfold: ({ context, bag }) => set([...words, `u${context}.${bag}`]),
    open(place, name) {
      const lit = name === undefined ? place && opened.name : name === opened.name ? undefined : name;
      const others = words.filter((word) => !/^[bn]/.test(word));
      set([...others, ...(place ? [`b${place.context}.${place.bag}`] : []), ...(lit === undefined ? [] : [`n${lit}`])]);
    },
    reset: () => set([]),
  };
  return [opened, actions];
}
