import type { Field, RecordField, VariantField } from "../catalogue/types";
import { asObject, isObject, member, type Value } from "../common/json";
import { plain } from "../common/Markup";
import { blank, blankVariant } from "./blank";
import { Choices } from "./Choices";
import { emptyLabel, isTickBox, layoutFor, ScalarInput, Select } from "./controls";
import { Either } from "./Either";
import { List } from "./List";
import { RecordView } from "./RecordView";
import { controlAttributes, Errors, Help, Label, Row, Stray } from "./Row";
import { offered, variantOf } from "./rules";
import { childName, type FieldProps, set, shelve, shelved, withDefault } from "./slot";
import { text } from "./text";

export function hasWrongType({ field, slot: { value } }: FieldProps): boolean {
  if (value === undefined) return false;
  if (field.type === "list") return !Array.isArray(value);
  return (field.type === "record" || field.type === "variant") && !isObject(value);
}

export function WrongType({ field, slot }: FieldProps) {
  return <Stray slot={slot} label={plain(field.label)} onReset={() => set(slot, blank(field))} />;
}

/** Any field, with its label. `bare` leaves out a heading that would repeat the one above it. */
export function FieldView({ field, slot, bare }: FieldProps & { bare?: boolean }) {
  if (hasWrongType({ field, slot })) return <WrongType field={field} slot={slot} />;
  if (field.type === "either") return <Either field={field} slot={slot} />;
  if (field.type === "variant") return <Variant field={field} slot={slot} />;
  if (field.type === "choices") return <Choices field={field} slot={slot} />;
  if (field.type === "record" && !field.required && field.default === null && !slot.pinned) {
    return <OptionalRecord field={field} slot={slot} />;
  }
  if (field.type === "record" || field.type === "list") {
    return (
      <fieldset class="block">
        <legend class={bare ? "visually-hidden" : undefined}>
          <Label field={field} />
        </legend>
        <Help field={field} name={slot.name} />
        <Errors name={slot.name} />
        <div class={bare || field.type === "list" ? undefined : "nested"}>
          <Contents field={field} slot={slot} />
        </div>
      </fieldset>
    );
  }
  return (
    <Row field={field} name={slot.name} layout={layoutOf({ field, slot })}>
      <ScalarInput field={field} slot={slot} />
    </Row>
  );
}

function layoutOf({ field, slot }: FieldProps) {
  if (isTickBox({ field, slot })) return "tick";
  if (field.type === "flag") return layoutFor(field, []);
  return field.type === "choice" ? layoutFor(field, offered(field.options)) : "beside";
}

/** What is inside a field, without its own label. */
export function Contents({ field, slot }: FieldProps<Field>) {
  const filled = withDefault(slot, field.default);
  if (field.type === "record") return <RecordView form={field} slot={filled} />;
  if (field.type === "list") return <List field={field} slot={filled} />;
  return <FieldView field={field} slot={slot} bare />;
}

function OptionalRecord({ field, slot }: FieldProps<RecordField>) {
  const present = slot.value !== undefined;
  const toggle = () => {
    shelve(slot.name, "on", slot.value);
    set(slot, present ? undefined : (shelved(slot.name, "on") ?? blank(field)));
  };
  return (
    <>
      <Row field={field} name={slot.name} layout="tick">
        <input type="checkbox" {...controlAttributes(slot.name)} checked={present} onChange={toggle} />
      </Row>
      {present && (
        <div class="nested">
          <RecordView form={field} slot={slot} />
        </div>
      )}
    </>
  );
}

/** The list of shapes or layouts. Values that two of them share are carried over. */
export function VariantSelect({ field, slot, label }: FieldProps<VariantField> & { label?: string }) {
  const tag = member(slot.value, field.by);
  const switchTo = (picked: Value) => {
    shelve(slot.name, tag, slot.value);
    const next = field.variants.find((variant) => variant.value === picked);
    if (!next) return set(slot, undefined);
    const shared = Object.entries(asObject(slot.value)).filter(([key]) =>
      next.fields.some((each) => each.key === key),
    );
    set(
      slot,
      shelved(slot.name, picked) ?? { ...blankVariant(field.by, next), ...Object.fromEntries(shared) },
    );
  };
  return (
    <Select
      name={childName(slot.name, field.by)}
      label={label}
      items={offered(field.variants, tag)}
      value={tag}
      empty={tag === undefined && slot.value ? text.choose : emptyLabel(field, slot.value, text.none)}
      onPick={switchTo}
    />
  );
}

export function VariantFields({ field, slot }: FieldProps<VariantField>) {
  const variant = variantOf(field, slot.value);
  return (
    <>
      <Errors name={slot.name} />
      {variant && <RecordView key={variant.value} form={variant} slot={slot} tag={field.by} />}
    </>
  );
}

function Variant({ field, slot }: FieldProps<VariantField>) {
  const filled = withDefault(slot, field.default);
  return (
    <>
      <Row
        field={field}
        name={childName(slot.name, field.by)}
        layout={layoutFor(field, offered(field.variants))}
      >
        <VariantSelect field={field} slot={filled} />
      </Row>
      <div class="nested">
        <VariantFields field={field} slot={filled} />
      </div>
    </>
  );
}
