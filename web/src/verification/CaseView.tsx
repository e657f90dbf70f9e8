import { addCalculations, calculatorOf, Fold, Icon, Markup } from "../api";
import { Cells, Headings } from "./stacked";
import { text } from "./text";
import type { Case, ComparedFigure, Outcome } from "./types";

interface Props {
  found: Case;
  outcome: Outcome;
  unfolded: boolean;
  onOpened: () => void;
}

/** Not the page's `Mark`, which speaks of a structure that passes or fails. */
export function Holds({ ok }: { ok: boolean }) {
  const label = ok ? text.holds : text.differs;
  return (
    <span class={ok ? "mark pass" : "mark fail"} role="img" aria-label={label} title={label}>
      <Icon name={ok ? "pass" : "close"} />
    </span>
  );
}

export function CaseView({ found, outcome, unfolded, onOpened }: Props) {
  const open = () => {
    addCalculations([{ ...found.calculation, name: found.id }]);
    onOpened();
  };
  const summary = (
    <>
      <Holds ok={found.ok} />
      <span class="case-name">
        <b>{found.id}</b>
        <small>
          {calculatorOf(found.calculation)?.title}
          {!found.ok && ` · ${outcome.bases.find(({ basis }) => basis === found.basis)?.title}`}
        </small>
      </span>
      <Markup class="case-source" html={found.source} />
    </>
  );
  return (
    <li class="case" data-case={found.id}>
      <Fold summary={summary} filled={unfolded} faulty={!found.ok}>
        <div class="case-body">
          {found.note && (
            <p>
              <Markup html={found.note} />
            </p>
          )}
          <Figures figures={found.figures} columns={outcome.columns} />
          <button type="button" class="button" onClick={open}>
            {text.open}
          </button>
        </div>
      </Fold>
    </li>
  );
}

function Figures({ figures, columns }: { figures: ComparedFigure[]; columns: string[] }) {
  return (
    <table class="data stacked compared">
      <Headings columns={columns} />
      <tbody>
        {figures.map((figure) => (
          <tr key={figure.path} class={figure.ok ? undefined : "differs"}>
            <th scope="row">
              <Holds ok={figure.ok} />
              <span>
                <Markup html={figure.label} /> <Markup class="symbol" html={figure.symbol} />{" "}
                {figure.unit && <span class="unit">[{figure.unit}]</span>} <code>{figure.path}</code>
              </span>
            </th>
            <Cells columns={columns} cells={figure.shown} />
          </tr>
        ))}
      </tbody>
    </table>
  );
}
