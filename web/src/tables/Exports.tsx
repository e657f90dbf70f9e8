import { useEffect, useState } from "preact/hooks";
import { answer, current, download, fromBase64, nameOf, notify, reason, ToolButton, upToDate } from "../api";
import { call, isAbort, type Lang } from "../runtime";
import { text } from "./text";

const XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

/** Saves the results of all loads, whatever the table's filter. */
export function Exports() {
  const [running, setRunning] = useState<AbortController>();
  useEffect(() => () => running?.abort(), [running]);

  async function save(csv: Lang | null) {
    const controller = new AbortController();
    const name = `${nameOf(current.peek()?.calculation ?? null)} - ${text.results}.${csv ? "csv" : "xlsx"}`;
    setRunning(controller);
    try {
      const data = await call<string>(
        "tables.export",
        { ...answer.peek()?.request, csv },
        { signal: controller.signal },
      );
      download(name, fromBase64(data), csv ? "text/csv" : XLSX);
    } catch (error) {
      if (!isAbort(error)) notify(reason(error), { problem: true });
    }
    setRunning((latest) => (latest === controller ? undefined : latest));
  }

  const disabled = !upToDate.value || !!running;
  return (
    <div class="table-exports">
      <ToolButton icon="download" label="Excel (.xlsx)" disabled={disabled} onClick={() => save(null)} />
      <ToolButton icon="download" label={text.csvEnglish} disabled={disabled} onClick={() => save("en")} />
      <ToolButton icon="download" label={text.csvDutch} disabled={disabled} onClick={() => save("nl")} />
      {running && (
        <>
          <progress aria-label={text.exporting} />
          <button type="button" class="button" onClick={() => running.abort()}>
            {text.cancel}
          </button>
        </>
      )}
    </div>
  );
}
