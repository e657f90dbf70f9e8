// The choices for each layout of table, in the browser's storage. docs/load-tables.md describes the format.
import { asList, asObject, isObject, type JsonObject } from "../common/json";
import type { Choices } from "./types";

const KEY = "betoncheck.tables";
const STORE_FORMAT = 1;
const MOST_LAYOUTS = 30;
/** The headings say nothing about these, so they are chosen anew for each table. */
const OF_ONE_TABLE = ["sheet", "decimal", "empty"];

/** The latest first; `undefined` if a later release wrote the store, which is then left alone. */
function stored(): JsonObject[] | undefined {
  try {
    const store = asObject(JSON.parse(localStorage.getItem(KEY) ?? "{}"));
    if (store.store === STORE_FORMAT) return asList(store.layouts).filter(isObject);
    return typeof store.store === "number" ? undefined : [];
  } catch {
    return [];
  }
}

function lasting(choices: JsonObject): Choices {
  const kept = Object.entries(choices).filter(
    ([key, value]) => typeof value === "string" && !OF_ONE_TABLE.includes(key),
  );
  return Object.fromEntries(kept) as Choices;
}

export function recall(layout: string | null): Choices {
  return lasting(asObject(layout ? stored()?.find((entry) => entry.layout === layout)?.choices : undefined));
}

/** Without choices, the layout is forgotten. */
export function remember(layout: string | null, choices: Choices): void {
  const others = stored()?.filter((entry) => entry.layout !== layout);
  if (!layout || !others) return;
  const kept = lasting(choices);
  const layouts = Object.keys(kept).length ? [{ layout, choices: kept }, ...others] : others;
  try {
    localStorage.setItem(
      KEY,
      JSON.stringify({ store: STORE_FORMAT, layouts: layouts.slice(0, MOST_LAYOUTS) }),
    );
  } catch {
    // The next table then asks again.
  }
}
