import { useRef, useState } from "preact/hooks";
import type { NumberField } from "../catalogue/types";
import { excerpt, type Value } from "../common/json";
import { looksLikeThousands, parseNumber, showNumber } from "../common/numbers";
import { controlAttributes } from "./Row";
import type { FieldProps } from "./slot";
import { text } from "./text";

/** What does not parse goes into the input as it is, so that it is stored and the wheel refuses it. */
function read(typed: string): Value {
  return typed.trim() ? (parseNumber(typed) ?? typed) : undefined;
}

function written(value: Value): string {
  if (typeof value === "number") return showNumber(value);
  // A number that a file holds as text keeps its quotes, or its refusal would make no sense.
  return typeof value === "string" && parseNumber(value) === undefined ? value : excerpt(value);
}

const isWordy = (field: NumberField) => (field.default_text?.length ?? 0) > 7;

function placeholderOf(field: NumberField, inCell: boolean): string {
  if (field.default_text) return inCell && isWordy(field) ? text.auto : field.default_text;
  if (typeof field.default === "number")
    return showNumber(Number(field.default.toPrecision(field.default < 1 ? 4 : 6)));
  return field.required || inCell ? "" : text.optional;
}

/** With a `label` it is a cell of a table, whose heading has the unit. */
export function NumberInput({ field, slot, label }: FieldProps<NumberField> & { label?: string }) {
  const element = useRef<HTMLInputElement>(null);
  const [typed, setTyped] = useState<string>();
  const stillTyped = typed !== undefined && (read(typed) ?? "") === (slot.value ?? "");
  const shown = stillTyped ? typed : written(slot.value);
  const type = (now: string) => {
    setTyped(now);
    slot.update(() => read(now), slot.name);
  };
  const flipSign = () => {
    type(/^\s*[-−–]/.test(shown) ? shown.trim().slice(1) : `-${shown}`);
    element.current?.focus();
  };
  return (
    <>
      <span class={isWordy(field) ? "number wordy" : "number"}>
        <input
          ref={element}
          {...controlAttributes(slot.name, label)}
          inputMode="decimal"
          autocomplete="off"
          spellcheck={false}
          aria-required={field.required || undefined}
          placeholder={placeholderOf(field, !!label)}
          title={field.default_text ? `${text.ifEmpty}: ${field.default_text}` : undefined}
          value={shown}
          onInput={(event) => type(event.currentTarget.value)}
        />
        {!label && <span class="unit">{field.unit}</span>}
        {field.min < 0 && (
          // A phone's decimal keypad has no minus.
          <button
            type="button"
            class="sign"
            tabIndex={-1}
            aria-label={text.flipSign}
            onMouseDown={(event) => event.preventDefault()}
            onClick={flipSign}
          >
            ±
          </button>
        )}
      </span>
      {stillTyped && looksLikeThousands(typed) && (
        <span class="read-as" role="status">
          {(label ? text.readAsBriefly : text.readAs)(written(slot.value), typed.replace(/[.,]/, ""))}
        </span>
      )}
    </>
  );
}
