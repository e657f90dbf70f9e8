// The columns of a calculator's loads, as the preview and the results show them.
import { calculatorOf, type Field, type Json, lang, Markup, showNumber } from "../api";

export function loadFields(calculation: Json): Field[] {
  const loads = calculatorOf(calculation)?.form.fields.find((field) => field.key === "loads");
  return loads?.type === "list" && loads.item.type === "record" ? loads.item.fields : [];
}

export function FieldHeading({ field }: { field: Field }) {
  return (
    <>
      {field.symbol ? <Markup class="symbol" html={field.symbol} /> : <Markup html={field.label} />}
      {field.type === "number" && field.unit && <span class="unit"> {field.unit}</span>}
    </>
  );
}

export function showValue(field: Field, given: Json | undefined): string {
  const value = given ?? field.default;
  if (field.type === "choice")
    return field.options.find((option) => option.value === value)?.label ?? String(value ?? "");
  if (typeof value !== "number") return typeof value === "string" ? value : "";
  return showNumber(Number(value.toPrecision(7))).replace("-", "−");
}

/** Orders names as people do: 2 before 10. */
export function nameOrder(): (a: string, b: string) => number {
  return new Intl.Collator(lang.value, { numeric: true }).compare;
}
