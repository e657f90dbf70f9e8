// Keeps the result in step with the calculation in view.
import { batch, computed, effect, signal } from "@preact/signals";
import { asList, asObject, getAt, isObject, type Json, member } from "../common/json";
import { lang } from "../common/language";
import { reason } from "../common/notices";
import { current } from "../project/store";
import { call, isAbort, type Lang } from "../runtime";
import type { Result, State } from "./types";

/** The arguments of the worker's `calculation` operations. */
export interface Request {
  calculation: Json;
  focus: number | null;
  lang: Lang;
}

export interface Answer {
  id: number;
  request: Request;
  result: Result;
}

/** With this many rows, a run waits for a pause in typing. */
const MANY_ROWS = 500;
const PAUSE_MS = 400;
const SLOW_MS = 400;

export function hasManyRows(calculation: Json): boolean {
  return Object.values(asObject(member(calculation, "input"))).some((v) => asList(v).length > MANY_ROWS);
}

/** Whether two calculations differ in nothing but their names. */
export function sameApartFromName(a: Json, b: Json): boolean {
  if (a === b || !isObject(a) || !isObject(b)) return a === b;
  const keys = new Set([...Object.keys(a), ...Object.keys(b)]);
  return [...keys].every((key) => a[key] === b[key] || (key === "name" && typeof a[key] === typeof b[key]));
}

const loadCount = (calculation: Json | undefined) => asList(getAt(calculation, "input.loads")).length;
const picked = signal<{ id: number; index: number; among: number } | undefined>(undefined);

/** The index of the load whose steps and drawings are shown; `null` for the governing ones. */
export const focus = computed(() => {
  const [entry, pick] = [current.value, picked.value];
  return pick && pick.id === entry?.id && pick.among === loadCount(entry.calculation) ? pick.index : null;
});

export function setFocus(index: number | null): void {
  const entry = current.peek();
  picked.value =
    entry && index !== null ? { id: entry.id, index, among: loadCount(entry.calculation) } : undefined;
}

let previous: Omit<Answer, "result"> | undefined;
const question = computed(() => {
  const entry = current.value;
  if (!entry) return undefined;
  const request = { calculation: entry.calculation, focus: focus.value, lang: lang.value };
  const same =
    previous?.id === entry.id &&
    previous.request.focus === request.focus &&
    previous.request.lang === request.lang &&
    sameApartFromName(previous.request.calculation, request.calculation);
  if (!same) previous = { id: entry.id, request };
  return previous;
});

const latest = signal<Answer | undefined>(undefined);
const attempt = signal(0);
let cancelRun = () => {};

/** The latest answer for the calculation in view. It belongs to an earlier input unless `upToDate`. */
export const answer = computed(() => (latest.value?.id === current.value?.id ? latest.value : undefined));
export const upToDate = computed(() => !!answer.value && answer.value.request === question.value?.request);
/** How far a slow run is, from 0 to 1. */
export const progress = signal<number | undefined>(undefined);
/** Why no answer is on its way. */
export const stopped = signal<{ fault?: string } | undefined>(undefined);

export function stateOf(result: Result): State {
  if (result.errors) return "refused";
  return result.ok ? "pass" : "fail";
}

export const verdictState = computed<State>(() => {
  if (upToDate.value && answer.value) return stateOf(answer.value.result);
  return stopped.value?.fault ? "refused" : "pending";
});

export function cancel(): void {
  cancelRun();
  progress.value = undefined;
  stopped.value = {};
}

export function calculateAgain(): void {
  attempt.value++;
}

async function ask({ id, request }: Omit<Answer, "result">, signal: AbortSignal): Promise<void> {
  let started: number | undefined;
  const onProgress = (done: number, total: number) => {
    started ??= performance.now();
    if (progress.peek() !== undefined || performance.now() - started > SLOW_MS) progress.value = done / total;
  };
  try {
    const result = await call<Result>("calculation.calculate", request, { signal, onProgress });
    if (signal.aborted) return;
    batch(() => {
      progress.value = undefined;
      latest.value = { id, request, result };
    });
  } catch (error) {
    if (isAbort(error) || signal.aborted) return;
    progress.value = undefined;
    stopped.value = { fault: reason(error) };
  }
}

effect(() => {
  const asked = question.value;
  attempt.value;
  stopped.value = progress.value = undefined;
  if (!asked) return;
  const controller = new AbortController();
  const run = () => ask(asked, controller.signal);
  let timer: number | undefined;
  if (hasManyRows(asked.request.calculation)) {
    progress.value = 0;
    timer = setTimeout(run, PAUSE_MS);
  } else queueMicrotask(run);
  cancelRun = () => {
    clearTimeout(timer);
    controller.abort();
  };
  return cancelRun;
});
