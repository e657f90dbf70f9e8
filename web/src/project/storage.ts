// Projects in the browser's storage, one key each. docs/projects.md describes the format.
import { asList, asText, isObject, type JsonObject, type Value } from "../common/json";
import { pack, unpack } from "./packing";

const PREFIX = "betoncheck.project.";
const PLACE = "betoncheck.place";
const STORE_FORMAT = 1;

export interface Stored {
  id: string;
  readable: boolean;
  title: string;
  count: number;
  /** In ms since 1970. */
  saved: number;
}

/** Which project and calculation were in view. */
export interface Place {
  id: string;
  index: number;
}

export function newId(): string {
  return crypto.getRandomValues(new Uint32Array(2)).join("-");
}

function parsed(json: string | null): JsonObject | undefined {
  try {
    const value = JSON.parse(json ?? "");
    return isObject(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

function isProject(value: Value): value is JsonObject {
  return isObject(value) && value.format === 1 && Array.isArray(value.calculations);
}

function recordOf(raw: string | null): JsonObject | undefined {
  const record = parsed(raw);
  const whole = record?.store === STORE_FORMAT && (isProject(record.project) || asText(record.packed));
  return whole ? record : undefined;
}

function encoded(file: JsonObject, content: JsonObject): string {
  const heading = { saved: Date.now(), title: file.title, count: asList(file.calculations).length };
  return JSON.stringify({ store: STORE_FORMAT, ...heading, ...content });
}

export function encode(file: JsonObject): string {
  return encoded(file, { project: file });
}

/** For a large project: storage holds only about 5 MB. */
export async function encodePacked(file: JsonObject): Promise<string> {
  return encoded(file, { packed: await pack(JSON.stringify(file)) });
}

/** The project in a stored text, unless that is damaged or of a newer format. */
export async function decode(raw: string | null): Promise<JsonObject | undefined> {
  const record = recordOf(raw);
  if (!record || isProject(record.project)) return record?.project as JsonObject | undefined;
  const bytes = await unpack(asText(record.packed)).catch(() => undefined);
  const file = parsed(new TextDecoder().decode(bytes));
  return isProject(file) ? file : undefined;
}

// These four throw where storage is blocked, and `write` also where it is full.

export function read(id: string): string | null {
  return localStorage.getItem(PREFIX + id);
}

export function write(id: string, raw: string): void {
  localStorage.setItem(PREFIX + id, raw);
}

export function erase(id: string): void {
  localStorage.removeItem(PREFIX + id);
}

/** The latest first. */
export function storedProjects(): Stored[] {
  const keys = Object.keys(localStorage).filter((key) => key.startsWith(PREFIX));
  const found = keys.map((key) => {
    const record = recordOf(localStorage.getItem(key));
    const [count, saved] = [Number(record?.count) || 0, Number(record?.saved) || 0];
    return { id: key.slice(PREFIX.length), readable: !!record, title: asText(record?.title), count, saved };
  });
  return found.sort((a, b) => b.saved - a.saved);
}

/** A reloaded tab returns to its own place, and a new tab to the last place of any. */
export function lastPlace(): Place | undefined {
  const places = [sessionStorage, localStorage].map((storage) => parsed(storage.getItem(PLACE)));
  const place = places.find((each) => each && read(asText(each.id)) !== null);
  return place && { id: asText(place.id), index: Number(place.index) || 0 };
}

export function rememberPlace(place: Place): void {
  try {
    for (const storage of [sessionStorage, localStorage]) storage.setItem(PLACE, JSON.stringify(place));
  } catch {
    // Storing the project itself reports the problem.
  }
}
