// Sets the inside of a context's card: its title, and its bags as an indented tree. Places are within the card.

import type { BagName, BagRow, ContextCard } from "../../../pkg/generated/alcove.js";
import { FONT_SIZE, SMALL_FONT_SIZE, textWidth } from "../../components/picture/measure";
import { count } from "../../components/surfaces";

export interface Rect {
  left: number;
  top: number;
  width: number;
  height: number;
}

/** Text in a box. It may be cut short to fit. */
export interface Label extends Rect {
  text: string;
}

export interface Chip extends Label {
  /** Absent from the chip that counts the names left out. */
  name?: BagName;
}

export interface Bag extends Rect {
  row: BagRow;
  chips: Chip[];
  /** The button that stands for the bags folded below it. */
  fold?: Label;
}

export interface Card extends Rect {
  context: ContextCard;
  title: string;
  summary: string;
  bags: Bag[];
  /** The button that stands for the role edges that are not drawn. */
  more?: Label;
}

export const CHIP_FONT_SIZE = 13;
export const HEADER = 46;
export const MARGIN = 12;
/** How far from the left side of a bag the line to the bags below it runs. */
export const TRUNK = 12;
const LANE = 24;
const CHIP = { height: 21, padding: 6, gap: 3 };
const BAG = { padding: 5, gap: 14 };
const BUTTON_HEIGHT = 20;
const CLOSED_TITLE = 190;

/** The text, or as much of its start and its end as fits. Long names in one ontology tend to differ at the end. */
export function fitted(text: string, width: number, size: number): string {
  const letters = Array.from(text);
  let shown = text;
  for (let kept = Math.min(letters.length, width / 4); kept > 2 && textWidth(shown, size) > width; kept -= 1) {
    shown = `${letters.slice(0, Math.ceil(kept / 2)).join("")}…${letters.slice(-Math.floor(kept / 2)).join("")}`;
  }
  return shown;
}

function setChips(row: BagRow, left: number, top: number, room: number): Chip[] {
  const leftOut = row.size - row.names.length;
  const items: { text: string; name?: BagName }[] = row.names.map((name) => ({ text: name.text, name }));
  if (leftOut > 0 || row.size === 0)
    items.push({ text: row.size === 0 ? "no names" : `+${leftOut.toLocaleString("en")}` });
  let [x, y] = [0, 0];
  return items.map((item) => {
    const text = fitted(item.text, room - 2 * CHIP.padding, CHIP_FONT_SIZE);
    const width = textWidth(text, CHIP_FONT_SIZE) + 2 * CHIP.padding;
    if (x > 0 && x + width > room) [x, y] = [0, y + CHIP.height + CHIP.gap];
    x += width + CHIP.gap;
    return { ...item, text, left: left + x - width - CHIP.gap, top: top + y, width, height: CHIP.height };
  });
}

const button = (text: string, left: number, top: number): Label => {
  return { text, left, top, width: textWidth(text, SMALL_FONT_SIZE) + 16, height: BUTTON_HEIGHT };
};

export const right = (rect: Rect) => rect.left + rect.width;
export const bottom = (rect: Rect) => rect.top + rect.height;

/** A card at the origin, at most `widest` wide. */
export function setCard(context: ContextCard, heading: string, widest: number): Card {
  const { tree, nameCount, foldedLinks } = context;
  const shape = tree && tree.bagCount > 1 ? [count(tree.bagCount, "bag"), `width ${tree.width}`] : [];
  const summary = [count(nameCount, "name"), ...shape].join(" · ");
  const title = fitted(heading, tree ? widest - 2 * MARGIN - 18 : Math.min(CLOSED_TITLE, widest / 2), FONT_SIZE);
  let top = HEADER + (tree ? 4 : 0);
  const bags = (tree?.rows ?? []).map((row): Bag => {
    const left = MARGIN + Math.min(row.lane * LANE, widest / 2);
    const chips = setChips(row, left + BAG.padding, top + BAG.padding, widest - left - MARGIN - 2 * BAG.padding);
    const height = Math.max(...chips.map(bottom)) + BAG.padding - top;
    const fold = row.folded > 0 ? button(count(row.folded, "more bag"), left + LANE, top + height + 6) : undefined;
    const bag = { row, chips, fold, left, top, width: 0, height };
    top = bottom(fold ?? bag) + BAG.gap;
    return bag;
  });
  const more = tree && foldedLinks > 0 ? button(count(foldedLinks, "more role edge"), MARGIN, top) : undefined;
  const inside = [...bags.flatMap((bag) => [...bag.chips, bag.fold]), more].map((it) =>
    it ? right(it) + BAG.padding : 0,
  );
  const width =
    MARGIN + Math.max(MARGIN + textWidth(title) + 18, MARGIN + textWidth(summary, SMALL_FONT_SIZE), ...inside);
  for (const bag of bags) bag.width = width - MARGIN - bag.left;
  if (more) more.left = width - MARGIN - more.width;
  const height = more ? bottom(more) + MARGIN : tree ? top - BAG.gap + MARGIN : HEADER;
  return { context, title, summary, bags, more, left: 0, top: 0, width, height };
}
