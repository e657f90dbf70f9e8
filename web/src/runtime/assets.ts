// The files of this build: fetched from the site, or unpacked from blocks inside the single file.
import { Failure } from "./failure";
import { gunzip } from "./gunzip";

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

interface ReadOptions {
  signal?: AbortSignal;
  priority?: RequestPriority;
  onBytes?: (count: number) => void;
}

/** An asset as it is stored: data is gzipped, and in the single file scripts are too. */
export async function read(name: string, { onBytes, ...options }: ReadOptions = {}): Promise<Blob> {
  const file = build.files?.[name];
  if (!file) return embedded(name);
  try {
    const response = await fetch(file.url, { cache, ...options });
    if (!response.ok || !response.body) throw new Error(`status ${response.status}`);
    const counter = new TransformStream<Uint8Array, Uint8Array>({
      transform(chunk, output) {
        onBytes?.(chunk.length);
        output.enqueue(chunk);
      },
    });
    return new Blob([await new Response(response.body.pipeThrough(counter)).arrayBuffer()]);
  } catch (error) {
    throw new Failure("missing", `${file.url}: ${error}`);
  }
}

function embedded(name: string): Blob {
  const block = document.getElementById(`asset-${name}`)?.textContent;
  if (!block) throw new Failure("missing", name);
  return new Blob([fromText(block)]);
}

/** Undoes `as_text` of tooling/single_file.py: the low seven bits of each byte, then their high bits. */
function fromText(text: string): Uint8Array<ArrayBuffer> {
  const length = text.length - Math.ceil(text.length / 8);
  const bytes = new Uint8Array(length);
  for (let i = 0; i < length; i++) {
    const high = text.charCodeAt(length + Math.floor(i / 7)) >> (i % 7);
    bytes[i] = (text.charCodeAt(i) & 127) | (high << 7);
  }
  return bytes;
}

export async function unpacked(name: string): Promise<ArrayBuffer> {
  return gunzip(name, await read(name));
}

/** Where a script can be started from. */
export async function scriptSource(name: string): Promise<{ url: string; integrity: string }> {
  const file = build.files?.[name];
  if (!file) return { url: await blobUrl(name, "text/javascript"), integrity: "" };
  if (cache === "reload") await read(name); // a script element or a worker cannot skip the cache itself
  return file;
}

async function blobUrl(name: string, type: string): Promise<string> {
  return URL.createObjectURL(new Blob([await unpacked(name)], { type: `${type};charset=utf-8` }));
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
  isSingleFile ? blobUrl("licences", "text/plain") : "licences.txt",
);
