import { type Html, Markup } from "../common/Markup";
import { text } from "./text";
import type { Calculated, Premise, Step } from "./types";

function Amount({ shown, unit }: { shown: Html; unit: string }) {
  return (
    <b class="amount">
      <Markup html={shown} />
      {unit && (unit === "°" ? unit : `\u00a0${unit}`)}
    </b>
  );
}

function StepView({ step }: { step: Step }) {
  const sides = [step.symbol, step.formula, step.numbers].filter(Boolean);
  return (
    <li>
      <div class="step-about">
        <Markup html={step.label} />
        <span class="clause">
          <Markup class="tag" html={step.status} /> <Markup html={step.clause} />
        </span>
      </div>
      <div class="equation">
        {sides.map((side, index) => (
          <span key={index}>
            {index > 0 && "= "}
            <Markup class={side === step.numbers ? "numbers" : "symbols"} html={side} />
          </span>
        ))}
        <span>
          {sides.length > 0 && "= "}
          <Amount shown={step.shown} unit={step.unit} />
        </span>
      </div>
      <Markup class="caption" html={step.note} />
    </li>
  );
}

export function Steps({ traces }: { traces: Calculated["steps"] }) {
  if (!traces.length) return null;
  return (
    <section class="part steps" data-testid="steps">
      <h3 id="steps" tabIndex={-1}>
        {text.steps}
      </h3>
      {traces.map(({ heading, steps }, index) => (
        <div key={index} class="trace">
          <h4>
            <Markup html={heading} />
          </h4>
          <ol>
            {steps.map((step, place) => (
              <StepView key={place} step={step} />
            ))}
          </ol>
        </div>
      ))}
    </section>
  );
}

export function Premises({ premises }: { premises: Premise[] }) {
  if (!premises.length) return null;
  return (
    <section class="part" data-testid="premises">
      <h3>{text.premises}</h3>
      <ul class="premises">
        {premises.map((premise, index) => (
          <li key={index}>
            <span>
              <Markup html={premise.label} />{" "}
              {premise.shown && (
                <span class="premise-value">
                  <Markup class="symbol" html={premise.symbol} />
                  {premise.symbol && " = "}
                  <Amount shown={premise.shown} unit={premise.unit} />
                </span>
              )}
            </span>
            <span class="clause">
              {premise.status !== "sourced" && <Markup class="tag" html={premise.status_label} />}{" "}
              <Markup html={premise.clause} />
            </span>
          </li>
        ))}
      </ul>
    </section>
  );
}
