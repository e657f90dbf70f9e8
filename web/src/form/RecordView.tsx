import type { ComponentChildren } from "preact";
import type { Field, Form, Group } from "../catalogue/types";
import { Fold } from "../common/Fold";
import { asObject, member } from "../common/json";
import { type Html, Markup } from "../common/Markup";
import { errorsWithin } from "./errors";
import { FieldView } from "./FieldView";
import { Stray } from "./Row";
import { applies, differsFromDefault, inEdition } from "./rules";
import { childName, type FieldProps, keySlot, type Slot, set } from "./slot";
import { text } from "./text";
import { useWays, WaySwitch, type Ways } from "./Ways";

interface Scope {
  form: Form;
  slot: Slot;
  ways: Ways[];
}

const isGiven = (field: Field, slot: Slot) => member(slot.value, field.key) !== undefined;
const isFaulty = (field: Field, slot: Slot) => errorsWithin(childName(slot.name, field.key)).length > 0;

/** What a fold around these fields needs to know to open itself. */
export function attention(fields: Field[], slot: Slot) {
  return {
    filled: fields.some((field) => differsFromDefault(field, member(slot.value, field.key))),
    faulty: fields.some((field) => isFaulty(field, slot)),
  };
}

export function NotUsed({ field, slot, prefix }: FieldProps & { prefix?: string }) {
  return (
    <p class="not-used">
      {prefix && `${prefix}: `}
      {inEdition(field) ? text.notUsed : text.notInEdition}
      <button type="button" class="link" onClick={() => set(slot, undefined)}>
        {text.clear}
      </button>
    </p>
  );
}

/** The keys of a record that none of its fields has. */
export function strayKeys(form: Form, slot: Slot, tag?: string): string[] {
  const known = (key: string) => key === tag || form.fields.some((field) => field.key === key);
  return Object.keys(asObject(slot.value))
    .filter((key) => !known(key))
    .slice(0, 50);
}

export function Strays({ keys, slot }: { keys: string[]; slot: Slot }) {
  return (
    <>
      {keys.map((key) => (
        <Stray key={key} slot={keySlot(slot, key)} label={key} />
      ))}
    </>
  );
}

/** The last box of a way is emptied to an empty text, so that the refusal stands beside it. */
function slotOnWay(record: Slot, field: Field, { active, needsKey }: Ways): Slot {
  const others = active?.keys.filter((key) => key !== field.key) ?? [];
  const slot = keySlot(record, field.key, field.required || !others.length);
  const last = others.every((key) => member(record.value, key) === undefined);
  if (!needsKey || !last || field.type !== "number") return slot;
  return { ...slot, update: (change, typedIn) => slot.update((value) => change(value) ?? "", typedIn) };
}

/** One field of a record, or nothing if it neither applies nor holds a value or an error. */
function fieldIn({ form, slot, ways }: Scope, field: Field, heading?: Html): ComponentChildren {
  const among = ways.find((each) => each.keys.includes(field.key));
  const onWay = !among || !!among.active?.keys.includes(field.key);
  const used = applies(field, form, slot.value);
  const given = isGiven(field, slot);
  if (!(used && onWay) && !given && (!isFaulty(field, slot) || (!onWay && among?.unfilled))) return null;
  const own = among && onWay ? slotOnWay(slot, field, among) : keySlot(slot, field.key);
  const bare = field.label === heading || (among?.active?.keys.length === 1 && onWay);
  return (
    <div key={field.key} class={used ? "entry" : "entry unused"}>
      <FieldView field={field} slot={own} bare={bare} />
      {!used && given && <NotUsed field={field} slot={own} />}
    </div>
  );
}

/** These fields in order, each switch before the first of its fields. */
function laidOut(scope: Scope, fields: Field[], order: Field[], heading?: Html): ComponentChildren[] {
  return fields
    .flatMap((field) => {
      const opens = scope.ways.find(({ keys }) => order.find(({ key }) => keys.includes(key)) === field);
      const toggle = opens?.choices.length ? <WaySwitch key={`way:${field.key}`} ways={opens} /> : null;
      return [toggle, fieldIn(scope, field, heading)];
    })
    .filter(Boolean);
}

function section(scope: Scope, fields: Field[], order: Field[], group?: Group): ComponentChildren {
  const isRare = (field: Field) => field.folded && !group?.folded;
  const rareFields = fields.filter(isRare);
  const usualFields = fields.filter((field) => !isRare(field));
  const usual = laidOut(scope, usualFields, order, group?.label);
  const rare = laidOut(scope, rareFields, order);
  if (!usual.length && !rare.length) return null;
  const content = (
    <>
      {usual}
      {rare.length > 0 && (
        <Fold class="more" summary={text.more} {...attention(rareFields, scope.slot)}>
          {rare}
        </Fold>
      )}
    </>
  );
  if (!group) return content;
  const title = <Markup html={group.label} />;
  const key = group.keys.join();
  return group.folded ? (
    <Fold key={key} class="group" summary={<h3>{title}</h3>} {...attention(fields, scope.slot)}>
      {content}
    </Fold>
  ) : (
    <section key={key} class="group">
      <h3>{title}</h3>
      {content}
    </section>
  );
}

/** The fields of a record, in their groups. `tag` is the key that names a variant. */
export function RecordView({ form, slot, tag }: { form: Form; slot: Slot; tag?: string }) {
  const scope = { form, slot, ways: useWays(form, slot) };
  const grouped = form.groups.map((group) =>
    group.keys.flatMap((key) => form.fields.find((field) => field.key === key) ?? []),
  );
  const loose = form.fields.filter((field) => !grouped.some((fields) => fields.includes(field)));
  const order = [...loose, ...grouped.flat()];
  return (
    <>
      <Strays keys={strayKeys(form, slot, tag)} slot={slot} />
      {section(scope, loose, order)}
      {grouped.map((fields, index) => section(scope, fields, order, form.groups[index]))}
    </>
  );
}
