import { effect, signal } from "@preact/signals";
import { member, type Value } from "../common/json";
import { lang } from "../common/language";
import { loadCatalogue } from "../runtime";
import type { Calculator, Catalogue } from "./types";

/** In the language in use; `undefined` only until the first has arrived. */
export const catalogue = signal<Catalogue | undefined>(undefined);

effect(() => {
  const wanted = lang.value;
  loadCatalogue<Catalogue>(wanted).then((loaded) => {
    if (lang.peek() === wanted || !catalogue.peek()) catalogue.value = loaded;
  });
});

export function calculatorOf(calculation: Value): Calculator | undefined {
  const kind = member(calculation, "kind");
  return catalogue.value?.calculators.find((calculator) => calculator.kind === kind);
}
