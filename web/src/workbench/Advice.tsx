import { answer, applyChanges, type Html, Mark, Markup, notify, plain } from "../api";
import { text } from "./text";
import type { Advice as Answer, Suggestion } from "./types";
import { ageOf, settled, useWork, WorkStatus } from "./useWork";

function Listed({ items }: { items: Html[] }) {
  return <>{items.flatMap((item, index) => [index ? "; " : "", <Markup key={index} html={item} />])}</>;
}

function SuggestionRow({ suggestion, fresh }: { suggestion: Suggestion; fresh: boolean }) {
  const { label, words, ok, unity, failing, change } = suggestion;
  const apply = () => {
    applyChanges(change);
    notify(text.applied(words.map(plain).join("; ")));
    // The button is about to go, and the keyboard's place with it.
    document.getElementById("tab-result")?.focus({ preventScroll: true });
  };
  return (
    <li data-testid="suggestion" data-ok={String(ok)}>
      <b>
        <Markup html={label} />
      </b>
      <small>
        <Listed items={words} />
        {!ok && (
          <span class="caption">
            {text.stillFails} <Listed items={failing} />
          </span>
        )}
      </small>
      <span class="rated">
        <span class="visually-hidden">{text.unity}</span>
        <b>{unity}</b>
        <Mark look={ok ? "pass" : "fail"} />
      </span>
      <button
        type="button"
        class="button"
        aria-label={`${text.apply}: ${plain(label)}`}
        disabled={!fresh}
        onClick={apply}
      >
        {text.apply}
      </button>
    </li>
  );
}

function Suggestions({ suggestions, fresh }: { suggestions: Suggestion[]; fresh: boolean }) {
  const passing = suggestions.some(({ ok }) => ok);
  return (
    <>
      <p class={passing ? "caption" : ""}>
        {passing ? text.eachAlone : text.noneWorks} {!passing && suggestions.length > 0 && text.firstSteps}
      </p>
      <ul class="suggestions">
        {suggestions.map((suggestion) => (
          <SuggestionRow key={suggestion.label} suggestion={suggestion} fresh={fresh} />
        ))}
      </ul>
    </>
  );
}

function Reserve({ factor, limit, scaled }: NonNullable<Answer["reserve"]>) {
  return (
    <p data-testid="reserve">
      {text.passesUpTo}{" "}
      <b>
        <Markup html={factor} /> ×
      </b>{" "}
      {text.enteredLoads} <Markup html={limit} />
      <span class="caption">
        {text.scaled} <Listed items={scaled} />. {text.notScaled}
      </span>
    </p>
  );
}

/** Changes that make a failing calculation pass, or the largest load factor of one that passes. */
export function Advice() {
  const result = answer.value?.result;
  // A passing result that lists no checks is a design, such as a pile schedule, which has no reserve.
  const judged = !!result && !result.errors && (!result.ok || Object.keys(result.checks).length > 0);
  const work = useWork<Answer>("workbench.advice", judged ? settled() : undefined);
  const { suggestions, reserve } = work.value ?? {};
  const fresh = work.state === "done";
  if (!judged) return null;
  // An answer for the other verdict is not even shown as outdated.
  const shown = result.ok
    ? reserve && <Reserve {...reserve} />
    : suggestions && <Suggestions suggestions={suggestions} fresh={fresh} />;
  if (result.ok && !shown && !work.patient && (fresh || work.state === "waiting")) return null;
  return (
    <section class="part advice" data-testid="advice" data-state={work.state}>
      <h3>{result.ok ? text.reserve : text.makeItPass}</h3>
      <div class={ageOf(work)}>{shown ?? (fresh && text.noFactor)}</div>
      <WorkStatus work={work} action={result.ok ? text.findFactor : text.search} />
    </section>
  );
}
