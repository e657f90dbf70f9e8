import type { ComponentChildren } from "preact";
import { useCallback, useState } from "preact/hooks";
import { Dialog } from "../common/Dialog";
import { Icon } from "../common/Icon";
import { CalculationList } from "./CalculationList";
import { titleOr } from "./names";
import { Picker } from "./Picker";
import { describeProject, project } from "./store";
import { text } from "./text";
import "./project.css";

function Detail({ of }: { of: "title" | "author" }) {
  return (
    <input
      class={`inline-input project-${of}`}
      aria-label={text[of]}
      title={text[of]}
      placeholder={text[of]}
      value={project.value[of]}
      onInput={(event) => describeProject(of, event.currentTarget.value)}
    />
  );
}

/** The project and its calculations. On a narrow screen it folds into one line. */
export function ProjectPanel() {
  const [unfolded, setUnfolded] = useState(false);
  const [picking, setPicking] = useState(false);
  const fold = useCallback(() => setUnfolded(false), []);
  const { title, entries } = project.value;
  return (
    <nav class={unfolded ? "project unfolded" : "project"} aria-label={text.project}>
      <button
        type="button"
        class="project-toggle"
        aria-expanded={unfolded}
        onClick={() => setUnfolded(!unfolded)}
      >
        <Icon name="next" />
        <b>{titleOr(title)}</b>
        <small>{text.count(entries.length)}</small>
      </button>
      <div class="project-details">
        <Detail of="title" />
        <Detail of="author" />
      </div>
      <button type="button" class="button primary project-add" onClick={() => setPicking(true)}>
        <Icon name="add" />
        <span>{text.add}</span>
      </button>
      <CalculationList onSelect={fold} />
      {picking && (
        <Dialog wide title={text.add} onClose={() => setPicking(false)}>
          <Picker onDone={() => setPicking(false)} />
        </Dialog>
      )}
    </nav>
  );
}

export function EmptyProject({ footer }: { footer: ComponentChildren }) {
  return (
    <section class="empty-project">
      <h2>{text.empty}</h2>
      <Picker />
      {footer}
    </section>
  );
}
