// Values that outlive a reload, each under a format version.

import { signal, type Signal } from "@preact/signals";

/**
 * A signal that is kept in the browser's storage. What was saved under another version, or is not what `isValid`
 * expects, is left where it is and not read.
 */
export function stored<T>(
  name: string,
  version: number,
  initial: T,
  isValid: (value: unknown) => value is T,
): Signal<T> {
  const key = `alcove.${name}.v${version}`;
  const kept = signal(initial);
  let last = initial;
  const read = () => {
    try {
      const value: unknown = JSON.parse(localStorage.getItem(key) ?? "null");
      if (isValid(value)) kept.value = last = value;
    } catch {
      // Storage is switched off, or holds something else.
    }
  };
  read();
  // Another tab has changed it, and would lose that to the next change here.
  addEventListener("storage", (event) => event.key === key && read());
  kept.subscribe((value) => {
    if (value === last) return;
    last = value;
    try {
      localStorage.setItem(key, JSON.stringify(value));
    } catch {
      // Storage is switched off or full. The value lasts as long as the page.
    }
  });
  return kept;
}

export const isText = (value: unknown) => typeof value === "string";

export const isOneOf =
  <T>(...choices: T[]) =>
  (value: unknown): value is T =>
    choices.includes(value as T);
