import { calculatorOf, catalogue } from "../catalogue";
import type { Calculator } from "../catalogue/types";
import { asObject, asText, excerpt, isObject, type Json } from "../common/json";
import { Markup } from "../common/Markup";
import { edit } from "../project/store";
import { type Item, Select } from "./controls";
import { Parameters } from "./Parameters";
import { RecordView, Strays } from "./RecordView";
import { controlId, Errors, Stray } from "./Row";
import { keySlot, type Slot, set } from "./slot";
import { text } from "./text";
import "./form.css";
import "./fields.css";
import "./lists.css";

const KEYS = ["name", "kind", "code", "annex", "parameters", "input"];

function Setting({
  slot,
  label,
  items,
  fallback,
}: {
  slot: Slot;
  label: string;
  items: Item[];
  fallback: string;
}) {
  return (
    <div>
      <label for={controlId(slot.name)}>{label}</label>
      <Select
        name={slot.name}
        label={label}
        items={items}
        value={slot.value === undefined ? fallback : slot.value}
        onPick={(value) => set(slot, value)}
      />
      <Errors name={slot.name} />
    </div>
  );
}

function Heading({ whole, calculator }: { whole: Slot; calculator: Calculator }) {
  const name = keySlot(whole, "name");
  const { codes = [], annexes = [] } = catalogue.value ?? {};
  const editions = codes.filter(({ value }) => calculator.codes.includes(value));
  return (
    <div class="form-head">
      <input
        class="inline-input calculation-name"
        data-testid="calculation-name"
        aria-label={text.name}
        title={text.name}
        placeholder={calculator.title}
        value={asText(name.value)}
        onInput={({ currentTarget: { value } }) => name.update(() => value, "name")}
      />
      <div class="settings">
        <Setting slot={keySlot(whole, "code")} label={text.code} items={editions} fallback="ec2-2004" />
        <Setting slot={keySlot(whole, "annex")} label={text.annex} items={annexes} fallback="EN" />
      </div>
    </div>
  );
}

/** The form of one calculation, built from what its calculator declares. */
export function CalculationForm({ calculation }: { calculation: Json }) {
  const calculator = calculatorOf(calculation);
  if (!calculator) {
    return (
      <section id="form" class="form unknown" aria-label={text.input}>
        <p>{text.unknownKind}</p>
        <code>{excerpt(calculation, 2000)}</code>
      </section>
    );
  }
  const whole: Slot = {
    name: "",
    value: calculation,
    update: (change, typedIn) => edit((now) => change(now) ?? now, typedIn),
  };
  const input = keySlot(whole, "input");
  const strays = Object.entries(asObject(calculation))
    .filter(([key, value]) => !KEYS.includes(key) || (key === "name" && typeof value !== "string"))
    .map(([key]) => key);
  return (
    <section id="form" class="form" aria-label={text.input}>
      <Heading whole={whole} calculator={calculator} />
      <div class="form-body">
        <div class="form-kind">
          <h2>{calculator.title}</h2> <Markup html={calculator.summary} />
        </div>
        <Strays keys={strays.slice(0, 50)} slot={whole} />
        {input.value === undefined || isObject(input.value) ? (
          <RecordView form={calculator.form} slot={{ ...input, name: "" }} />
        ) : (
          <Stray slot={input} label={input.name} onReset={() => set(input, {})} />
        )}
        <Parameters parameters={calculator.parameters} slot={keySlot(whole, "parameters")} />
      </div>
    </section>
  );
}
