import { toBase64 } from "../api";

/** The wheel's limit. One byte more is sent, so that it words the refusal. */
const MOST_BYTES = 50_000_000;

/** A file or a paste. */
export interface Source {
  name: string | undefined;
  /** Its bytes in base64. */
  data: Promise<string>;
}

export function sourceOf(content: File | string): Source {
  const blob = typeof content === "string" ? new Blob([content]) : content;
  const bytes = blob.slice(0, MOST_BYTES + 1).arrayBuffer();
  return {
    name: typeof content === "string" ? undefined : content.name,
    data: bytes.then((buffer) => toBase64(new Uint8Array(buffer))),
  };
}

/** Whether pasted text is more than one cell. A spreadsheet ends even a single cell with a line break. */
function isTable(text: string): boolean {
  return /[\t\r\n]/.test(text.trim());
}

/** Hands over the tables that are pasted into an element or dropped on it, until `signal` aborts. */
export function catchTables(element: HTMLElement, take: (source: Source) => void, signal: AbortSignal): void {
  const onPaste = (event: ClipboardEvent) => {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    // Copied cells come with a picture of themselves, so their text goes first.
    const content = isTable(text) ? text : event.clipboardData?.files[0];
    if (!content || event.defaultPrevented || (content instanceof File && content.type.startsWith("image/")))
      return;
    event.preventDefault();
    take(sourceOf(content));
  };
  let timer: number | undefined;
  const onDrag = (event: DragEvent) => {
    if (event.defaultPrevented || !event.dataTransfer?.types.includes("Files")) return;
    const file = event.type === "drop" ? event.dataTransfer.files[0] : undefined;
    if (file && /\.json$/i.test(file.name)) return; // a project, which the page opens
    event.preventDefault();
    element.toggleAttribute("data-dropping", !file);
    clearTimeout(timer);
    timer = setTimeout(() => element.removeAttribute("data-dropping"), 400);
    if (file) take(sourceOf(file));
  };
  element.addEventListener("paste", onPaste, { signal });
  element.addEventListener("dragover", onDrag, { signal });
  element.addEventListener("drop", onDrag, { signal });
}
