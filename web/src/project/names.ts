import { calculatorOf } from "../catalogue";
import { asText, type Json, member } from "../common/json";
import { translated } from "../common/language";
import { project } from "./store";

const text = translated({
  calculation: ["Calculation", "Berekening"],
  untitled: ["Untitled project", "Naamloos project"],
});

export function nameOf(calculation: Json): string {
  return asText(member(calculation, "name")).trim() || calculatorOf(calculation)?.title || text.calculation;
}

export function titleOr(title: string): string {
  return title.trim() || text.untitled;
}

/** The calculation's name, numbered if the project has it already. */
export function freeName(calculation: Json): string {
  const taken = new Set(project.peek().entries.map((entry) => nameOf(entry.calculation)));
  let name = nameOf(calculation);
  const stem = name.replace(/ \(\d+\)$/, "");
  for (let number = 2; taken.has(name); number++) name = `${stem} (${number})`;
  return name;
}
