import { useEffect, useRef, useState } from "preact/hooks";
import {
  addCalculations,
  Dialog,
  edit,
  getAt,
  Icon,
  type Json,
  lang,
  notify,
  project,
  reason,
  setFocus,
} from "../api";
import { call, isAbort } from "../runtime";
import { loadFields } from "./fields";
import { remember } from "./memory";
import { PreviewView } from "./PreviewView";
import { remindersOf, remindOf } from "./reminders";
import { type Source, sourceOf } from "./source";
import { text } from "./text";
import type { Preview, Use } from "./types";
import { usePreview } from "./usePreview";

interface Props {
  calculation: Json;
  source: Source | undefined;
  onSource: (source?: Source) => void;
  onClose: () => void;
}

function usesOf(calculation: Json, preview: Preview | undefined): Use[] {
  const several = (preview?.members.length ?? 0) > 1;
  const labelsPiles = loadFields(calculation).some((field) => field.key === "pile");
  const optimises = getAt(calculation, "input.optimise") !== undefined;
  const uses: Use[] = [labelsPiles && optimises ? "optimise" : "replace", "add"];
  if (several) uses.push("per-member");
  if (several && labelsPiles && !optimises) uses.push("optimise");
  return uses;
}

export function ImportDialog({ calculation, source, onSource, onClose }: Props) {
  const reading = usePreview(source, calculation);
  const { preview, fault, choices, members } = reading;
  const [wanted, setUse] = useState<Use>();
  const [applying, setApplying] = useState(false);
  const closing = useRef(new AbortController());
  useEffect(() => () => closing.current.abort(), []);

  const uses = usesOf(calculation, preview);
  const use = uses.find((each) => each === wanted) ?? uses[0];
  const busy = reading.busy || applying;

  async function apply() {
    if (!source || !preview) return;
    setApplying(true);
    try {
      const request = { data: await source.data, calculation, choices, members, use, lang: lang.value };
      const made = await call<Json[]>("tables.apply", request, { signal: closing.current.signal });
      if (closing.current.signal.aborted) return;
      remember(preview.layout, choices);
      remindOf([...(use === "add" ? remindersOf(calculation) : []), ...preview.warnings], made);
      onClose();
      setFocus(null);
      const before = project.peek();
      if (use === "per-member") addCalculations(made);
      else edit((present) => made[0] ?? present);
      if (project.peek() === before) return; // the project is full, and has said so
      notify(`${text.taken(text.loads(preview.count))} ${preview.warnings.length ? text.seeReminders : ""}`);
    } catch (error) {
      if (!isAbort(error)) notify(`${reason(error)} ${text.stay}`, { problem: true });
      onClose();
    }
  }

  const actions = (
    <>
      {busy && <progress aria-label={text.reading} value={applying ? undefined : reading.progress} />}
      {!!preview?.count && (
        <select
          aria-label={text.use}
          value={use}
          onChange={(event) => setUse(event.currentTarget.value as Use)}
        >
          {uses.map((each) => (
            <option key={each} value={each}>
              {text[each]}
            </option>
          ))}
        </select>
      )}
      <button type="button" class="button" onClick={onClose}>
        {text.cancel}
      </button>
      {source && (
        <button type="button" class="button primary" disabled={busy || !preview?.count} onClick={apply}>
          {preview?.count ? text.take(text.loads(preview.count)) : text.takeNone}
        </button>
      )}
    </>
  );
  return (
    <Dialog title={text.title} onClose={onClose} wide={!!preview} actions={actions}>
      {fault && (
        <ul class="warnings">
          <li>
            <Icon name="warning" />
            <span role="alert">
              {source?.name && `${source.name}: `}
              {fault} {text.stay}
            </span>
          </li>
        </ul>
      )}
      {!source || fault ? (
        <SourcePicker onSource={onSource} />
      ) : (
        <p class="table-source">
          <b>{source.name ?? text.pasted}</b>
          <button type="button" class="link" onClick={() => onSource()}>
            {text.other}
          </button>
        </p>
      )}
      {source && !preview && !fault && <p role="status">{text.reading}…</p>}
      {preview && <PreviewView preview={preview} reading={reading} fields={loadFields(calculation)} />}
    </Dialog>
  );
}

function SourcePicker({ onSource }: Pick<Props, "onSource">) {
  const [typed, setTyped] = useState("");
  const area = useRef<HTMLTextAreaElement>(null);
  const input = useRef<HTMLInputElement>(null);
  useEffect(() => area.current?.focus(), []);
  return (
    <div class="table-picker">
      <textarea
        ref={area}
        rows={6}
        wrap="off"
        spellcheck={false}
        aria-label={text.pasteHere}
        placeholder={text.pasteHere}
        value={typed}
        onInput={(event) => setTyped(event.currentTarget.value)}
      />
      <p class="caption">{text.formats}</p>
      <div class="button-row">
        <button type="button" class="button" onClick={() => input.current?.click()}>
          <Icon name="upload" />
          {text.chooseFile}
        </button>
        {typed.trim() && (
          <button type="button" class="button primary" onClick={() => onSource(sourceOf(typed))}>
            {text.readTyped}
          </button>
        )}
      </div>
      <input
        ref={input}
        type="file"
        hidden
        accept=".csv,.tsv,.txt,.xlsx,.xlsm,.xls"
        onChange={({ currentTarget }) => {
          const file = currentTarget.files?.[0];
          if (file) onSource(sourceOf(file));
        }}
      />
    </div>
  );
}
