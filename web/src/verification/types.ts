// The answers of betoncheck.worker.verification.
import type { Html, JsonObject } from "../api";

export interface ComparedFigure {
  path: string;
  label: Html;
  symbol: Html;
  unit: string;
  /** The cells under all but the first of the outcome's `columns`. */
  shown: string[];
  ok: boolean;
}

export interface Case {
  id: string;
  basis: string;
  source: Html;
  note?: Html;
  calculation: JsonObject & { kind: string };
  figures: ComparedFigure[];
  ok: boolean;
}

export interface Basis {
  basis: string;
  title: string;
  meaning: string;
}

export interface Outcome {
  bases: Basis[];
  columns: string[];
  cases: Case[];
}

export interface Topic {
  /** A calculator, or "common" for what holds for all. */
  kind: string;
  title: string;
  errors: { source: string; rows: Html[][] }[];
  unconfirmed: Html[];
}

export interface Findings {
  about_errors: string;
  about_unconfirmed: string;
  columns: string[];
  topics: Topic[];
}
