// Which fields apply. This mirrors how the wheel reads a record, in core/inputs/records.py.
import { computed } from "@preact/signals";
import { calculatorOf, catalogue } from "../catalogue";
import type { Condition, EitherField, Field, Form, Option, VariantField } from "../catalogue/types";
import { asText, isObject, member, type Value } from "../common/json";
import { current } from "../project/store";

const calculation = computed(() => current.value?.calculation);
const chosenCode = computed(() => member(calculation.value, "code") ?? "ec2-2004");

/** The edition and the annex in force: the second generation has no annexes. */
export const code = computed(() =>
  calculatorOf(calculation.value)?.follows_code === false ? "ec2-2004" : asText(chosenCode.value),
);
export const annex = computed(() => {
  const edition = catalogue.value?.codes.find(({ value }) => value === code.value);
  return edition?.second_generation ? "EN" : asText(member(calculation.value, "annex") ?? "EN");
});

export function inEdition({ codes }: { codes: string[] | null }): boolean {
  return !codes || codes.includes(code.value);
}

export function offered<T extends Option>(options: T[], value?: Value): T[] {
  return options.filter((option) => option.value === value || (!option.hidden && inEdition(option)));
}

export function variantOf(field: VariantField, value: Value) {
  return field.variants.find((variant) => variant.value === member(value, field.by));
}

function takes(field: Field, value: Value): boolean {
  switch (field.type) {
    case "choice":
      return field.options.some((option) => option.value === value);
    case "choices":
      return Array.isArray(value) || typeof value === "string";
    case "number":
      return typeof value === "number" || typeof value === "string";
    case "text":
      return typeof value === "string";
    case "flag":
      return typeof value === "boolean";
    case "list":
      return Array.isArray(value);
    default:
      return isObject(value);
  }
}

/** The form that holds this value. Text that is no option counts as a half-typed number. */
export function formOf(field: EitherField, value: Value): Field | undefined {
  const fitting = field.forms.filter((form) => takes(form, value));
  const isOption = fitting.find((form) => form.type === "choice" && typeof value === "string");
  return isOption ?? fitting.find((form) => form.type !== "choice") ?? fitting[0];
}

/** The fields inside this one, for this value. */
export function membersOf(field: Field | undefined, value: Value): Field[] {
  if (field?.type === "record") return field.fields;
  if (field?.type === "variant") return variantOf(field, value)?.fields ?? [];
  return field?.type === "either" ? membersOf(formOf(field, value), value) : [];
}

/** Whether the edition ignores the value, and takes the default. */
function givesWay(field: Field, value: Value): boolean {
  const lacking = field.type === "choice" && field.options.some((it) => it.value === value && !inEdition(it));
  return lacking || !inEdition(field);
}

function lookUp(path: string, form: Form, record: Value): { value: Value; given: boolean } {
  if (path === "@annex") return { value: annex.value, given: true };
  const fromRoot = path.startsWith("/");
  let fields = fromRoot ? (calculatorOf(calculation.value)?.form.fields ?? []) : form.fields;
  let value = fromRoot ? member(calculation.value, "input") : record;
  let given = true;
  for (const key of path.replace(/^\//, "").split(".")) {
    const field = fields.find((candidate) => candidate.key === key);
    const entered = isObject(value) ? member(value, key) : undefined;
    const own = field && givesWay(field, entered) ? undefined : entered;
    given &&= own !== undefined;
    value = own === undefined ? (field?.default ?? null) : own;
    fields = membersOf(field, value);
  }
  return { value, given };
}

function holds({ test, paths, values }: Condition, form: Form, record: Value): boolean {
  const found = paths.map((path) => lookUp(path, form, record));
  if (test === "equals") return values.some((value) => value === found[0]?.value);
  return found.some(({ given }) => given) === (test === "given");
}

/** Whether a field of this record is used, under the edition and the other values. */
export function applies(field: Field, form: Form, record: Value): boolean {
  return inEdition(field) && field.when.every((condition) => holds(condition, form, record));
}

/** Whether a value is worth showing: it is there, and says more than the default does. */
export function differsFromDefault(field: Field, value: Value): boolean {
  const single = field.type === "choices" && Array.isArray(value) && value.length === 1 ? value[0] : value;
  if (single === undefined || (single === field.default && single !== null)) return false;
  return field.default === null || JSON.stringify(value) !== JSON.stringify(field.default);
}

/** Whether a field fits in one cell of a table. */
export function isScalar(field: Field): boolean {
  if (field.type === "either") return field.forms.every(isScalar);
  return ["number", "flag", "text", "choice"].includes(field.type);
}
