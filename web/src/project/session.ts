// Ties the open project to its place in storage, and stores every edit.
import { batch, effect, signal } from "@preact/signals";
import type { JsonObject } from "../common/json";
import { notify } from "../common/notices";
import { hasManyRows } from "../result/answer";
import { decode, encode, encodePacked, newId, read, rememberPlace, write } from "./storage";
import { current, load, type Project, project, projectFile } from "./store";
import { text } from "./text";

interface Binding {
  id: string;
  /** The stored text as this tab last saw it; `null` before the first edit. */
  raw: string | null;
  /** The state that needs no storing. */
  settled: Project | undefined;
  latest: Project;
}

/** A project with more calculations than this is stored after a pause, and packed. */
const MANY_CALCULATIONS = 300;
const PAUSE_MS = 600;

let binding: Binding | undefined;
let timer: number | undefined;

/** Projects that were left while storage did not take them. They last as long as the tab. */
export const unstored = new Map<string, Project>();
export const openId = signal<string | undefined>(undefined);
export const storageProblem = signal<"full" | "blocked" | undefined>(undefined);

export function reportStorage(error: unknown): void {
  const full = error instanceof DOMException && /quota/i.test(error.name);
  storageProblem.value = full ? "full" : "blocked";
}

export function forgetLink(): void {
  if (location.hash.startsWith("#p=")) history.replaceState(null, "", location.href.split("#")[0]);
}

function remember(): void {
  const index = project.peek().entries.findIndex(({ id }) => id === current.peek()?.id);
  if (binding?.raw) rememberPlace({ id: binding.id, index });
}

/** Never writes over what another tab stored: this tab's version then becomes a project of its own. */
function put(target: Binding, state: Project, raw: string): void {
  try {
    const found = read(target.id);
    const id = found !== null && found !== target.raw ? newId() : target.id;
    write(id, raw);
    unstored.delete(target.id);
    if (id !== target.id) notify(text.forked, { problem: true });
    Object.assign(target, { id, raw, settled: state });
    if (target !== binding) return;
    openId.value = id;
    storageProblem.value = undefined;
    forgetLink();
    remember();
  } catch (error) {
    reportStorage(error);
  }
}

function isLarge({ entries }: Project): boolean {
  return entries.length > MANY_CALCULATIONS || entries.some((entry) => hasManyRows(entry.calculation));
}

/** Stores the open project now, and says whether all is stored. A small one is stored before this returns. */
export async function flush(): Promise<boolean> {
  clearTimeout(timer);
  const target = binding;
  if (!target || target.latest === target.settled) return !unstored.size;
  const state = target.latest;
  const raw = isLarge(state) ? await encodePacked(projectFile(state)) : encode(projectFile(state));
  if (target.latest === state) put(target, state, raw);
  return target.latest === target.settled && !unstored.size;
}

interface Source {
  id?: string;
  raw?: string | null;
  index?: number;
  /** Store it at once, and not only after the first edit. */
  keep?: boolean;
}

/** Shows a project. Unless it came from storage it gets a new place there, so it overwrites nothing. */
export function show(file: JsonObject, { id = newId(), raw = null, index, keep }: Source = {}): void {
  if (binding && binding.latest !== binding.settled) {
    unstored.set(binding.id, binding.latest);
    flush();
  }
  batch(() => {
    load(file, index);
    const latest = project.peek();
    binding = { id, raw, latest, settled: keep ? undefined : latest };
    openId.value = id;
  });
}

/** Shows a stored project, and says whether it could be read. */
export async function showStored(id: string, index?: number): Promise<boolean> {
  const left = unstored.get(id);
  if (left) {
    unstored.delete(id);
    show(projectFile(left), { keep: true });
    return true;
  }
  const raw = read(id);
  const file = await decode(raw);
  if (file) show(file, { id, raw, index });
  else notify(text.damaged, { problem: true });
  return !!file;
}

effect(() => {
  const latest = project.value;
  if (!binding) return;
  binding.latest = latest;
  clearTimeout(timer);
  if (isLarge(latest)) timer = setTimeout(flush, PAUSE_MS);
  else queueMicrotask(flush);
});

effect(() => {
  if (current.value && openId.value) remember();
});

effect(() => {
  document.title = [project.value.title.trim(), "betoncheck"].filter(Boolean).join(" · ");
});

/** There is no time to pack a large project here, so it is stored as it is, if that fits. */
function storeBeforeLeaving(): void {
  if (!binding || binding.latest === binding.settled) return;
  put(binding, binding.latest, encode(projectFile(binding.latest)));
  flush();
}

document.addEventListener("visibilitychange", () => document.hidden && storeBeforeLeaving());

addEventListener("beforeunload", (event) => {
  storeBeforeLeaving();
  if (unstored.size || binding?.latest !== binding?.settled) event.preventDefault();
});
