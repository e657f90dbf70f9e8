// The rows of the results per load, sorted and filtered.
import { type Field, type Html, type Json, plain } from "../api";
import { asList, asObject, asText, getAt, type JsonObject } from "../common/json";
import { nameOrder, showValue } from "./fields";
import type { Results } from "./types";

export interface ResultRow {
  index: number;
  name: string;
  ok: boolean | null;
  unity: number | null;
  shownUnity: string;
  check: Html | undefined;
  load: JsonObject;
  /** All that the filter looks in, in small letters. */
  words: string;
}

export interface Order {
  /** `index`, `name`, `unity`, `check`, or `load.` and the key of an input. */
  by: string;
  descending: boolean;
}

export const GOVERNING_FIRST: Order = { by: "unity", descending: true };

export function resultRows(results: Results, calculation: Json, labels: Field[]): ResultRow[] {
  const loads = asList(getAt(calculation, "input.loads"));
  const checks = Object.fromEntries(Object.entries(results.checks).map(([key, html]) => [key, plain(html)]));
  return results.rows.map(([name, ok, unity, shownUnity, check], index) => {
    const load = asObject(loads[index]);
    const words = [name, checks[check ?? ""], ...labels.map((field) => showValue(field, load[field.key]))];
    const described = { index, name, ok, unity, shownUnity, load };
    return { ...described, check: results.checks[check ?? ""], words: words.join(" ").toLowerCase() };
  });
}

/** Failing loads rank above all that pass, whatever their unity; loads without a check rank lowest. */
function bySeverity(a: ResultRow, b: ResultRow): number {
  const rank = (row: ResultRow) => (row.ok === null ? 0 : row.ok ? 1 : 2);
  return rank(a) - rank(b) || (a.unity ?? Number.MAX_VALUE) - (b.unity ?? Number.MAX_VALUE);
}

function comparer(by: string, governing: string | null): (a: ResultRow, b: ResultRow) => number {
  const names = nameOrder();
  const governs = (row: ResultRow) => Number(row.name === governing);
  if (by === "unity") return (a, b) => bySeverity(a, b) || governs(a) - governs(b);
  if (by === "index") return (a, b) => a.index - b.index;
  if (by === "name") return (a, b) => names(a.name, b.name);
  if (by === "check") return (a, b) => names(a.check ?? "", b.check ?? "");
  const key = by.slice("load.".length);
  return ({ load: { [key]: a } }, { load: { [key]: b } }) =>
    typeof a === "string" || typeof b === "string"
      ? names(asText(a), asText(b))
      : Number(a ?? 0) - Number(b ?? 0);
}

/** Among equals, the load that the verdict names comes first. */
export function sorted(rows: ResultRow[], { by, descending }: Order, governing: string | null): ResultRow[] {
  const compare = comparer(by, governing);
  return rows.toSorted(descending ? (a, b) => compare(b, a) : compare);
}

export function filtered(rows: ResultRow[], search: string, failingOnly: boolean): ResultRow[] {
  const terms = search.toLowerCase().split(/\s+/);
  return rows.filter(
    (row) => (!failingOnly || row.ok === false) && terms.every((term) => row.words.includes(term)),
  );
}
