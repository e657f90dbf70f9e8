import { useEffect, useRef, useState } from "preact/hooks";
import { current, type ListField, ToolButton } from "../api";
import { ImportDialog } from "./ImportDialog";
import { catchTables, type Source } from "./source";
import { text } from "./text";

/** Stands beside "Add row" under every table of records; `name` is its input path. */
export function LoadImport({ name }: { field: ListField; name: string }) {
  return name === "loads" ? <Importer /> : null;
}

function Importer() {
  const anchor = useRef<HTMLSpanElement>(null);
  const [open, setOpen] = useState<{ source?: Source; id?: number }>();
  const show = (source?: Source) => setOpen({ source, id: current.peek()?.id });

  useEffect(() => {
    // The open dialog stands inside the list, so what is pasted or dropped on it arrives here too.
    const list = anchor.current?.closest<HTMLElement>("[data-list]");
    const controller = new AbortController();
    if (list) catchTables(list, show, controller.signal);
    return () => controller.abort();
  }, []);

  const entry = open && current.value;
  return (
    <span ref={anchor} class="load-import">
      <ToolButton icon="upload" label={text.open} onClick={() => show()} />
      {entry && entry.id === open.id && (
        <ImportDialog
          calculation={entry.calculation}
          source={open.source}
          onSource={show}
          onClose={() => setOpen(undefined)}
        />
      )}
    </span>
  );
}
