import { signal } from "@preact/signals";
import type { ComponentChildren, ComponentType } from "preact";
import { useMemo, useRef } from "preact/hooks";
import { calculatorOf } from "../catalogue";
import type { Calculator } from "../catalogue/types";
import { current } from "../project/store";
import { resultTabs } from "../workbench";
import { answer, upToDate } from "./answer";
import { Sheet } from "./Sheet";
import { text } from "./text";
import type { Calculated } from "./types";
import "./verdict.css";
import "./result.css";
import "./steps.css";

export interface ResultTab {
  id: string;
  label: () => string;
  View: ComponentType;
  /** Whether this calculator has the tab; by default it has. */
  offered?: (calculator: Calculator) => boolean;
}

function Calculation() {
  const result = answer.value?.result;
  // The last sheet stays while the input is refused, or a half-typed number would lose the reader's place.
  const last = useRef<Calculated | undefined>(undefined);
  if (result && !result.errors) last.current = result;
  const shown = last.current;
  const sheet = useMemo(() => shown && <Sheet result={shown} />, [shown]);
  const refused = !!result?.errors;
  const age = refused ? "superseded" : upToDate.value ? "" : "outdated";
  return (
    <>
      {refused && (
        <p class="part nothing-checked">
          {text.nothingChecked} {shown && text.earlierResult}
        </p>
      )}
      <div class={`sheet ${age}`} data-testid="result" inert={refused}>
        {sheet}
      </div>
    </>
  );
}

const MAIN: ResultTab = { id: "result", label: () => text.result, View: Calculation };
const openTab = signal(MAIN.id);

function Tabs({ tabs, open }: { tabs: ResultTab[]; open: ResultTab }) {
  const onKeyDown = (event: KeyboardEvent) => {
    const step = { ArrowRight: 1, ArrowLeft: -1 }[event.key];
    const next = step && tabs.at((tabs.indexOf(open) + step) % tabs.length);
    if (!next) return;
    openTab.value = next.id;
    document.getElementById(`tab-${next.id}`)?.focus();
  };
  return (
    <div class="tabs" role="tablist" aria-label={text.result} onKeyDown={onKeyDown}>
      {tabs.map((tab) => (
        <button
          key={tab.id}
          id={`tab-${tab.id}`}
          type="button"
          role="tab"
          aria-selected={tab === open}
          tabIndex={tab === open ? 0 : -1}
          onClick={() => {
            openTab.value = tab.id;
          }}
        >
          {tab.label()}
        </button>
      ))}
    </div>
  );
}

export function Result({ footer }: { footer: ComponentChildren }) {
  const calculator = calculatorOf(current.value?.calculation);
  const tabs = [MAIN, ...resultTabs.filter((tab) => calculator && (tab.offered?.(calculator) ?? true))];
  const open = tabs.find((tab) => tab.id === openTab.value) ?? MAIN;
  const panel = tabs.length > 1 ? ({ role: "tabpanel", "aria-labelledby": `tab-${open.id}` } as const) : {};
  return (
    <section id="result" class="result" aria-label={text.result}>
      {tabs.length > 1 && <Tabs tabs={tabs} open={open} />}
      <div key={open.id} class="result-body" {...panel}>
        <open.View />
      </div>
      {footer}
    </section>
  );
}
