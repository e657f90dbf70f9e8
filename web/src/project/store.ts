// The open project and its history. States share what they have in common, so a step costs little.
import { batch, computed, signal } from "@preact/signals";
import { asList, asText, changed, type Json, type JsonObject, member, withMember } from "../common/json";
import { translated } from "../common/language";
import { notify } from "../common/notices";
import { version } from "../runtime";
import { MOST_CALCULATIONS } from "./limits";

/** A calculation as it was opened or typed, which may be malformed in any way. */
export interface Entry {
  id: number;
  calculation: Json;
}

export interface Project {
  title: string;
  author: string;
  entries: Entry[];
}

interface State {
  project: Project;
  selected: number | undefined;
}

const MOST_STEPS = 200;
const TYPING_PAUSE_MS = 3000;
const text = translated({
  tooMany: [
    `A project holds at most ${MOST_CALCULATIONS} calculations. Nothing was added.`,
    `Een project bevat ten hoogste ${MOST_CALCULATIONS} berekeningen. Er is niets toegevoegd.`,
  ],
});

const state = signal<State>({ project: { title: "", author: "", entries: [] }, selected: undefined });
const past = signal<State[]>([]);
const future = signal<State[]>([]);
let lastId = 0;
let typing: { place: string; at: number } | undefined;

export const project = computed(() => state.value.project);
/** The calculation in view. */
export const current = computed(() => project.value.entries.find(({ id }) => id === state.value.selected));
export const canUndo = computed(() => past.value.length > 0);
export const canRedo = computed(() => future.value.length > 0);

function entryOf(calculation: Json): Entry {
  return { id: ++lastId, calculation };
}

/** Takes one step. Keys typed in the same `place` without a pause make one step together. */
function commit(changes: Partial<Project>, selected = state.peek().selected, place?: string): void {
  const before = state.peek();
  const continued = place && typing?.place === place && Date.now() - typing.at < TYPING_PAUSE_MS;
  typing = place ? { place, at: Date.now() } : undefined;
  batch(() => {
    if (!continued) past.value = [...past.peek().slice(1 - MOST_STEPS), before];
    future.value = [];
    state.value = { project: { ...before.project, ...changes }, selected };
  });
}

function travel(from: typeof past, to: typeof past): void {
  const target = from.peek().at(-1);
  if (!target) return;
  typing = undefined;
  batch(() => {
    from.value = from.peek().slice(0, -1);
    to.value = [...to.peek(), state.peek()];
    state.value = target;
  });
}

export const undo = () => travel(past, future);
export const redo = () => travel(future, past);

/** Shows another project, with a history of its own. */
export function load(file: JsonObject, index = 0): void {
  const entries = asList(file.calculations).map(entryOf);
  const opened = { title: asText(file.title), author: asText(file.author), entries };
  typing = undefined;
  batch(() => {
    past.value = future.value = [];
    state.value = { project: opened, selected: (entries[index] ?? entries[0])?.id };
  });
}

/** A project in the file format. */
export function projectFile({ title, author, entries }: Project = project.peek()): JsonObject {
  const calculations = entries.map((entry) => entry.calculation);
  return { format: 1, written_by: `betoncheck ${version}`, title, author, calculations };
}

export function select(id: number): void {
  typing = undefined;
  state.value = { ...state.peek(), selected: id };
}

export function describeProject(key: "title" | "author", value: string): void {
  commit({ [key]: value }, undefined, key);
}

/** Replaces a calculation and shows it. `typedIn` names the field, if the change is a keystroke. */
export function edit(change: (calculation: Json) => Json, typedIn?: string, id = current.peek()?.id): void {
  if (id === undefined) return;
  const entries = project
    .peek()
    .entries.map((entry) => (entry.id === id ? { id, calculation: change(entry.calculation) } : entry));
  commit({ entries }, id, typedIn && `${id}:${typedIn}`);
}

/** A calculation with new values at these input paths, such as `links.dia`; `null` removes a key. */
export function withInputs(calculation: Json, changes: JsonObject): JsonObject {
  return withMember(calculation, "input", changed(member(calculation, "input"), changes));
}

/** Changes inputs of the calculation in view, as one step. */
export function applyChanges(changes: JsonObject): void {
  edit((calculation) => withInputs(calculation, changes));
}

/** Adds calculations as one step, at the end unless told where, and shows the first. */
export function addCalculations(calculations: Json[], at = Number.POSITIVE_INFINITY): void {
  const { entries } = project.peek();
  if (entries.length + calculations.length > MOST_CALCULATIONS) {
    notify(text.tooMany, { problem: true });
    return;
  }
  const added = calculations.map(entryOf);
  commit({ entries: entries.toSpliced(at, 0, ...added) }, added[0]?.id);
}

export function removeCalculation(index: number): void {
  const entries = project.peek().entries.toSpliced(index, 1);
  commit({ entries }, (entries[index] ?? entries.at(-1))?.id);
}

export function moveCalculation(from: number, to: number): void {
  const { entries } = project.peek();
  const moved = entries[from];
  if (moved && entries[to] && from !== to) {
    commit({ entries: entries.toSpliced(from, 1).toSpliced(to, 0, moved) }, moved.id);
  }
}
