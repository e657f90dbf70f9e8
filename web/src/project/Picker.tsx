import { catalogue } from "../catalogue";
import type { Calculator } from "../catalogue/types";
import type { JsonObject } from "../common/json";
import { Markup } from "../common/Markup";
import { freeName, nameOf } from "./names";
import { addCalculations } from "./store";
import { text } from "./text";
import "./picker.css";

function Card({ calculator, onPick }: { calculator: Calculator; onPick: (example: JsonObject) => void }) {
  const [first = { kind: calculator.kind, input: {} }] = calculator.examples;
  return (
    <li class="picker-card" data-kind={calculator.kind}>
      <button type="button" class="picker-kind" onClick={() => onPick(first)}>
        <b>{calculator.title}</b>
        <Markup html={calculator.summary} />
      </button>
      <ul aria-label={text.examples}>
        {calculator.examples.map((example, index) => (
          <li key={index}>
            <button type="button" class="link" onClick={() => onPick(example)}>
              {nameOf(example)}
            </button>
          </li>
        ))}
      </ul>
    </li>
  );
}

/** All calculators by category. A new calculation starts from one of their examples. */
export function Picker({ onDone }: { onDone?: () => void }) {
  const { categories = [], calculators = [] } = catalogue.value ?? {};
  const onPick = (example: JsonObject) => {
    addCalculations([{ ...example, name: freeName(example) }]);
    onDone?.();
  };
  return (
    <div class="picker">
      {categories.map(({ value, label }) => {
        const members = calculators.filter(({ category }) => category === value);
        return (
          members.length > 0 && (
            <section key={value} style={{ "--cards": members.length }}>
              <h3>{label}</h3>
              <ul>
                {members.map((calculator) => (
                  <Card key={calculator.kind} calculator={calculator} onPick={onPick} />
                ))}
              </ul>
            </section>
          )
        );
      })}
    </div>
  );
}
