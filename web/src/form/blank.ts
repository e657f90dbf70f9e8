// What a field starts as when the user adds it. No figure is made up: required numbers stay empty.
import type { Field, Form, Option } from "../catalogue/types";
import type { Json, JsonObject } from "../common/json";
import { applies, offered } from "./rules";

export function blank(field: Field): Json {
  if (field.default !== null) return field.default;
  switch (field.type) {
    case "flag":
      return false;
    case "choice":
    case "choices":
      return offered(field.options)[0]?.value ?? "";
    case "record":
      return blankRecord(field);
    case "variant": {
      const first = offered(field.variants)[0];
      return first ? blankVariant(field.by, first) : {};
    }
    case "list":
      return Array.from({ length: Math.max(1, field.least) }, () => blank(field.item));
    case "either":
      return field.forms[0] ? blank(field.forms[0]) : "";
    default:
      return "";
  }
}

export function blankVariant(by: string, variant: Option & Form): JsonObject {
  return { [by]: variant.value, ...blankRecord(variant) };
}

function blankRecord(form: Form): JsonObject {
  const notTaken = form.alternatives.flatMap(({ ways, required }) =>
    ways.slice(required ? 1 : 0).flatMap((way) => way.keys),
  );
  const record: JsonObject = {};
  for (const field of form.fields) {
    const needed = field.required && !notTaken.includes(field.key) && applies(field, form, record);
    if (needed && blank(field) !== "") record[field.key] = blank(field);
  }
  return record;
}
