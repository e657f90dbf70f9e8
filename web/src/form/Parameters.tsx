import type { Parameter } from "../catalogue/types";
import { Fold } from "../common/Fold";
import { isObject, member } from "../common/json";
import { showNumber } from "../common/numbers";
import { NumberInput } from "./NumberInput";
import { attention, NotUsed, Strays, strayKeys } from "./RecordView";
import { Row, Stray } from "./Row";
import { annex, code, inEdition } from "./rules";
import { keySlot, type Slot, set, withDefault } from "./slot";
import { text } from "./text";

function Override({ parameter, slot }: { parameter: Parameter; slot: Slot }) {
  const national = parameter.defaults[code.value]?.[annex.value] ?? null;
  const field = { ...parameter, default: national, default_text: national === null ? text.computed : null };
  const used = inEdition(parameter);
  return (
    <div class={used ? "entry" : "entry unused"}>
      <Row field={field} name={slot.name}>
        <NumberInput field={field} slot={slot} />
        {parameter.presets.length > 0 && (
          <div class="segments presets">
            {parameter.presets.map((preset) => (
              <button
                key={preset}
                type="button"
                aria-pressed={preset === (slot.value ?? national)}
                onClick={() => set(slot, preset === national ? undefined : preset)}
              >
                {showNumber(preset)}
              </button>
            ))}
          </div>
        )}
      </Row>
      {!used && <NotUsed field={field} slot={slot} />}
    </div>
  );
}

/** The national values that the user may override. Those with presets are in plain view. */
export function Parameters({ parameters, slot: given }: { parameters: Parameter[]; slot: Slot }) {
  if (given.value !== undefined && !isObject(given.value)) return <Stray slot={given} label={given.name} />;
  const slot = withDefault(given, {});
  const shown = parameters.filter((each) => inEdition(each) || member(slot.value, each.key) !== undefined);
  const prominent = shown.filter((each) => each.presets.length);
  const rare = shown.filter((each) => !each.presets.length);
  const overrides = (some: Parameter[]) =>
    some.map((each) => <Override key={each.key} parameter={each} slot={keySlot(slot, each.key)} />);
  const folded = (
    <>
      <p class="field-help">{text.nationalHelp}</p>
      {overrides(rare)}
    </>
  );
  const heading = <h3>{text.national}</h3>;
  return (
    <>
      <Strays keys={strayKeys({ fields: parameters, groups: [], alternatives: [] }, slot)} slot={slot} />
      {prominent.length > 0 && (
        <section class="group">
          {heading}
          {overrides(prominent)}
          {rare.length > 0 && (
            <Fold class="more" summary={text.more} {...attention(rare, slot)}>
              {folded}
            </Fold>
          )}
        </section>
      )}
      {!prominent.length && rare.length > 0 && (
        <Fold class="group" summary={heading} {...attention(rare, slot)}>
          {folded}
        </Fold>
      )}
    </>
  );
}
