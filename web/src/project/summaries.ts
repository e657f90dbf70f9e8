// The verdicts in the list. They are worked out in short batches, which give way to the calculation in view.
import { effect, signal } from "@preact/signals";
import type { Json } from "../common/json";
import { answer, hasManyRows, sameApartFromName, stateOf, stopped, upToDate } from "../result/answer";
import type { State, Verdict } from "../result/types";
import { call, isAbort } from "../runtime";
import { current, type Entry, project } from "./store";

export interface Summary {
  state: State;
  verdict?: Verdict | null;
}

/** A key that arrives during a batch waits about this long. */
const BATCH_MS = 50;
const LARGEST_BATCH = 25;

const known = signal(new Map<number, { calculation: Json; summary: Summary }>());
let batchSize = 2;

/** The latest verdict of an entry. It belongs to an earlier input unless `fresh`. */
export function summaryOf({ id, calculation }: Entry): { summary?: Summary; fresh: boolean } {
  const found = known.value.get(id);
  return { summary: found?.summary, fresh: !!found && sameApartFromName(found.calculation, calculation) };
}

function record(entries: Entry[], summaries: Summary[]): void {
  const open = new Set(project.peek().entries.map(({ id }) => id));
  const next = new Map([...known.peek()].filter(([id]) => open.has(id)));
  for (const [index, { id, calculation }] of entries.entries()) {
    next.set(id, { calculation, summary: summaries[index] ?? { state: "refused" } });
  }
  known.value = next;
}

async function summarise(entries: Entry[], signal: AbortSignal): Promise<void> {
  const started = performance.now();
  const calculations = entries.map((entry) => entry.calculation);
  try {
    const summaries = await call<Summary[]>("calculation.summaries", { calculations }, { signal });
    const fitting = Math.round((entries.length * BATCH_MS) / (performance.now() - started + 1));
    batchSize = Math.max(1, Math.min(LARGEST_BATCH, 2 * batchSize, fitting));
    record(entries, summaries);
  } catch (error) {
    if (!isAbort(error)) record(entries, []);
  }
}

effect(() => {
  if (!answer.value) return;
  const { id, request, result } = answer.value;
  const summary = { state: stateOf(result), verdict: result.errors ? null : result.verdict };
  record([{ id, calculation: request.calculation }], [summary]);
});

effect(() => {
  if (!upToDate.value && !stopped.value) return;
  const waiting = project.value.entries.filter((entry) => entry !== current.value && !summaryOf(entry).fresh);
  const light = waiting.filter((entry) => !hasManyRows(entry.calculation));
  const entries = light.length ? light.slice(0, batchSize) : waiting.slice(0, 1);
  if (!entries.length) return;
  const controller = new AbortController();
  queueMicrotask(() => summarise(entries, controller.signal));
  return () => controller.abort();
});
