import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Field, ListField } from "../catalogue/types";
import { keepFocus } from "../common/focus";
import { IconButton, ToolButton } from "../common/Icon";
import { asList, type Json } from "../common/json";
import { Markup, plain } from "../common/Markup";
import { Pager } from "../common/Pager";
import { LoadImport } from "../tables";
import { blank } from "./blank";
import { errorsWithin } from "./errors";
import { Contents, FieldView, hasWrongType, VariantFields, VariantSelect, WrongType } from "./FieldView";
import { Errors } from "./Row";
import { isScalar } from "./rules";
import { childName, type FieldProps, itemSlot, type Slot, set } from "./slot";
import { Cell, type RowField, Table } from "./Table";
import { text } from "./text";

const PAGE_SIZE = 25;

/** An item on the page of the list that is in view. */
export interface ListItem {
  index: number;
  slot: Slot;
  /** Says which item this is, to those who cannot see its place. */
  label: string;
  remove?: () => void;
}

export function RemoveButton({ item }: { item: ListItem }) {
  if (!item.remove) return null;
  return <IconButton icon="delete" label={text.removeItem(item.label)} onClick={item.remove} />;
}

/** The item as a row of a table, if it makes one. A record that holds lists of numbers does not. */
function asRow(item: Field): RowField | undefined {
  if (item.type === "list") return item.names.length ? item : undefined;
  if (item.type !== "record") return undefined;
  return item.fields.some((each) => !each.folded && each.type === "list" && isScalar(each.item))
    ? undefined
    : item;
}

function addLabel(item: Field): string {
  if (isScalar(item)) return text.addValue;
  return item.type === "record" || asRow(item) ? text.addRow : text.add;
}

/** The page in view, which follows the first error. */
function usePage(name: string, count: number) {
  const [wanted, setPage] = useState(0);
  const faulty = errorsWithin(name).find((error) => error.name !== name)?.name;
  useLayoutEffect(() => {
    if (faulty) setPage(Math.floor(Number.parseInt(faulty.slice(name.length + 1), 10) / PAGE_SIZE) || 0);
  }, [faulty, name]);
  return [Math.max(0, Math.min(wanted, Math.ceil(count / PAGE_SIZE) - 1)), setPage] as const;
}

export function List({ field, slot }: FieldProps<ListField>) {
  const element = useRef<HTMLDivElement>(null);
  const values = asList(slot.value);
  const fixed = field.least === field.most && values.length <= field.most;
  const count = fixed ? field.most : values.length;
  const [page, setPage] = usePage(slot.name, count);
  const [allColumns, setAllColumns] = useState(false);

  const store = (list: Json[]) =>
    set(slot, list.length || field.required || field.default ? list : undefined);
  const add = () => {
    store([...values, blank(field.item)]);
    setPage(Math.floor(count / PAGE_SIZE));
    const name = CSS.escape(childName(slot.name, count));
    queueMicrotask(() =>
      element.current?.querySelector<HTMLElement>(`[name="${name}"], [name^="${name}."]`)?.focus(),
    );
  };
  const remove = (index: number) => {
    store(values.toSpliced(index, 1));
    keepFocus(() => element.current?.querySelector<HTMLElement>(":scope > .list-actions > button"));
  };
  const first = page * PAGE_SIZE;
  const items = Array.from({ length: Math.min(PAGE_SIZE, count - first) }, (_, place): ListItem => {
    const index = first + place;
    return {
      index,
      slot: itemSlot(slot, index),
      label: `${plain(field.label)}, ${plain(field.names[index]) || text.row(index + 1)}`,
      remove: fixed ? undefined : () => remove(index),
    };
  });

  const { item } = field;
  const row = asRow(item);
  const Items = isScalar(item) ? Values : Cards;
  const hasFolded = row?.type === "record" && count > 0 && row.fields.some((each) => each.folded);
  return (
    <div ref={element} class="list" data-list={slot.name}>
      {row ? <Table item={row} {...{ items, allColumns }} /> : <Items field={field} items={items} />}
      <Pager page={page} size={PAGE_SIZE} count={count} onPage={setPage} />
      <div class="list-actions">
        {!fixed && count < field.most && <ToolButton icon="add" label={addLabel(item)} onClick={add} />}
        {item.type === "record" && <LoadImport field={field} name={slot.name} />}
        {count > PAGE_SIZE && <ToolButton icon="delete" label={text.removeAll} onClick={() => store([])} />}
        {hasFolded && (
          <button
            type="button"
            class="link"
            aria-expanded={allColumns}
            onClick={() => setAllColumns(!allColumns)}
          >
            {allColumns ? text.fewerColumns : text.moreColumns}
          </button>
        )}
      </div>
    </div>
  );
}

interface ItemsProps {
  field: ListField;
  items: ListItem[];
}

/** Numbers or choices, side by side. */
function Values({ field, items }: ItemsProps) {
  return (
    <>
      <div class="values">
        {items.map((item) => (
          <div key={item.index} class="value">
            <Markup html={field.names[item.index]} />
            <Cell field={field.item} slot={item.slot} label={item.label} />
            <RemoveButton item={item} />
          </div>
        ))}
      </div>
      {items.map((item) => (
        <Errors key={item.index} name={item.slot.name} prefix={item.label} />
      ))}
    </>
  );
}

/** Items that each need a small form of their own, such as bar layouts or holes. */
function Cards({ field: { item: field }, items }: ItemsProps) {
  const body = ({ slot }: ListItem) => {
    if (hasWrongType({ field, slot })) return <WrongType field={field} slot={slot} />;
    if (field.type === "variant") return <VariantFields field={field} slot={slot} />;
    if (field.type !== "list" && field.type !== "record") return <FieldView field={field} slot={slot} />;
    return (
      <>
        <Errors name={slot.name} />
        <Contents field={field} slot={slot} />
      </>
    );
  };
  return (
    <>
      {items.map((item) => (
        <div key={item.index} class="card">
          <div class="card-head">
            <span class="card-number">{item.index + 1}</span>
            {field.type === "variant" ? (
              <VariantSelect field={field} slot={item.slot} label={item.label} />
            ) : (
              <Markup html={field.label} />
            )}
            <RemoveButton item={item} />
          </div>
          {body(item)}
        </div>
      ))}
    </>
  );
}
