import { useEffect, useId, useRef, useState } from "preact/hooks";
import { current, Dialog, download, Icon, lang, nameOf, project, projectFile, reason } from "../api";
import { call, isAbort } from "../runtime";
import { type Printable, stage } from "./printing";
import { text } from "./text";

interface SwitchProps {
  label: string;
  /** The words for false and for true. */
  options: [string, string];
  value: boolean;
  onPick: (value: boolean) => void;
  caption?: string;
}

function Switch({ label, options, value, onPick, caption }: SwitchProps) {
  const name = useId();
  return (
    <fieldset class="report-switch">
      <legend>{label}</legend>
      <div class="segments">
        {options.map((words, index) => (
          <label key={words}>
            <input type="radio" name={name} checked={value === !!index} onChange={() => onPick(!!index)} />
            {words}
          </label>
        ))}
      </div>
      {caption && <p class="caption">{caption}</p>}
    </fieldset>
  );
}

/** Writes the report with these options. Other options, or leaving, end the work and what it staged. */
function useReport(single: boolean, short: boolean) {
  const [busy, setBusy] = useState(false);
  const [fraction, setFraction] = useState<number>();
  const [outcome, setOutcome] = useState("");
  const job = useRef<AbortController | undefined>(undefined);
  const stop = () => job.current?.abort();
  useEffect(() => {
    setOutcome("");
    return stop;
  }, [single, short]);

  async function write<T>(op: string, use: (report: T, signal: AbortSignal) => string) {
    if (busy) return;
    stop();
    job.current = new AbortController();
    const { signal } = job.current;
    const whole = project.peek();
    const entries = whole.entries.filter((entry) => !single || entry === current.peek());
    const request = { project: projectFile({ ...whole, entries }), short, lang: lang.peek() };
    const onProgress = (done: number, total: number) => setFraction(done / total);
    setFraction(undefined);
    setBusy(true);
    try {
      setOutcome(use(await call<T>(op, request, { signal, onProgress }), signal));
    } catch (error) {
      setOutcome(isAbort(error) ? text.cancelled : text.failed(reason(error)));
    }
    setBusy(false);
  }

  const save = () =>
    write<{ title: string; html: string }>("report.document", ({ title, html }) => {
      download(`${title.slice(0, 100)}.html`, html, "text/html");
      return text.downloaded;
    });
  // Not all browsers wait in print(), so the report stays staged after it.
  const print = () =>
    write<Printable>("report.printable", (report, signal) => {
      signal.addEventListener("abort", stage(report));
      window.print();
      return text.printed;
    });
  return { busy, fraction, outcome, stop, save, print };
}

export function ReportDialog({ onClose }: { onClose: () => void }) {
  const [single, setSingle] = useState(false);
  const [short, setShort] = useState(false);
  const { busy, fraction, outcome, stop, save, print } = useReport(single, short);
  const { title, author, entries } = project.value;
  const actions = (
    <>
      <button type="button" class="button" aria-disabled={busy} onClick={save}>
        <Icon name="download" />
        {text.download}
      </button>
      <button type="button" class="button primary" aria-disabled={busy} onClick={print}>
        {text.print}
      </button>
    </>
  );
  return (
    <Dialog title={text.report} onClose={onClose} actions={actions}>
      {entries.length > 1 && current.value && (
        <Switch
          label={text.contents}
          options={[text.project(entries.length), text.calculation]}
          value={single}
          onPick={setSingle}
          caption={single ? nameOf(current.value.calculation) : undefined}
        />
      )}
      <Switch
        label={text.form}
        options={[text.full, text.short]}
        value={short}
        onPick={setShort}
        caption={short ? text.aboutShort : text.aboutFull}
      />
      <p>{text.help}</p>
      {!(title.trim() && author.trim()) && <p class="caption">{text.unnamed}</p>}
      <div class="report-progress">
        <p role="status">{busy ? text.working : outcome}</p>
        {busy && (
          <>
            <progress value={fraction} aria-label={text.working} />
            <button type="button" class="button" onClick={stop}>
              {text.cancel}
            </button>
          </>
        )}
      </div>
    </Dialog>
  );
}
