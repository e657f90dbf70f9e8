const CHUNK = 0x8000;

/** Offers data as a file. Characters that a file name cannot hold are left out. */
export function download(name: string, data: BlobPart, type: string): void {
  const href = URL.createObjectURL(new Blob([data], { type }));
  const safe = name.replace(/[\\/:*?"<>|\p{Cc}]+/gu, " ").trim();
  Object.assign(document.createElement("a"), { href, download: safe }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export function toBase64(bytes: Uint8Array): string {
  let binary = "";
  for (let start = 0; start < bytes.length; start += CHUNK) {
    binary += Reflect.apply(String.fromCharCode, null, bytes.subarray(start, start + CHUNK));
  }
  return btoa(binary);
}

export function fromBase64(encoded: string): Uint8Array<ArrayBuffer> {
  const binary = atob(encoded);
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < binary.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}
