// What the wheel says about a table.
import type { Html, JsonObject } from "../api";

/** By the key of a setting, such as `positive-n` or `column.C`. */
export type Choices = Record<string, string>;

export interface Setting {
  label: string;
  value: string | null;
  options: { value: string; label: string }[];
  /** Why the user has to choose. */
  question: Html | null;
}

export interface PreviewRow {
  row: number;
  member: string;
  name: string;
  values: JsonObject;
  envelope: boolean;
}

export interface Preview {
  /** Equal for tables with the same headings, read for the same kind of calculation. */
  layout: string | null;
  columns: { letter: string; heading: string; samples: string[] }[];
  settings: Record<string, Setting>;
  faults: Html[];
  warnings: Html[];
  notes: Html[];
  members: { name: string; count: number }[];
  /** Of the picked members; 0 while there is a question or a fault. */
  count: number;
  /** The first of them. */
  rows: PreviewRow[];
  ranges: Record<string, [number, number]>;
}

export type Use = "replace" | "add" | "per-member" | "optimise";

export interface Results {
  /** The numbers that the loads give. */
  keys: string[];
  /** The name of the load that the verdict names. */
  governing: string | null;
  checks: Record<string, Html>;
  /** `ok` is `null` for a load that was not checked. */
  rows: [name: string, ok: boolean | null, unity: number | null, shown: string, check: string | null][];
}
