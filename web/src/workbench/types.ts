// What the wheel's workbench answers. `Html` is markup; every `string` is plain text.
import type { Figure, Html, JsonObject, Verdict } from "../api";

export interface Option {
  value: string;
  label: string;
  group?: string;
}

export interface Suggestion {
  label: Html;
  change: JsonObject;
  words: Html[];
  ok: boolean;
  unity: string | null;
  failing: Html[];
}

export interface Advice {
  suggestions?: Suggestion[];
  reserve?: { factor: Html; limit: Html; scaled: Html[] };
}

export interface Edition {
  code: string;
  label: string;
  title: string;
  chosen: boolean;
  state: "pass" | "fail" | "refused";
  verdict: Verdict | null;
  remarks: Html[];
}

export interface Cell {
  unity: string;
  ok: boolean;
  counts: boolean;
  resistance: string | null;
  unity_change: string | null;
  resistance_change: string | null;
  note: Html | null;
}

export interface Comparison {
  reference: string | null;
  editions: Edition[];
  checks: { name: string; label: Html; cells: (Cell | null)[] }[];
}

export interface Variable {
  path: string;
  label: string;
  group?: string;
  unit: string;
  present: number | null;
  span: [number, number];
  signed: boolean;
  classes: string[];
}

export interface StudyOptions {
  editions: Option[];
  variables: Variable[];
}

export interface Plot {
  figure: Figure;
  title: Html;
  columns: Html[];
  rows: Html[][];
  present: Html | null;
  gaps: Html[];
  csv: string;
}

export interface Study extends Plot {
  output: string;
  outputs: Option[];
}

export interface Example {
  key: string;
  title: string;
  group: string;
  caption: Html;
  varied: string;
  variables: Variable[];
  choices: { path: string; label: string; present: string; options: Option[] }[];
}
