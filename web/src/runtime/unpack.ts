// Reads gzipped assets, for the page and for the Python worker.
import { Failure } from "./failure";

export type Bytes = Uint8Array<ArrayBuffer>;
/** An asset's address on the site, or its gzipped bytes out of the single file. */
export type Source = string | Bytes;

interface Options {
  cache?: RequestCache;
  onBytes?: (count: number) => void;
}

/** Unpacks an asset as it arrives. Gzip holds a checksum, so this also finds damage. */
export async function unpack(name: string, source: Source, options: Options = {}): Promise<Bytes> {
  if (!Reflect.get(self, "DecompressionStream")) throw new Failure("unsupported", "DecompressionStream");
  try {
    const packed: ReadableStream<BufferSource> =
      typeof source === "string" ? download(source, options) : new Blob([source]).stream();
    return await concatenated(packed.pipeThrough(new DecompressionStream("gzip")));
  } catch (error) {
    throw error instanceof Failure ? error : new Failure("damaged", name);
  }
}

/** Where a script can be started from. */
export async function scriptUrl(name: string, source: Source, cache: RequestCache): Promise<string> {
  if (typeof source !== "string") {
    return URL.createObjectURL(
      new Blob([await unpack(name, source)], { type: "text/javascript;charset=utf-8" }),
    );
  }
  // Starting a script cannot skip the browser's cache, so a doubtful copy is replaced first.
  if (cache === "reload") await concatenated(download(source, { cache }));
  return source;
}

function download(url: string, { onBytes, cache }: Options): ReadableStream<Bytes> {
  const reader = fetch(url, { cache }).then((response) => {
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
        throw new Failure("missing", `${url.split("/").at(-1)}: ${error}`);
      }
    },
  });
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
