import { Icon } from "../common/Icon";
import { asText, getAt } from "../common/json";
import { type Html, Markup } from "../common/Markup";
import { current } from "../project/store";
import { LoadResults } from "../tables";
import { Advice } from "../workbench";
import { focus, setFocus } from "./answer";
import { Checks } from "./Checks";
import { Figures } from "./Figures";
import { Handovers } from "./Handovers";
import { Premises, Steps } from "./Steps";
import { Tables } from "./Tables";
import { text } from "./text";
import type { Calculated } from "./types";

function Warnings({ warnings }: { warnings: Html[] }) {
  if (!warnings.length) return null;
  return (
    <section class="part" data-testid="warnings">
      <h3 class="visually-hidden">{text.warnings}</h3>
      <ul class="warnings">
        {warnings.map((warning, index) => (
          <li key={index}>
            <Icon name="warning" />
            <Markup html={warning} />
          </li>
        ))}
      </ul>
    </section>
  );
}

function Remarks({ title, remarks }: { title: string; remarks: Html[] }) {
  if (!remarks.length) return null;
  return (
    <section class="part">
      <h3>{title}</h3>
      <ul class="remarks">
        {remarks.map((remark, index) => (
          <li key={index}>
            <Markup html={remark} />
          </li>
        ))}
      </ul>
    </section>
  );
}

function FocusNote() {
  const index = focus.value;
  if (index === null) return null;
  const name = asText(getAt(current.value?.calculation, `input.loads.${index}.name`));
  return (
    <p class="part focus-note" data-testid="focus">
      {text.focus(name || text.load(index + 1))}
      <button type="button" class="link" onClick={() => setFocus(null)}>
        {text.showGoverning}
      </button>
    </p>
  );
}

/** A result, top down. */
export function Sheet({ result }: { result: Calculated }) {
  return (
    <>
      <Tables tables={result.tables.filter((table) => table.main)} />
      <Checks checks={result.checks} withLoads={result.load_count > 1} />
      <Warnings warnings={result.warnings} />
      <Advice />
      <Handovers handovers={result.handovers} />
      <LoadResults />
      <FocusNote />
      <Figures drawings={result.figures} />
      <Tables tables={result.tables.filter((table) => !table.main)} />
      <Steps traces={result.steps} />
      <Premises premises={result.premises} />
      <Remarks title={text.notes} remarks={result.notes} />
      <Remarks title={text.notChecked} remarks={result.not_checked} />
    </>
  );
}
