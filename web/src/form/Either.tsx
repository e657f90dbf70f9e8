import { useRef } from "preact/hooks";
import type { EitherField, Field } from "../catalogue/types";
import type { Value } from "../common/json";
import { plain } from "../common/Markup";
import { blank } from "./blank";
import { emptyLabel, type Item, layoutFor, pick, ScalarInput, Select, shownValue } from "./controls";
import { Contents } from "./FieldView";
import { Row } from "./Row";
import { formOf, inEdition, isScalar, offered } from "./rules";
import { type FieldProps, hasCursor, set, shelve, shelved } from "./slot";
import { text } from "./text";

const FORM = "form:";

function itemsOf(field: EitherField, form: Field, value: Value): Item[] {
  if (form.type === "choice") return offered(form.options, value);
  const unnamed = form.type === "list" ? text.ownList : text.ownValue;
  const label = form.label === field.label ? unnamed : plain(form.label);
  return inEdition(form) ? [{ value: FORM + form.type, label }] : [];
}

/** One list with all options, and an entry for each other form; that form's controls follow it. */
export function Either({ field, slot, label }: FieldProps<EitherField> & { label?: string }) {
  const value = shownValue({ field, slot });
  // A number that is being retyped has no value for a moment, and must keep its control.
  const typedIn = useRef<Field["type"] | undefined>(undefined);
  const retyping = slot.value === undefined && hasCursor(slot.name);
  const emptied = retyping && field.forms.find((form) => form.type === typedIn.current);
  const found = emptied || formOf(field, value);
  const form = found?.type === "choice" ? undefined : found;
  const own = form && isScalar(form) ? form : undefined;
  if (slot.value !== undefined) typedIn.current = own?.type;

  const switchTo = (picked: Value) => {
    if (form) shelve(slot.name, form.type, slot.value);
    const next = field.forms.find((other) => FORM + other.type === picked);
    typedIn.current = undefined;
    if (next) set(slot, shelved(slot.name, next.type) ?? blank({ ...next, default: null }));
    else pick(field, slot, picked);
  };
  const items = field.forms.flatMap((each) => itemsOf(field, each, value));
  const options = items.filter((item) => !String(item.value).startsWith(FORM));
  const default_text = options.find((item) => item.value === field.default)?.label ?? field.default_text;
  const controls = (
    <>
      <Select
        name={own ? `${slot.name}:form` : slot.name}
        label={own ? (label ?? plain(field.label)) : label}
        items={items}
        value={form ? FORM + form.type : value}
        empty={emptyLabel(field, form ? "" : slot.value, "–")}
        onPick={switchTo}
      />
      {own && <ScalarInput field={{ ...own, default_text }} slot={{ ...slot, pinned: true }} label={label} />}
    </>
  );
  if (label) return controls;
  return (
    <>
      <Row field={field} name={slot.name} layout={layoutFor(field, options.length ? options : items)}>
        {controls}
      </Row>
      {form && !own && (
        <div class="nested">
          <Contents field={{ ...form, required: true, default: null }} slot={{ ...slot, value }} />
        </div>
      )}
    </>
  );
}
