import { Failure } from "./failure";

/** Unpacks an asset. Gzip holds a checksum and a length, so this also finds damage. */
export async function gunzip(name: string, packed: Blob): Promise<ArrayBuffer> {
  try {
    return await new Response(packed.stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
  } catch {
    throw new Failure("damaged", name);
  }
}
