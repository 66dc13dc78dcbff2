// The page's state in the fragment of its address, so that links, Back and Forward work, also from disk.

import { signal } from "@preact/signals";
import { deflateSync, inflateSync, strFromU8, strToU8 } from "fflate";

/** Named values. A view's own have its name in front: `tableau.step`. */
export type Params = Readonly<Record<string, string | undefined>>;

/** `push` makes an entry that Back returns from. */
export type History = "push" | "replace";

/** Params that can be changed: the address, or the private state of a view inside a lesson. */
export interface Place {
  readonly params: { readonly value: Params; peek(): Params };
  /** Sets some params. `undefined` removes one. */
  change(changes: Params, history?: History): void;
}

const VERSION = "1";
/** Longer axioms are deflated. Shorter ones stay readable. */
const LONGEST_PLAIN = 200;
const LARGEST_UNPACKED = 8_000_000;

function pack(text: string): string {
  const binary = strFromU8(deflateSync(strToU8(text)), true);
  return btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

function unpack(packed: string): string {
  const bytes = strToU8(atob(packed.replaceAll("-", "+").replaceAll("_", "/")), true);
  const text = inflateSync(bytes, { out: new Uint8Array(Math.min(bytes.length * 1032, LARGEST_UNPACKED)) });
  if (text.length >= LARGEST_UNPACKED) throw new Error("too long");
  return strFromU8(text);
}

function encode(params: Params): string {
  const pairs = Object.entries(params).flatMap(([name, value]) => {
    if (value === undefined) return [];
    return [name === "axioms" && value.length > LONGEST_PLAIN ? ["packed", pack(value)] : [name, value]];
  });
  return pairs.length === 0 ? "" : new URLSearchParams([["v", VERSION], ...pairs]).toString();
}

/** Why the address could not be read. */
export const addressProblem = signal<string | undefined>(undefined);

function decode(fragment: string): Params {
  const { v = VERSION, packed, ...params } = Object.fromEntries(new URLSearchParams(fragment.slice(1)));
  addressProblem.value = undefined;
  if (v !== VERSION) {
    addressProblem.value = `This link has format ${v}, and this Alcove reads format ${VERSION}. Open it in a newer one.`;
    return {};
  }
  try {
    return packed === undefined ? params : { ...params, axioms: unpack(packed) };
  } catch {
    addressProblem.value = "The axioms in this link are damaged. It may have been cut short when it was copied.";
    return {};
  }
}

/** The address of this page with these params. */
export function linkTo(params: Params): string {
  const url = new URL(location.href);
  url.hash = encode(params);
  return url.href;
}

const params = signal(decode(location.hash));

// Safari refuses more than 100 changes of the history in 30 seconds, which playing a tableau would make.
const BURST = 40;
const REFILL_MS = 600;
let allowance = BURST;
let deferred = false;

function write(history: History) {
  deferred = history === "replace" && allowance <= 0;
  if (deferred) return;
  allowance--;
  try {
    window.history[history === "push" ? "pushState" : "replaceState"](null, "", linkTo(params.peek()));
  } catch {
    // Too many changes, or too long an address. The page goes on, and the address follows when it can.
    deferred = allowance <= 0;
  }
}

function set(next: Params, history: History) {
  // The entry that Back returns to must be up to date.
  if (deferred && history === "push") {
    allowance = 1;
    write("replace");
  }
  params.value = next;
  write(history);
}

setInterval(() => {
  allowance = Math.min(allowance + 1, BURST);
  if (deferred) write("replace");
}, REFILL_MS);

addEventListener("popstate", () => {
  deferred = false;
  params.value = decode(location.hash);
});

export const address: Place & { go(params: Params): void } = {
  params,
  change(changes, history = "replace") {
    if (Object.entries(changes).every(([name, value]) => params.peek()[name] === value)) return;
    set({ ...params.peek(), ...changes }, history);
  },
  /** Leaves all params behind. */
  go(next) {
    addressProblem.value = undefined;
    set(next, "push");
  },
};

/** Params that are not in the address. */
export function privatePlace(initial: Params): Place {
  const own = signal(initial);
  return { params: own, change: (changes) => (own.value = { ...own.peek(), ...changes }) };
}
