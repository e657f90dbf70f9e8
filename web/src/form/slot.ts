import type { Field } from "../catalogue/types";
import { asList, asObject, member, type Value, withMember } from "../common/json";
import { current } from "../project/store";

/** A place in the calculation, with its value and the way to change it. */
export interface Slot {
  /** The input path, which is also the control's `name`. */
  name: string;
  value: Value;
  /** `typedIn` names the control if the change is a keystroke, so that a word is undone as one. */
  update(change: (value: Value) => Value, typedIn?: string): void;
  /** The value must stay in the input even if it is the default: it fills a row, or marks a way. */
  pinned?: boolean;
}

export interface FieldProps<F extends Field = Field> {
  field: F;
  slot: Slot;
}

export function set(slot: Slot, value: Value): void {
  slot.update(() => value);
}

export function hasCursor(name: string): boolean {
  return document.activeElement?.getAttribute("name") === name;
}

export function childName(parent: string, key: string | number): string {
  return parent ? `${parent}.${key}` : String(key);
}

export function keySlot(parent: Slot, key: string, pinned = false): Slot {
  return {
    name: childName(parent.name, key),
    value: member(asObject(parent.value), key),
    update: (change, typedIn) =>
      parent.update((record) => withMember(record, key, change(member(asObject(record), key))), typedIn),
    pinned,
  };
}

/** An emptied item stays in its list as an empty text, which the wheel refuses. */
export function itemSlot(parent: Slot, index: number): Slot {
  const put = (list: Value, change: (value: Value) => Value) => {
    const items = [...asList(list)];
    while (items.length <= index) items.push("");
    items[index] = change(items[index]) ?? "";
    return items;
  };
  return {
    name: childName(parent.name, index),
    value: asList(parent.value)[index],
    update: (change, typedIn) => parent.update((list) => put(list, change), typedIn),
    pinned: true,
  };
}

/** Shows the default while there is no value, starts edits from it, and leaves an empty default out. */
export function withDefault(slot: Slot, fallback: Value): Slot {
  if (fallback === null || fallback === undefined) return slot;
  const isEmpty = (value: Value) => typeof value === "object" && !!value && !Object.keys(value).length;
  const tidy = (value: Value) => (!slot.pinned && isEmpty(fallback) && isEmpty(value) ? undefined : value);
  return {
    ...slot,
    value: slot.value === undefined ? fallback : slot.value,
    update: (change, typedIn) => slot.update((value) => tidy(change(value ?? fallback)), typedIn),
  };
}

// What stood in a shape, way or record that was switched off, for when it is switched on again.
const shelf = new Map<string, Value>();
const shelfKey = (name: string, tag: unknown) => JSON.stringify([current.peek()?.id, name, tag]);

export function shelve(name: string, tag: unknown, value: Value): void {
  if (value !== undefined) shelf.set(shelfKey(name, tag), value);
}

export function shelved(name: string, tag: unknown): Value {
  return shelf.get(shelfKey(name, tag));
}
