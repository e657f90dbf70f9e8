import { computed } from "@preact/signals";
import { useEffect, useState } from "preact/hooks";
import { Icon } from "../common/Icon";
import { Markup } from "../common/Markup";
import { errors, reveal } from "../form/errors";
import { start } from "../runtime";
import { answer, calculateAgain, cancel, progress, stateOf, stopped, upToDate, verdictState } from "./answer";
import { type Look, lookOf, Mark } from "./marks";
import { text } from "./text";
import type { Calculated } from "./types";

const engineFailed = computed(() => start.value.state === "failed");

/** It fails, but not on the check whose unity is shown: on detailing, for instance. */
const failsOtherwise = ({ ok, unity, verdict }: Calculated) =>
  !ok && unity !== null && unity <= 1 && verdict.reasons.length > 0;

function Governing({ result }: { result: Calculated }) {
  const { check, reasons, has_checks } = result.verdict;
  return (
    <>
      {reasons.map((why) => (
        <p key={why} class="verdict-reason">
          <Markup html={why} />
        </p>
      ))}
      <p class="verdict-check">
        <span>
          {failsOtherwise(result) && `${text.otherwise} `}
          {has_checks ? <Markup html={check} /> : text.noChecks}
          {result.governing_load && ` · ${result.governing_load}`}
        </span>{" "}
        {result.warnings.length > 0 && (
          <span class="verdict-warnings">
            <Icon name="warning" />
            <span>{text.warningCount(result.warnings.length)}</span>
          </span>
        )}
      </p>
    </>
  );
}

function ErrorList() {
  return (
    <ul>
      {errors.value.map(({ name, trail, message }, index) => (
        <li key={index}>
          <button type="button" onClick={() => reveal(name)}>
            {trail.length > 0 && <b>{trail.join(" › ")}: </b>}
            <Markup html={message} />
          </button>
        </li>
      ))}
    </ul>
  );
}

function Progress({ fraction }: { fraction: number }) {
  return (
    <p class="verdict-run">
      <progress aria-label={text.pending} value={fraction} />
      <button type="button" class="button" onClick={cancel}>
        {text.cancel}
      </button>
    </p>
  );
}

function Stopped({ fault }: { fault?: string }) {
  return (
    <p class="verdict-run">
      <span>{fault ?? text.cancelled}</span>
      <button type="button" class="button" onClick={calculateAgain}>
        {text.again}
      </button>
    </p>
  );
}

/** Where form and result are stacked, this goes from the one to the other. */
function Jump() {
  const [atResult, setAtResult] = useState(false);
  useEffect(() => {
    const look = () => {
      const top = document.getElementById("result")?.getBoundingClientRect().top ?? innerHeight;
      setAtResult(top < 0.6 * innerHeight);
    };
    addEventListener("scroll", look, { passive: true });
    return () => removeEventListener("scroll", look);
  }, []);
  const jump = () => document.getElementById(atResult ? "form" : "result")?.scrollIntoView();
  return (
    <button type="button" class="jump" onClick={jump}>
      <Icon name={atResult ? "up" : "down"} />
      {atResult ? text.input : text.result}
    </button>
  );
}

export function Verdict() {
  const halted = !!stopped.value || (!upToDate.value && engineFailed.value);
  const busy = progress.value !== undefined || halted;
  const result = busy ? undefined : answer.value?.result;
  const calculated = result?.errors ? undefined : result;
  const look: Look = result ? lookOf(stateOf(result), calculated?.verdict.has_checks) : "pending";
  const unity = upToDate.value ? result?.unity : undefined;
  return (
    <section class="verdict-area" aria-label={text.verdict}>
      <div
        class={`verdict ${look}${result && !upToDate.value ? " outdated" : ""}`}
        data-testid="verdict"
        data-state={verdictState.value}
        data-unity={unity ?? undefined}
        role="status"
        aria-busy={!upToDate.value && !halted}
      >
        <span aria-hidden="true">
          <Mark look={look} />
        </span>
        <h2>{halted ? text.notCalculated : text[look]}</h2>
        {calculated?.verdict.unity && calculated.unity !== null && (
          <p class={failsOtherwise(calculated) ? "verdict-unity aside" : "verdict-unity"}>
            <small>{text.unityCheck}</small> {calculated.verdict.unity}
          </p>
        )}
        <div class="verdict-detail">
          {calculated && <Governing result={calculated} />}
          {result?.errors && <ErrorList />}
          {progress.value !== undefined && <Progress fraction={progress.value} />}
          {stopped.value && <Stopped fault={stopped.value.fault} />}
        </div>
      </div>
      <Jump />
    </section>
  );
}
