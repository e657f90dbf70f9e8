// Finds the field that each of the wheel's errors stands beside.
import { computed } from "@preact/signals";
import { calculatorOf } from "../catalogue";
import type { Calculator, Field } from "../catalogue/types";
import { isObject, type Json, member, type Value } from "../common/json";
import { type Html, plain } from "../common/Markup";
import { answer } from "../result/answer";
import type { InputError } from "../result/types";
import { formOf, membersOf } from "./rules";
import { text } from "./text";

export interface PlacedError {
  /** The name of the field itself, or else of the nearest one around it. */
  name: string;
  /** The labels that lead there. */
  trail: string[];
  message: Html;
}

type Place = Omit<PlacedError, "message">;

function inner(field: Field | undefined, fields: Field[], value: Value, key: string) {
  const form = field?.type === "either" ? formOf(field, value) : field;
  if (form?.type !== "list") {
    const found = fields.find((candidate) => candidate.key === key);
    return found && { field: found, label: plain(found.label) };
  }
  if (member(value, key) === undefined) return undefined;
  return { field: form.item, label: plain(form.names[Number(key)]) || text.row(Number(key) + 1) };
}

function walk(keys: string[], topFields: Field[], top: Value): Place {
  let [field, fields, value]: [Field | undefined, Field[], Value] = [undefined, topFields, top];
  const trail: string[] = [];
  for (const [depth, key] of keys.entries()) {
    const next: ReturnType<typeof inner> = inner(field, fields, value, key);
    if (!next) {
      const isTag = field?.type === "variant" && field.by === key;
      const stray = !isTag && isObject(value) && member(value, keys.slice(depth).join(".")) !== undefined;
      return { name: keys.slice(0, stray ? undefined : depth).join("."), trail };
    }
    trail.push(next.label);
    field = next.field;
    value = member(value, key) ?? field.default;
    fields = isObject(value) ? membersOf(field, value) : [];
  }
  return { name: keys.join("."), trail };
}

function place({ field: path }: InputError, calculation: Json, calculator: Calculator | undefined): Place {
  if (!calculator) return { name: "", trail: [] };
  const keys = path.split(".");
  const inInput = walk(keys, calculator.form.fields, member(calculation, "input"));
  if (inInput.name) return inInput;
  if (path === "code" || path === "annex") return { name: path, trail: [text[path]] };
  if (keys[0] === "parameters") {
    const { name, trail } = walk(keys.slice(1), calculator.parameters, member(calculation, "parameters"));
    return { name: name ? `parameters.${name}` : "parameters", trail };
  }
  return { name: member(calculation, path) === undefined ? "" : path, trail: [] };
}

const NONE: PlacedError[] = [];

/** The errors of the latest answer. They stay while the next is awaited, so that the form keeps still. */
export const errors = computed(() => {
  const { request, result } = answer.value ?? {};
  if (!request || !result?.errors) return NONE;
  const calculator = calculatorOf(request.calculation);
  return result.errors.map((error) => ({
    ...place(error, request.calculation, calculator),
    message: error.message,
  }));
});

export function errorsAt(name: string): PlacedError[] {
  return errors.value.filter((error) => error.name === name);
}

export function errorsWithin(name: string): PlacedError[] {
  return errors.value.filter((error) => error.name === name || error.name.startsWith(`${name}.`));
}

/** Brings a field into view and puts the cursor in it. */
export function reveal(name: string): void {
  const quoted = CSS.escape(name);
  const form = document.getElementById("form");
  const target =
    form?.querySelector<HTMLElement>(`[name="${quoted}"]`) ??
    form?.querySelector<HTMLElement>(`[id="error-${quoted}"]`);
  for (let fold = target?.closest("details"); fold; fold = fold.parentElement?.closest("details")) {
    fold.open = true;
  }
  (target ?? form)?.scrollIntoView({ block: "center" });
  target?.focus({ preventScroll: true });
}
