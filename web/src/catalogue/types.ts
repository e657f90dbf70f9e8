// What the wheel says about its calculators. `Html` is markup; every `string` is plain text.
import type { Json, JsonObject } from "../common/json";
import type { Html } from "../common/Markup";

export interface Condition {
  test: "equals" | "given" | "absent";
  paths: string[];
  values: Json[];
}

export interface Option {
  value: string | number;
  label: string;
  codes: string[] | null;
  hidden: boolean;
}

interface Common {
  key: string;
  label: Html;
  symbol: Html | null;
  help: Html | null;
  required: boolean;
  default: Json;
  default_text: string | null;
  codes: string[] | null;
  when: Condition[];
  folded: boolean;
}

export interface Group {
  label: Html;
  keys: string[];
  folded: boolean;
}

export interface Alternatives {
  label: Html;
  required: boolean;
  ways: { label: string; keys: string[] }[];
}

export interface Form {
  fields: Field[];
  groups: Group[];
  alternatives: Alternatives[];
}

export interface NumberField extends Common {
  type: "number";
  unit: string;
  min: number;
  max: number;
  whole: boolean;
  action: boolean;
}
export interface FlagField extends Common {
  type: "flag";
}
export interface TextField extends Common {
  type: "text";
}
export interface ChoiceField extends Common {
  type: "choice" | "choices";
  options: Option[];
}
export interface RecordField extends Common, Form {
  type: "record";
}
export interface VariantField extends Common {
  type: "variant";
  by: string;
  variants: (Option & Form)[];
}
export interface ListField extends Common {
  type: "list";
  item: Field;
  least: number;
  most: number;
  names: Html[];
}
export interface EitherField extends Common {
  type: "either";
  forms: Field[];
}

export type Field =
  NumberField | FlagField | TextField | ChoiceField | RecordField | VariantField | ListField | EitherField;

export interface Parameter extends NumberField {
  /** By code, then by annex. */
  defaults: Record<string, Record<string, number | null>>;
  presets: number[];
}

export interface Quantity {
  name: string;
  symbol: Html;
  label: Html;
  unit: string;
}

export interface Calculator {
  kind: string;
  title: string;
  summary: Html;
  category: string;
  codes: string[];
  follows_code?: boolean;
  form: Form;
  parameters: Parameter[];
  checks: { name: string; label: Html; group: string }[];
  values: Quantity[];
  examples: JsonObject[];
}

export interface Named {
  value: string;
  label: string;
}

export interface Catalogue {
  version: string;
  codes: (Named & { second_generation: boolean })[];
  annexes: Named[];
  categories: Named[];
  calculators: Calculator[];
  projects?: JsonObject[];
}
