// JSON text, raw-deflated, in base64url without padding: how a link holds a project.
import { fromBase64, toBase64 } from "../common/files";

export class TooLarge extends Error {}

export async function pack(json: string): Promise<string> {
  const deflated = new Blob([json]).stream().pipeThrough(new CompressionStream("deflate-raw"));
  const bytes = new Uint8Array(await new Response(deflated).arrayBuffer());
  return toBase64(bytes).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** Small, because one piece may inflate a thousandfold before its size can be seen. */
const PIECE = 8192;

/** Rejects if the text is damaged, and with `TooLarge` as soon as it inflates beyond `most` bytes. */
export async function unpack(packed: string, most = Number.POSITIVE_INFINITY): Promise<Uint8Array> {
  const bytes = fromBase64(packed.replaceAll("-", "+").replaceAll("_", "/"));
  let [read, inflated] = [0, 0];
  const pieces = new ReadableStream<BufferSource>({
    pull(stream) {
      if (read >= bytes.length) return stream.close();
      stream.enqueue(bytes.subarray(read, read + PIECE));
      read += PIECE;
    },
  });
  const reader = pieces.pipeThrough(new DecompressionStream("deflate-raw")).getReader();
  const parts: BlobPart[] = [];
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    inflated += part.value.length;
    if (inflated > most) {
      await reader.cancel();
      throw new TooLarge();
    }
    parts.push(part.value);
  }
  return new Uint8Array(await new Blob(parts).arrayBuffer());
}
