// The controls for one value. With a `label` they stand in a table; without, in a `Row`.
import type { Field, FlagField, TextField } from "../catalogue/types";
import { asText, excerpt, type Json, type Value } from "../common/json";
import { NumberInput } from "./NumberInput";
import { controlAttributes, type Layout } from "./Row";
import { offered } from "./rules";
import { type FieldProps, type Slot, set } from "./slot";
import { text } from "./text";

type Props<F extends Field> = FieldProps<F> & { label?: string };

export interface Item {
  value: Json;
  label: string;
}

/** The most letters of an option that fit beside its label. */
const FITTING = { phone: 13, laptop: 23 };
const UNKNOWN = "?";

export function longestOption(field: Field, items: Item[]): number {
  return Math.max(field.default_text?.length ?? 0, ...items.map((item) => item.label.length));
}

export function layoutFor(field: Field, items: Item[]): Layout {
  const letters = longestOption(field, items);
  return letters > FITTING.laptop ? "under" : letters > FITTING.phone ? "roomy" : "beside";
}

/** What an empty choice is called, or nothing if the field always has a value. */
export function emptyLabel(field: Field, value: Value, otherwise: string): string | undefined {
  if (field.required) return value === undefined ? text.choose : undefined;
  return field.default === null ? (field.default_text ?? otherwise) : undefined;
}

interface SelectProps {
  name: string;
  label?: string;
  items: Item[];
  value: Value;
  empty?: string;
  onPick: (value: Value) => void;
}

/** A value that is none of the items is shown as it is, and stays until another is picked. */
export function Select({ name, label, items, value, empty, onPick }: SelectProps) {
  const known = value === undefined || items.some((item) => item.value === value);
  return (
    <select
      {...controlAttributes(name, label)}
      value={known ? String(value ?? "") : UNKNOWN}
      onChange={({ currentTarget }) =>
        onPick(items.find((item) => String(item.value) === currentTarget.value)?.value)
      }
    >
      {!known && (
        <option value={UNKNOWN} disabled>
          {excerpt(value, 30)}
        </option>
      )}
      {empty !== undefined && <option value="">{empty}</option>}
      {items.map((item) => (
        <option key={item.value} value={String(item.value)}>
          {item.label}
        </option>
      ))}
    </select>
  );
}

/** Choosing the default leaves the key out, so that it cannot count as given. */
export function pick(field: Field, slot: Slot, value: Value): void {
  set(slot, value === field.default && !slot.pinned ? undefined : value);
}

export function shownValue({ field, slot }: FieldProps): Value {
  return slot.value === undefined ? (field.default ?? undefined) : slot.value;
}

function ItemSelect({ field, slot, label, items, none }: Props<Field> & { items: Item[]; none: string }) {
  return (
    <Select
      name={slot.name}
      label={label}
      items={items}
      value={shownValue({ field, slot })}
      empty={emptyLabel(field, slot.value, none)}
      onPick={(value) => pick(field, slot, value)}
    />
  );
}

export function isTickBox(props: FieldProps): boolean {
  return (
    props.field.type === "flag" && props.field.default !== null && typeof shownValue(props) === "boolean"
  );
}

function FlagInput(props: Props<FlagField>) {
  const { field, slot, label } = props;
  if (!isTickBox(props)) {
    const items = [true, false].map((value) => ({ value, label: value ? text.yes : text.no }));
    return <ItemSelect {...props} items={items} none={text.automatic} />;
  }
  return (
    <input
      type="checkbox"
      {...controlAttributes(slot.name, label)}
      checked={shownValue(props) === true}
      onChange={(event) => pick(field, slot, event.currentTarget.checked)}
    />
  );
}

function TextInput({ field, slot, label }: Props<TextField>) {
  return (
    <input
      {...controlAttributes(slot.name, label)}
      autocomplete="off"
      placeholder={field.default_text ?? asText(field.default)}
      value={typeof slot.value === "string" ? slot.value : excerpt(slot.value)}
      onInput={({ currentTarget: { value } }) => slot.update(() => value || undefined, slot.name)}
    />
  );
}

export function ScalarInput({ field, ...rest }: Props<Field>) {
  if (field.type === "number") return <NumberInput field={field} {...rest} />;
  if (field.type === "flag") return <FlagInput field={field} {...rest} />;
  if (field.type === "text") return <TextInput field={field} {...rest} />;
  if (field.type !== "choice") return null;
  const items = offered(field.options, shownValue({ field, ...rest }));
  return <ItemSelect field={field} {...rest} items={items} none="–" />;
}
