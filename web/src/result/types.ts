// What the wheel answers. `Html` is markup; every `string` is plain text.
import type { Html } from "../common/Markup";

export interface InputError {
  field: string;
  message: Html;
}

export interface Verdict {
  word: Html;
  has_checks: boolean;
  unity: string | null;
  check: Html | null;
  reasons: Html[];
}

export interface Check {
  unity: number | null;
  ok: boolean;
  group: string;
  bound: "least" | "most" | null;
  counts: boolean;
  load: string | null;
  label: Html;
  group_label: Html;
  clause: Html | null;
  demand: number | null;
  resistance: number | null;
  unit: string;
  shown: { demand: Html; resistance: Html; unity: string };
  note: Html | null;
}

interface Cited {
  symbol: Html;
  label: Html;
  unit: string;
  clause: Html | null;
}

export interface Step extends Cited {
  formula: Html | null;
  numbers: Html | null;
  shown: Html;
  status: Html | null;
  note: Html | null;
}

export interface Premise extends Cited {
  shown: Html | null;
  status: string;
  status_label: Html;
}

export interface Table {
  title: Html;
  caption: Html | null;
  columns: Html[];
  numeric: boolean[];
  rows: Html[][];
  marked: number[];
  failing: number[];
  main: boolean;
}

export interface Drawing {
  key: string;
  title: Html;
  caption: Html | null;
  on_request: boolean;
}

export interface Handover {
  label: Html;
  kind: string;
}

interface Heading {
  ok: boolean;
  unity: number | null;
  governing_load: string | null;
  warnings: Html[];
  load_count: number;
}

export interface Refused extends Heading {
  errors: InputError[];
}

export interface Calculated extends Heading {
  errors?: undefined;
  values: Record<string, number | boolean | null>;
  verdict: Verdict;
  checks: Record<string, Check>;
  notes: Html[];
  not_checked: Html[];
  premises: Premise[];
  steps: { heading: Html; steps: Step[] }[];
  tables: Table[];
  figures: Drawing[];
  handovers: Handover[];
}

export type Result = Refused | Calculated;
export type State = "pending" | "pass" | "fail" | "refused";
