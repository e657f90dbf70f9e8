// The warnings of an import stay beside the result for as long as one of its loads does, through undo and redo.
import { useMemo } from "preact/hooks";
import { answer, getAt, type Html, type Json } from "../api";
import { asList, isObject } from "../common/json";
import { Messages } from "./Messages";
import { text } from "./text";

const warningsOfLoad = new WeakMap<object, Html[]>();
const loadsOf = (calculation: Json | undefined) => asList(getAt(calculation, "input.loads")).filter(isObject);

export function remindOf(warnings: Html[], calculations: Json[]): void {
  for (const load of calculations.flatMap(loadsOf)) warningsOfLoad.set(load, warnings);
}

export function remindersOf(calculation: Json | undefined): Html[] {
  const lists = new Set(loadsOf(calculation).map((load) => warningsOfLoad.get(load) ?? null));
  return [...new Set([...lists].flatMap((warnings) => warnings ?? []))];
}

export function Reminders() {
  const calculation = answer.value?.request.calculation;
  const warnings = useMemo(() => remindersOf(calculation), [calculation]);
  if (!warnings.length) return null;
  return (
    <section class="part">
      <h3>{text.reminders}</h3>
      <Messages messages={warnings} testid="table-reminders" />
    </section>
  );
}
