import { useState } from "preact/hooks";
import { project, ToolButton } from "../api";
import { ReportDialog } from "./ReportDialog";
import { text } from "./text";
import "./report.css";

/** Stands in the page's toolbar. */
export function ReportButton() {
  const [open, setOpen] = useState(false);
  const empty = !project.value.entries.length;
  return (
    <>
      <ToolButton icon="document" label={text.report} disabled={empty} onClick={() => setOpen(true)} />
      {open && <ReportDialog onClose={() => setOpen(false)} />}
    </>
  );
}
