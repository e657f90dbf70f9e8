import type { ChoiceField } from "../catalogue/types";
import { IconButton } from "../common/Icon";
import type { Json, Value } from "../common/json";
import { plain } from "../common/Markup";
import { emptyLabel, Select, shownValue } from "./controls";
import { Errors, Help, Label, Row } from "./Row";
import { offered } from "./rules";
import { childName, type FieldProps, set } from "./slot";
import { text } from "./text";

/** More options than this are picked from lists, one at a time. */
const MOST_TICK_BOXES = 8;

interface Props extends FieldProps<ChoiceField> {
  chosen: Json[];
  store: (values: Json[]) => void;
}

function TickBoxes({ field, slot, chosen, store }: Props) {
  const options = field.options.filter((option) => chosen.includes(option.value) || offered([option]).length);
  const toggle = (toggled: Json) =>
    store(options.map(({ value }) => value).filter((each) => chosen.includes(each) !== (each === toggled)));
  return (
    <fieldset class="block">
      <legend>
        <Label field={field} />
      </legend>
      <div class="chips">
        {options.map((option) => (
          <label key={option.value}>
            <input
              type="checkbox"
              name={slot.name}
              value={option.value}
              checked={chosen.includes(option.value)}
              onChange={() => toggle(option.value)}
            />
            {option.label}
          </label>
        ))}
      </div>
      <Help field={field} name={slot.name} />
      <Errors name={slot.name} />
    </fieldset>
  );
}

/** A list for each chosen option, and an empty one for the next. */
function Lists({ field, slot, chosen, store }: Props) {
  const lines: Value[] = [...chosen.slice(0, field.options.length), undefined];
  const put = (index: number, value: Value) =>
    store(chosen.toSpliced(index, 1, ...(value === undefined ? [] : [value])));
  const empty = chosen.length ? text.addAnother : (emptyLabel(field, undefined, text.none) ?? text.choose);
  return (
    <Row field={field} name={slot.name} layout="under">
      {lines.map((value, index) => (
        <div key={index} class={value === undefined && index ? "choice-line spare" : "choice-line"}>
          <Select
            name={index ? childName(slot.name, index) : slot.name}
            label={index ? `${plain(field.label)} ${index + 1}` : undefined}
            items={offered(field.options, value).filter(
              (o) => o.value === value || !chosen.includes(o.value),
            )}
            value={value}
            empty={value === undefined ? empty : undefined}
            onPick={(picked) => put(index, picked)}
          />
          {value !== undefined && slot.value !== undefined && (
            <IconButton
              icon="close"
              label={text.removeItem(`${plain(field.label)} ${index + 1}`)}
              onClick={() => put(index, undefined)}
            />
          )}
        </div>
      ))}
    </Row>
  );
}

/** Any number of options at once. */
export function Choices({ field, slot }: FieldProps<ChoiceField>) {
  const value = shownValue({ field, slot });
  const chosen = Array.isArray(value) ? value : value === undefined ? [] : [value];
  const store = (values: Json[]) => set(slot, values.length ? values : undefined);
  const View = field.options.length > MOST_TICK_BOXES ? Lists : TickBoxes;
  return <View {...{ field, slot, chosen, store }} />;
}
