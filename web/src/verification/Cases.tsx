import { useState } from "preact/hooks";
import { showCount } from "../api";
import { buildId, version } from "../runtime";
import { CaseView, Holds } from "./CaseView";
import { text } from "./text";
import type { Case, Outcome } from "./types";

interface Props {
  outcome: Outcome;
  /** The calculator that is shown; "" for all. */
  kind: string;
  onRerun: () => void;
  onOpened: () => void;
}

const held = (cases: Case[]) => cases.filter(({ ok }) => ok).length;

/** The total, then the cases that differ whatever the filter, then the others by the basis of their figures. */
export function Cases({ outcome, kind, onRerun, onOpened }: Props) {
  const [unfolded, setUnfolded] = useState(false);
  const failing = outcome.cases.filter(({ ok }) => !ok);
  const chosen = outcome.cases.filter(({ calculation }) => !kind || calculation.kind === kind);
  const list = (cases: Case[]) => (
    <ul key={unfolded}>
      {cases.map((found) => (
        <CaseView key={found.id} {...{ found, outcome, unfolded, onOpened }} />
      ))}
    </ul>
  );
  return (
    <>
      <Total outcome={outcome} onRerun={onRerun} />
      <label class="verification-unfold">
        <input type="checkbox" checked={unfolded} onChange={() => setUnfolded(!unfolded)} />
        {text.unfold}
      </label>
      {failing.length > 0 && (
        <section class="part" data-basis="failing">
          <h3>{text.failing}</h3>
          <p>{text.doNotRely}</p>
          {list(failing)}
        </section>
      )}
      {outcome.bases.map(({ basis, title, meaning }) => {
        const cases = chosen.filter((found) => found.basis === basis);
        return (
          <section key={basis} class="part" data-basis={basis}>
            <h3>
              {title} {cases.length > 0 && <span class="tag">{text.share(held(cases), cases.length)}</span>}
            </h3>
            <p>{cases.length > 0 ? meaning : text.noCases}</p>
            {list(cases.filter(({ ok }) => ok))}
          </section>
        );
      })}
    </>
  );
}

function Total({ outcome: { cases, bases }, onRerun }: Pick<Props, "outcome" | "onRerun">) {
  const ok = held(cases) === cases.length;
  const figures = cases.reduce((sum, found) => sum + found.figures.length, 0);
  const counts = bases.map(({ basis, title }) => {
    const name = basis === "recomputed" ? `${title} ${text.byScripts}` : title;
    return `${name}: ${cases.filter((found) => found.basis === basis).length}`;
  });
  return (
    <div class={`verification-total ${ok ? "pass" : "fail"}`} data-testid="verification" data-ok={`${ok}`}>
      <div role="status">
        <h3>
          <Holds ok={ok} /> {text.total(held(cases), cases.length)}
        </h3>
        <p>{counts.join(" · ")}</p>
        <p class="caption">
          {text.ranHere(showCount(figures), `${version} (${buildId})`)} {text.meaning}
        </p>
      </div>
      <button type="button" class="button" onClick={onRerun}>
        {text.again}
      </button>
    </div>
  );
}
