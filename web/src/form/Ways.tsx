// Alternatives: several ways to give the same thing, of which the input holds one.
import { useId, useRef, useState } from "preact/hooks";
import type { Alternatives, Form } from "../catalogue/types";
import { asObject, type JsonObject, member } from "../common/json";
import { type Html, Markup } from "../common/Markup";
import { blank } from "./blank";
import { applies } from "./rules";
import { childName, hasCursor, type Slot, shelve, shelved } from "./slot";
import { text } from "./text";

type Way = Alternatives["ways"][number];

export interface Ways {
  /** The input path of the record. */
  name: string;
  label: Html;
  /** Of all ways together. */
  keys: string[];
  choices: Way[];
  active: Way | undefined;
  /** A way is chosen, but the input holds none of its keys. */
  unfilled: boolean;
  /** Without any of its keys, the wheel would ask for those of the first way. */
  needsKey: boolean;
  choose(way: Way): void;
}

/** A way starts with one key, so that the input itself says which way is taken. */
function opening(way: Way, form: Form, record: JsonObject): JsonObject {
  const fields = form.fields.filter((field) => way.keys.includes(field.key) && applies(field, form, record));
  const required = fields.filter((field) => field.required);
  const started = required.length ? required : fields.slice(0, 1);
  return Object.fromEntries(started.map((field) => [field.key, blank(field)]));
}

function switchWay(form: Form, slot: Slot, all: Way[], to: Way): void {
  const entries = Object.entries(asObject(slot.value));
  for (const way of all) {
    const held = entries.filter(([key]) => way.keys.includes(key));
    if (held.length) shelve(slot.name, way.keys, Object.fromEntries(held));
  }
  const rest = Object.fromEntries(entries.filter(([key]) => !all.some((way) => way.keys.includes(key))));
  const restored = shelved(slot.name, to.keys);
  slot.update(() => ({ ...rest, ...(restored ? asObject(restored) : opening(to, form, rest)) }));
}

export function useWays(form: Form, slot: Slot): Ways[] {
  // While the cursor is in a field that was just emptied, its way must stay open.
  const last = useRef<(number | undefined)[]>([]);
  const [, redraw] = useState({});
  return form.alternatives.map(({ label, required, ways }, index) => {
    const all =
      required || ways.some((way) => !way.keys.length) ? ways : [{ label: text.none, keys: [] }, ...ways];
    const taken = all.find((way) => way.keys.some((key) => member(slot.value, key) !== undefined));
    const usable = (way: Way) =>
      form.fields.some((field) => way.keys.includes(field.key) && applies(field, form, slot.value));
    const choices = all.filter((way) => way === taken || !way.keys.length || usable(way));
    const remembered = all[last.current[index] ?? -1];
    const kept =
      remembered && (required || remembered.keys.some((key) => hasCursor(childName(slot.name, key))));
    const fallback = choices.find((way) => !way.keys.length) ?? choices[0];
    const active = taken ?? (kept && choices.includes(remembered) ? remembered : fallback);
    last.current[index] = active && all.indexOf(active);
    return {
      name: slot.name,
      label,
      keys: ways.flatMap((way) => way.keys),
      choices: choices.length > 1 ? choices : [],
      active,
      unfilled: !taken && !!active?.keys.length,
      needsKey: required && active !== all[0],
      choose(way) {
        last.current[index] = all.indexOf(way);
        switchWay(form, slot, all, way);
        redraw({});
      },
    };
  });
}

export function WaySwitch({ ways }: { ways: Ways }) {
  const group = useId();
  return (
    <fieldset class="block" data-ways={ways.name}>
      <legend>
        <Markup html={ways.label} />
      </legend>
      <div class="segments">
        {ways.choices.map((way) => (
          <label key={way.keys.join()}>
            <input
              type="radio"
              name={`way:${group}`}
              value={way.keys.join(" ")}
              checked={way === ways.active}
              onChange={() => ways.choose(way)}
            />
            {way.label}
          </label>
        ))}
      </div>
    </fieldset>
  );
}
