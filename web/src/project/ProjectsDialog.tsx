import { useState } from "preact/hooks";
import { catalogue } from "../catalogue";
import { Dialog } from "../common/Dialog";
import { download } from "../common/files";
import { Icon, IconButton } from "../common/Icon";
import { asList, asText, type JsonObject } from "../common/json";
import { lang } from "../common/language";
import { titleOr } from "./names";
import { flush, forgetLink, openId, show, showStored, unstored } from "./session";
import { erase, read, type Stored, storedProjects } from "./storage";
import { project } from "./store";
import { text } from "./text";

function listed(): Stored[] {
  const left = [...unstored].map(([id, { title, entries }]) => ({
    id,
    readable: true,
    title,
    count: entries.length,
    saved: 0,
  }));
  try {
    return [...left, ...storedProjects().filter(({ id }) => !unstored.has(id))];
  } catch {
    return left;
  }
}

function about({ id, count, saved }: Stored): string {
  const style = { dateStyle: "medium", timeStyle: "short" } as const;
  const when = saved
    ? new Date(saved).toLocaleString(lang.value === "nl" ? "nl" : "en-GB", style)
    : text.onlyInTab;
  return [text.count(count), when, ...(id === openId.value ? [text.nowOpen] : [])].join(" · ");
}

function StoredRow({ stored, onOpen, onErase }: { stored: Stored; onOpen: () => void; onErase: () => void }) {
  const [asking, setAsking] = useState(false);
  const rescue = () => download("betoncheck-stored.txt", read(stored.id) ?? "", "text/plain");
  return (
    <li>
      <button type="button" class="stored-choice" onClick={stored.readable ? onOpen : rescue}>
        <b>{stored.readable ? titleOr(stored.title) : text.unreadable}</b>
        <small>{stored.readable ? about(stored) : text.downloadRaw}</small>
      </button>
      {asking && (
        <button type="button" class="button" onClick={onErase}>
          {text.deleteForGood}
        </button>
      )}
      <IconButton
        icon={asking ? "close" : "delete"}
        label={asking ? text.keep : text.delete}
        disabled={stored.id === openId.value}
        onClick={() => setAsking(!asking)}
      />
    </li>
  );
}

export function ProjectsDialog({ onClose }: { onClose: () => void }) {
  const [projects, setProjects] = useState(listed);
  const examples = catalogue.value?.projects ?? [];
  const leave = (next: () => unknown) => () => {
    forgetLink();
    next();
    onClose();
  };
  const start = (file: JsonObject) => leave(() => show({ author: project.peek().author, ...file }));
  const remove = (id: string) => {
    if (!unstored.delete(id)) erase(id);
    setProjects(listed());
    flush();
  };
  const create = (
    <button type="button" class="button primary" onClick={start({})}>
      <Icon name="add" />
      {text.newProject}
    </button>
  );
  return (
    <Dialog title={text.projects} onClose={onClose} actions={create}>
      <h3>{text.inBrowser}</h3>
      <p class="caption">{text.inBrowserHelp}</p>
      {!projects.length && <p>{text.noneStored}</p>}
      <ul class="stored" data-testid="stored">
        {projects.map((stored) => (
          <StoredRow
            key={stored.id}
            stored={stored}
            onOpen={stored.id === openId.value ? onClose : leave(() => showStored(stored.id))}
            onErase={() => remove(stored.id)}
          />
        ))}
      </ul>
      {examples.length > 0 && <h3>{text.exampleProjects}</h3>}
      <ul class="stored">
        {examples.map((example, index) => (
          <li key={index}>
            <button type="button" class="stored-choice" onClick={start(example)}>
              <b>{asText(example.title)}</b>
              <small>{text.count(asList(example.calculations).length)}</small>
            </button>
          </li>
        ))}
      </ul>
    </Dialog>
  );
}
