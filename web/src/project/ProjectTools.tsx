import { useEffect, useRef, useState } from "preact/hooks";
import { Icon, IconButton, ToolButton } from "../common/Icon";
import { openFile, saveFile } from "./opening";
import { ProjectsDialog } from "./ProjectsDialog";
import { ShareDialog } from "./ShareDialog";
import { storageProblem } from "./session";
import { canRedo, canUndo, redo, undo } from "./store";
import { text } from "./text";

export function ProjectTools() {
  const chooser = useRef<HTMLInputElement>(null);
  const [dialog, setDialog] = useState<"projects" | "share">();
  const close = () => setDialog(undefined);
  return (
    <>
      <ToolButton icon="projects" label={text.projects} onClick={() => setDialog("projects")} />
      <ToolButton icon="upload" label={text.open} onClick={() => chooser.current?.click()} />
      <ToolButton icon="download" label={text.save} onClick={saveFile} />
      <ToolButton icon="link" label={text.share} onClick={() => setDialog("share")} />
      <input
        ref={chooser}
        hidden
        type="file"
        accept=".json,application/json"
        data-testid="open-file"
        aria-label={text.openFile}
        onChange={({ currentTarget }) => {
          const file = currentTarget.files?.[0];
          if (file) openFile(file);
          currentTarget.value = "";
        }}
      />
      {dialog === "projects" && <ProjectsDialog onClose={close} />}
      {dialog === "share" && <ShareDialog onClose={close} />}
    </>
  );
}

function onShortcut(event: KeyboardEvent): void {
  if (!(event.ctrlKey || event.metaKey) || event.altKey || document.querySelector("dialog[open]")) return;
  const key = event.key.toLowerCase();
  // The boxes of the result's tabs are not part of the project, and keep the browser's own undo.
  if (key !== "s" && event.target instanceof HTMLInputElement && event.target.closest("#result")) return;
  const action = { z: event.shiftKey ? redo : undo, y: redo, s: saveFile }[key];
  if (!action) return;
  event.preventDefault();
  action();
}

export function History() {
  useEffect(() => {
    addEventListener("keydown", onShortcut);
    return () => removeEventListener("keydown", onShortcut);
  }, []);
  return (
    <>
      <IconButton icon="undo" label={text.undo} disabled={!canUndo.value} onClick={undo} />
      <IconButton icon="redo" label={text.redo} disabled={!canRedo.value} onClick={redo} />
    </>
  );
}

export function StorageWarning() {
  const problem = storageProblem.value;
  if (!problem) return null;
  return (
    <p class="storage-warning" role="alert" data-testid="storage" data-problem={problem}>
      <Icon name="warning" />
      <span>{text[problem]}</span>
      <button type="button" class="button" onClick={saveFile}>
        {text.saveAsFile}
      </button>
    </p>
  );
}

/** Opens a file that is dropped anywhere, unless a part of the page took it with `preventDefault`. */
export function DropZone() {
  const [hovering, setHovering] = useState(false);
  useEffect(() => {
    let timer: number | undefined;
    const onDrag = (event: DragEvent) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      const ours = !event.defaultPrevented;
      const file = event.type === "drop" ? event.dataTransfer.files[0] : undefined;
      event.preventDefault();
      setHovering(ours && !file);
      clearTimeout(timer);
      timer = setTimeout(setHovering, 400, false);
      if (ours && file) openFile(file);
    };
    const controller = new AbortController();
    addEventListener("dragover", onDrag, controller);
    addEventListener("drop", onDrag, controller);
    return () => controller.abort();
  }, []);
  return hovering ? (
    <div class="drop-zone">
      <span>{text.drop}</span>
    </div>
  ) : null;
}
