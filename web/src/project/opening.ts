// The ways in and out: the first visit, links and files.

import type { Catalogue } from "../catalogue/types";
import { download, toBase64 } from "../common/files";
import { isObject, type Json, type JsonObject } from "../common/json";
import { lang } from "../common/language";
import { notify, reason } from "../common/notices";
import { call, loadCatalogue } from "../runtime";
import { DEEPEST, MOST_BYTES, MOST_CALCULATIONS } from "./limits";
import { titleOr } from "./names";
import { pack, TooLarge, unpack } from "./packing";
import { forgetLink, reportStorage, show, showStored } from "./session";
import { lastPlace, storedProjects } from "./storage";
import { project, projectFile } from "./store";
import { text } from "./text";

const LINK = "#p=";
const FIRST_KIND = "punching";
/** A longer file is saved without indentation. */
const INDENTED_UP_TO = 1_000_000;

function readInPython(bytes: Uint8Array): Promise<JsonObject> {
  return call<JsonObject>("project.read", { data: toBase64(bytes), lang: lang.peek() });
}

function isShallow(value: Json, levels: number): boolean {
  if (typeof value !== "object" || value === null) return true;
  return levels > 0 && Object.values(value).every((inner) => isShallow(inner, levels - 1));
}

/** `JSON.parse` keeps the last of a key that is given twice, and so drops a colon. */
function lostAKey(json: string, parsed: Json): boolean {
  return json.split(":").length !== JSON.stringify(parsed).split(":").length;
}

/** A project that is plainly in order needs no Python, so its form shows at once. */
function readIfPlain(bytes: Uint8Array): JsonObject | undefined {
  try {
    const json = new TextDecoder("utf-8", { fatal: true }).decode(bytes);
    const file: Json = JSON.parse(json);
    if (!isObject(file) || !isShallow(file, DEEPEST) || lostAKey(json, file)) return undefined;
    const { format, calculations, ...texts } = file;
    const known = Object.entries(texts).every(
      ([key, value]) => ["title", "author", "written_by"].includes(key) && typeof value === "string",
    );
    const listed = Array.isArray(calculations) && calculations.length <= MOST_CALCULATIONS;
    return format === 1 && known && listed ? file : undefined;
  } catch {
    return undefined;
  }
}

/** Opens the link in the address, and says whether there was one that could be opened. */
async function openLink(): Promise<boolean> {
  if (!location.hash.startsWith(LINK)) return false;
  try {
    const bytes = await unpack(location.hash.slice(LINK.length), MOST_BYTES).catch((error) => {
      throw new Error(error instanceof TooLarge ? text.tooLarge : text.brokenLink);
    });
    show(readIfPlain(bytes) ?? (await readInPython(bytes)));
    return true;
  } catch (error) {
    notify(`${text.linkNotOpened} ${reason(error)}`, { problem: true });
    forgetLink();
    return false;
  }
}

async function openLastStored(): Promise<boolean> {
  try {
    const latest = () => storedProjects().map(({ id }) => ({ id, index: 0 }))[0];
    const place = lastPlace() ?? latest();
    return !!place && (await showStored(place.id, place.index));
  } catch (error) {
    reportStorage(error);
    return false;
  }
}

async function openFirstExample(): Promise<void> {
  const { calculators } = await loadCatalogue<Catalogue>(lang.peek());
  const calculator = calculators.find(({ kind }) => kind === FIRST_KIND) ?? calculators[0];
  show({ calculations: calculator?.examples.slice(0, 1) ?? [] });
}

/** Opens the link in the address, else the last work, else an example. */
export async function openAtStart(): Promise<void> {
  addEventListener("hashchange", openLink);
  if (!(await openLink()) && !(await openLastStored())) await openFirstExample();
}

export async function openFile(file: File): Promise<void> {
  try {
    if (file.size > MOST_BYTES) throw new Error(text.tooLarge);
    const opened = await readInPython(new Uint8Array(await file.arrayBuffer()));
    forgetLink();
    show(opened, { keep: true });
    notify(text.opened(file.name));
  } catch (error) {
    notify(`${text.notOpened(file.name)} ${reason(error)}`, { problem: true });
  }
}

export function saveFile(): void {
  const file = projectFile();
  const compact = JSON.stringify(file);
  const json = new Blob([compact.length > INDENTED_UP_TO ? compact : JSON.stringify(file, null, 2), "\n"]);
  download(`${titleOr(project.peek().title).slice(0, 100)}.json`, json, "application/json");
  if (json.size > MOST_BYTES) notify(text.savedTooLarge, { problem: true });
}

export async function shareLink(): Promise<string> {
  return location.href.split("#")[0] + LINK + (await pack(JSON.stringify(projectFile())));
}
