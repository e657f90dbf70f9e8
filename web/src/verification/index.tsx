import { signal } from "@preact/signals";
import { useState } from "preact/hooks";
import { catalogue, Dialog, lang, ToolButton } from "../api";
import { StartStatus } from "../runtime";
import { Cases } from "./Cases";
import { SourceErrors, Unconfirmed } from "./Findings";
import { text } from "./text";
import type { Findings, Outcome } from "./types";
import { type Answer, useAnswer } from "./useAnswer";
import "./verification.css";

const VIEWS = ["cases", "errors", "unconfirmed"] as const;

const view = signal<(typeof VIEWS)[number]>("cases");
/** The calculator that is shown; "" for all. */
const kind = signal("");

/** Stands in the page's toolbar. */
export function VerificationButton() {
  const [open, setOpen] = useState(false);
  return (
    <>
      <ToolButton icon="pass" label={text.title} onClick={() => setOpen(true)} />
      {open && <Verification onClose={() => setOpen(false)} />}
    </>
  );
}

function Verification({ onClose }: { onClose: () => void }) {
  // Calls run in order, so the findings can be read while the cases run.
  const [findings, reload] = useAnswer<Findings>("verification.findings");
  const [outcome, rerun] = useAnswer<Outcome>("verification.verify");
  const Listed = view.value === "errors" ? SourceErrors : Unconfirmed;
  return (
    <Dialog wide title={text.title} onClose={onClose}>
      <div class="verification">
        <Choices />
        <StartStatus lang={lang.value} />
        {view.value === "cases" ? (
          outcome.value ? (
            <Cases outcome={outcome.value} kind={kind.value} onRerun={rerun} onOpened={onClose} />
          ) : (
            <Waiting answer={outcome} label={text.running} onRetry={rerun} />
          )
        ) : findings.value ? (
          <Listed findings={findings.value} kind={kind.value} />
        ) : (
          <Waiting answer={findings} label={text.loading} onRetry={reload} />
        )}
      </div>
    </Dialog>
  );
}

function Choices() {
  return (
    <div class="verification-choices">
      <fieldset class="segments" aria-label={text.view}>
        {VIEWS.map((name) => (
          <label key={name}>
            <input
              type="radio"
              name="verification-view"
              checked={view.value === name}
              onChange={() => {
                view.value = name;
              }}
            />
            {text[name]}
          </label>
        ))}
      </fieldset>
      <select
        aria-label={text.calculator}
        value={kind.value}
        onChange={(event) => {
          kind.value = event.currentTarget.value;
        }}
      >
        <option value="">{text.all}</option>
        {catalogue.value?.calculators.map((calculator) => (
          <option key={calculator.kind} value={calculator.kind}>
            {calculator.title}
          </option>
        ))}
      </select>
    </div>
  );
}

function Waiting({
  answer,
  label,
  onRetry,
}: {
  answer: Answer<unknown>;
  label: string;
  onRetry: () => void;
}) {
  const { fault, progress } = answer;
  if (fault) {
    return (
      <div class="verification-total fail" role="alert">
        <p>
          {text.fault} {fault}
        </p>
        <button type="button" class="button" onClick={onRetry}>
          {text.again}
        </button>
      </div>
    );
  }
  return (
    <label class="verification-progress">
      <span>
        {label} {progress && `${progress.done} / ${progress.total}`}
      </span>
      <progress value={progress?.done ?? 0} max={progress?.total ?? 1} />
    </label>
  );
}
