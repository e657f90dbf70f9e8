// The files of this build: fetched from the site, or unpacked from blocks inside the single file.
import { Failure } from "./failure";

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

type Bytes = Uint8Array<ArrayBuffer>;

/** Reads a gzipped asset, unpacking it as it arrives. Gzip holds a checksum, so this also finds damage. */
export async function unpacked(name: string, options: ReadOptions = {}): Promise<Bytes> {
  if (!Reflect.get(window, "DecompressionStream")) throw new Failure("unsupported", "DecompressionStream");
  const url = build.files?.[name]?.url;
  try {
    const packed = url ? download(url, options) : embedded(name);
    return await concatenated(packed.pipeThrough(new DecompressionStream("gzip")));
  } catch (error) {
    throw error instanceof Failure ? error : new Failure("damaged", url ?? name);
  }
}

function download(url: string, { onBytes, ...options }: ReadOptions): ReadableStream<BufferSource> {
  const reader = fetch(url, { cache, ...options }).then((response) => {
    if (!response.ok || !response.body) throw new Error(`status ${response.status}`);
    return response.body.getReader();
  });
  return new ReadableStream({
    async pull(output) {
      try {
        const { value } = await (await reader).read();
        if (!value) return output.close();
        onBytes?.(value.length);
        output.enqueue(value);
      } catch (error) {
        throw new Failure("missing", `${url}: ${error}`);
      }
    },
  });
}

function embedded(name: string): ReadableStream<BufferSource> {
  const block = document.getElementById(`asset-${name}`)?.textContent;
  if (!block) throw new Failure("missing", name);
  return new Blob([fromText(block)]).stream();
}

/** Not through a Response, which would replace the stream's error by its own. */
async function concatenated(stream: ReadableStream<Uint8Array>): Promise<Bytes> {
  const chunks: Uint8Array[] = [];
  const reader = stream.getReader();
  for (let next = await reader.read(); !next.done; next = await reader.read()) chunks.push(next.value);
  const bytes = new Uint8Array(chunks.reduce((sum, chunk) => sum + chunk.length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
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

/** Where a script can be started from. */
export async function scriptSource(name: string): Promise<{ url: string; integrity: string }> {
  const file = build.files?.[name];
  if (!file) return { url: await blobUrl(name, "text/javascript"), integrity: "" };
  // A script element or a worker cannot skip the cache itself.
  if (cache === "reload")
    await fetch(file.url, { cache }).then(
      (response) => response.blob(),
      () => {},
    );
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
