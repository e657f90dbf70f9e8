import { once, text } from "./assets";
import { Failure } from "./failure";
import { fail } from "./python";
import { reached } from "./status";
import type { Lang } from "./text";

const load = once<Lang, unknown>(async (lang) => {
  for (;;) {
    try {
      return JSON.parse(await text(`catalogue-${lang}`));
    } catch (error) {
      fail(Failure.from(error, "damaged"));
      await reached("loading");
    }
  }
});

/**
 * The description of all calculators and their forms, which needs no Python. It never rejects: without it
 * the start has failed, and it resolves after a retry that succeeds.
 */
export function loadCatalogue<T>(lang: Lang): Promise<T> {
  return load(lang) as Promise<T>;
}
