import { useId } from "preact/hooks";
import { parseNumber, showNumber } from "../api";
import { text } from "./text";
import type { Option, Variable } from "./types";

const POINTS = 50;

interface Control {
  label: string;
  name: string;
  value: string;
  onChange(value: string): void;
}

export function Select({ label, name, value, options, onChange }: Control & { options: Option[] }) {
  const id = useId();
  const within = (group: string | undefined) =>
    options
      .filter((option) => option.group === group)
      .map((option) => (
        <option key={option.value} value={option.value} selected={option.value === value}>
          {option.label}
        </option>
      ));
  return (
    <div class="study-control choice">
      <label for={id}>{label}</label>
      <select id={id} data-control={name} onChange={(event) => onChange(event.currentTarget.value)}>
        {[...new Set(options.map(({ group }) => group))].map((group) =>
          group ? (
            <optgroup key={group} label={group}>
              {within(group)}
            </optgroup>
          ) : (
            within(group)
          ),
        )}
      </select>
    </div>
  );
}

export function NumberBox({ label, name, value, onChange, of }: Control & { of?: Variable }) {
  const id = useId();
  return (
    <div class="study-control">
      <label for={id}>
        {label} {of?.unit && <span class="unit">({of.unit})</span>}
      </label>
      <input
        id={id}
        data-control={name}
        // A phone's decimal keypad has no minus.
        inputMode={of?.signed ? "text" : "decimal"}
        autocomplete="off"
        value={value}
        onInput={(event) => onChange(event.currentTarget.value)}
      />
    </div>
  );
}

/** What the user chose and typed for the x axis. The variable's own range stands in for the rest. */
export interface Range {
  path?: string;
  from?: string;
  to?: string;
  count?: string;
}

/** What does not parse goes to the wheel as it is, to be refused there. */
export const numberIn = (typed: string) => parseNumber(typed) ?? typed;

/** The variable in use, its range as shown, and the `varied` argument of the worker's operations. */
export function resolve(range: Range, variables: Variable[], usual?: string) {
  const picked = variables.find(({ path }) => path === (range.path ?? usual));
  const variable = picked ?? variables[0];
  if (!variable) return undefined;
  const typed = picked ? range : {};
  const from = typed.from ?? showNumber(variable.span[0]);
  const to = typed.to ?? showNumber(variable.span[1]);
  const count = range.count ?? String(POINTS);
  const varied = { path: variable.path, span: [numberIn(from), numberIn(to)], count: numberIn(count) };
  return { variable, shown: { from, to, count }, varied };
}

interface RangeProps {
  axis: NonNullable<ReturnType<typeof resolve>>;
  variables: Variable[];
  onChange(range: Range): void;
}

export function RangeControls({ axis: { variable, shown }, variables, onChange }: RangeProps) {
  const control = (name: "from" | "to" | "count", label: string) => ({
    label,
    name,
    value: shown[name],
    onChange: (value: string) => onChange({ ...shown, path: variable.path, [name]: value }),
  });
  const classes = variable.classes.map((label, index) => ({ value: String(index), label }));
  return (
    <>
      <Select
        label={text.vary}
        name="vary"
        value={variable.path}
        options={variables.map(({ path, label, group }) => ({ value: path, label, group }))}
        onChange={(path) => onChange({ path, count: shown.count })}
      />
      {classes.length ? (
        <div class="study-range">
          <Select {...control("from", text.from)} options={classes} />
          <Select {...control("to", text.to)} options={classes} />
        </div>
      ) : (
        <div class="study-range">
          <NumberBox {...control("from", text.from)} of={variable} />
          <NumberBox {...control("to", text.to)} of={variable} />
          <NumberBox {...control("count", text.points)} />
        </div>
      )}
    </>
  );
}
