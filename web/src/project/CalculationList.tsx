import { useEffect, useRef, useState } from "preact/hooks";
import { calculatorOf } from "../catalogue";
import { keepFocus } from "../common/focus";
import { IconButton } from "../common/Icon";
import { isObject } from "../common/json";
import { notify } from "../common/notices";
import { showNumber } from "../common/numbers";
import { lookOf, Mark } from "../result/marks";
import { freeName, nameOf } from "./names";
import {
  addCalculations,
  current,
  type Entry,
  moveCalculation,
  project,
  removeCalculation,
  select,
} from "./store";
import { type Summary, summaryOf } from "./summaries";
import { text } from "./text";

let dragged: number | undefined;

const selectedButton = () => document.querySelector<HTMLElement>(".selected > .calculation-choice");

function rename(): void {
  const box = document.querySelector<HTMLInputElement>(".calculation-name");
  box?.focus();
  box?.select();
}

function Actions({ entry: { calculation }, index }: { entry: Entry; index: number }) {
  const last = project.value.entries.length - 1;
  const duplicate = () =>
    addCalculations(
      [isObject(calculation) ? { ...calculation, name: freeName(calculation) } : calculation],
      index + 1,
    );
  const remove = () => {
    removeCalculation(index);
    const action = { label: text.restore, run: () => addCalculations([calculation], index) };
    notify(text.deleted(nameOf(calculation)), { action });
  };
  const move = (step: number) => () => moveCalculation(index, index + step);
  return (
    // biome-ignore lint/a11y: this only follows up the clicks of its buttons
    <div class="calculation-actions" onClick={() => keepFocus(selectedButton)}>
      <IconButton icon="edit" label={text.rename} disabled={!calculatorOf(calculation)} onClick={rename} />
      <IconButton icon="copy" label={text.duplicate} onClick={duplicate} />
      <IconButton icon="up" label={text.moveUp} disabled={index === 0} onClick={move(-1)} />
      <IconButton icon="down" label={text.moveDown} disabled={index === last} onClick={move(1)} />
      <IconButton icon="delete" label={text.delete} onClick={remove} />
    </div>
  );
}

interface ItemProps {
  entry: Entry;
  index: number;
  selected: boolean;
  summary?: Summary;
  fresh: boolean;
  onSelect: () => void;
}

function Item({ entry, index, selected, summary, fresh, onSelect }: ItemProps) {
  const element = useRef<HTMLLIElement>(null);
  useEffect(() => {
    if (selected) element.current?.scrollIntoView({ block: "nearest" });
  }, [selected, index]);
  const [landing, setLanding] = useState<"before" | "after">();
  const state = summary?.state ?? "pending";
  return (
    <li
      ref={element}
      class={selected ? "calculation selected" : "calculation"}
      data-testid="calculation"
      data-verdict={fresh ? state : "pending"}
      draggable
      onDragStart={() => {
        dragged = index;
      }}
      onDragEnd={() => {
        dragged = undefined;
      }}
      data-landing={landing}
      onDragOver={(event) => {
        if (dragged === undefined || dragged === index) return;
        event.preventDefault();
        setLanding(dragged > index ? "before" : "after");
      }}
      onDragLeave={() => setLanding(undefined)}
      onDrop={() => {
        setLanding(undefined);
        if (dragged !== undefined) moveCalculation(dragged, index);
      }}
    >
      <button
        type="button"
        class="calculation-choice"
        aria-current={selected}
        onClick={() => {
          select(entry.id);
          onSelect();
        }}
      >
        <Mark look={lookOf(state, summary?.verdict?.has_checks)} />
        <span class="calculation-title">{nameOf(entry.calculation)}</span>
        <span class="calculation-unity">{showNumber(summary?.verdict?.unity ?? "")}</span>
        <small>{calculatorOf(entry.calculation)?.title}</small>
      </button>
      {selected && <Actions entry={entry} index={index} />}
    </li>
  );
}

export function CalculationList({ onSelect }: { onSelect: () => void }) {
  return (
    <ol class="calculations" aria-label={text.calculations}>
      {project.value.entries.map((entry, index) => (
        <Item
          key={entry.id}
          {...{ entry, index, onSelect }}
          selected={entry === current.value}
          {...summaryOf(entry)}
        />
      ))}
    </ol>
  );
}
