// The files of this build: fetched from the site, or unpacked from blocks inside the single file.
import { Failure } from "./failure";
import { type Bytes, type Source, unpack } from "./unpack";

interface Build {
  version: string;
  id: string;
  /** Null in the single file. */
  files: Record<string, { url: string; size: number; integrity: string }> | null;
}

const build: Build = JSON.parse(document.getElementById("build")?.textContent ?? "");

export const version = build.version;
export const buildId = build.id;
export const isSingleFile = build.files === null;
/** Where the site offers the single file; null in the single file itself. */
export const singleFileUrl = isSingleFile ? null : "betoncheck.html";

let cache: RequestCache = "default";

/** After a failure: a cache may hold the damaged copy, so ask the server from now on. */
export function distrustCache(): void {
  cache = "reload";
}

/** The number of bytes that reading this asset downloads. */
export function downloadSize(name: string): number {
  return build.files?.[name]?.size ?? 0;
}

export function cacheMode(): RequestCache {
  return cache;
}

export function integrity(name: string): string {
  return build.files?.[name]?.integrity ?? "";
}

export function source(name: string): Source {
  const file = build.files?.[name];
  if (file) return new URL(file.url, document.baseURI).href;
  const block = document.getElementById(`asset-${name}`)?.textContent;
  if (!block) throw new Failure("missing", name);
  return fromText(block);
}

export async function text(name: string): Promise<string> {
  return new TextDecoder().decode(await unpack(name, source(name), { cache }));
}

/** Undoes `as_text` of tooling/single_file.py: the low seven bits of each byte, then their high bits. */
function fromText(text: string): Bytes {
  const length = text.length - Math.ceil(text.length / 8);
  const bytes = new Uint8Array(length);
  for (let i = 0; i < length; i++) {
    const high = text.charCodeAt(length + Math.floor(i / 7)) >> (i % 7);
    bytes[i] = (text.charCodeAt(i) & 127) | (high << 7);
  }
  return bytes;
}

/** Runs `load` once for each key. One that failed is run again when it is next asked for. */
export function once<Key, Value>(load: (key: Key) => Promise<Value>): (key: Key) => Promise<Value> {
  const loaded = new Map<Key, Promise<Value>>();
  return (key) => {
    const value =
      loaded.get(key) ??
      load(key).catch((error) => {
        loaded.delete(key);
        distrustCache();
        throw error;
      });
    loaded.set(key, value);
    return value;
  };
}

/** The address of the licence notices. */
export const licencesUrl = once<void, string>(async () =>
  isSingleFile
    ? URL.createObjectURL(new Blob([await text("licences")], { type: "text/plain;charset=utf-8" }))
    : "licences.txt",
);
