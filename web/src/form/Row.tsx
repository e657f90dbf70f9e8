import type { ComponentChildren } from "preact";
import type { Field } from "../catalogue/types";
import { Icon } from "../common/Icon";
import { excerpt } from "../common/json";
import { Markup, plain } from "../common/Markup";
import { errorsAt } from "./errors";
import { type Slot, set } from "./slot";
import { text } from "./text";

/** The longest help that fits under the label, beside the control. */
const BRIEF_HELP = { phone: 40, laptop: 100 };

export function controlId(name: string): string {
  return `field-${name}`;
}

/** The attributes that tie a control to its label, help and error. `label` is for one without a `Row`. */
export function controlAttributes(name: string, label?: string) {
  const faulty = errorsAt(name).length > 0;
  return {
    name,
    id: controlId(name),
    "aria-label": label,
    "aria-invalid": faulty || undefined,
    "aria-describedby": faulty ? `error-${name}` : label ? undefined : `help-${name}`,
  };
}

export function Errors({ name, prefix }: { name: string; prefix?: string }) {
  const found = errorsAt(name);
  if (!found.length) return null;
  return (
    <p class="field-error" id={`error-${name}`} data-error={name}>
      <Icon name="warning" />
      <span>
        {prefix && `${prefix}: `}
        {found.map(({ message }) => (
          <Markup key={message} html={message} />
        ))}
      </span>
    </p>
  );
}

export function Label({ field }: { field: Field }) {
  return (
    <>
      <Markup html={field.label} />
      {field.symbol !== field.label && <Markup class="symbol" html={field.symbol} />}
      {field.type === "list" && field.item.type === "number" && field.item.unit && (
        <span class="unit"> ({field.item.unit})</span>
      )}
    </>
  );
}

/** What an empty box stands for, if that is too long to show in it. */
function longDefault({ type, default_text }: Field): string | undefined {
  const boxed = type === "number" || type === "list";
  return boxed && default_text && (type === "list" || default_text.length > 20) ? default_text : undefined;
}

export function Help({ field, name }: { field: Field; name: string }) {
  return (
    <p class="field-help" id={`help-${name}`}>
      <Markup html={field.help} />
      {longDefault(field) && ` ${text.ifEmpty}: ${longDefault(field)}.`}
    </p>
  );
}

/** Where a control stands: beside its label, under it, under it on a phone only, or before it. */
export type Layout = "beside" | "under" | "roomy" | "tick";

interface RowProps {
  field: Field;
  name: string;
  layout?: Layout;
  children: ComponentChildren;
}

/** A control with its label, help and error. */
export function Row({ field, name, layout = "beside", children }: RowProps) {
  const letters =
    layout === "under" || layout === "tick" || longDefault(field) ? 0 : plain(field.help).length;
  const fit = letters > BRIEF_HELP.laptop ? "" : letters > BRIEF_HELP.phone ? "brief-on-laptop" : "brief";
  return (
    <div class={`field ${layout} ${letters ? fit : ""}`}>
      <label for={controlId(name)}>
        <Label field={field} />
      </label>
      <div class="control">{children}</div>
      <Help field={field} name={name} />
      <Errors name={name} />
    </div>
  );
}

/** A value that no control can show: an unknown key, or one of the wrong type. It stays until removed. */
export function Stray({ slot, label, onReset }: { slot: Slot; label: string; onReset?: () => void }) {
  return (
    <div class="stray">
      <code>
        {label.slice(0, 80)}: {excerpt(slot.value)}
      </code>
      <button type="button" class="button" onClick={onReset ?? (() => set(slot, undefined))}>
        {onReset ? text.startOver : text.remove}
      </button>
      <Errors name={slot.name} />
    </div>
  );
}
