import { effect, signal } from "@preact/signals";
import type { Lang } from "../runtime";

const KEY = "betoncheck.lang";

function preferred(): Lang {
  let chosen: string | null = null;
  try {
    chosen = localStorage.getItem(KEY);
  } catch {
    // Blocked storage is reported where it matters: when a project cannot be stored.
  }
  return (chosen ?? navigator.language).startsWith("nl") ? "nl" : "en";
}

export const lang = signal<Lang>(preferred());

effect(() => {
  document.documentElement.lang = lang.value;
});

export function chooseLanguage(chosen: Lang): void {
  lang.value = chosen;
  try {
    localStorage.setItem(KEY, chosen);
  } catch {
    // The choice then holds for this visit only.
  }
}

type Pairs = Record<string, readonly [unknown, unknown]>;

/** A feature's strings as `{ key: [English, Dutch] }`. Reading a key gives the language in use. */
export function translated<T extends Pairs>(pairs: T): { readonly [K in keyof T]: T[K][0] | T[K][1] } {
  const getters = Object.entries(pairs).map(([key, [en, nl]]) => [
    key,
    { get: () => (lang.value === "nl" ? nl : en) },
  ]);
  return Object.defineProperties({} as never, Object.fromEntries(getters));
}
