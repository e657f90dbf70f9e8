import type { RefObject } from "preact";
import { useMemo, useRef } from "preact/hooks";
import type { Field, Form, ListField, RecordField } from "../catalogue/types";
import { Fold } from "../common/Fold";
import { useWidth } from "../common/hooks";
import { Markup, plain } from "../common/Markup";
import { longestOption, ScalarInput } from "./controls";
import { Either } from "./Either";
import { errorsAt, errorsWithin } from "./errors";
import { FieldView, hasWrongType, WrongType } from "./FieldView";
import { type ListItem, RemoveButton } from "./List";
import { NotUsed, Strays, strayKeys } from "./RecordView";
import { Errors, Label } from "./Row";
import { applies, differsFromDefault, isScalar, offered } from "./rules";
import { type FieldProps, itemSlot, keySlot, type Slot } from "./slot";

/** A row is a record, or a fixed number of named values such as y and z. */
export type RowField = RecordField | ListField;

/** In px, for a laptop's letters: the least that a column can do with. */
const WIDTH = { number: 56, text: 70, flag: 48, letter: 6.5, select: 34, widestSelect: 116, ends: 46 };

/** The width of a table, in those px: touch screens have larger letters. */
function useRoom(element: RefObject<HTMLElement | null>): number {
  const width = useWidth(element);
  const scale = useMemo(() => {
    const control = width ? element.current?.closest(".form")?.querySelector("select") : undefined;
    return control ? Number.parseFloat(getComputedStyle(control).fontSize) / 14 : 1;
  }, [width]);
  return width / scale;
}

function formOfRow(item: RowField): Form {
  if (item.type === "record") return item;
  const fields = item.names.map((name, index) => ({
    ...item.item,
    key: `${index}`,
    label: name,
    symbol: null,
  }));
  return { fields, groups: [], alternatives: [] };
}

function cellSlot(item: RowField, row: Slot, { key }: Field): Slot {
  return item.type === "record" ? keySlot(row, key) : itemSlot(row, Number(key));
}

function widthOf(column: Field): number {
  const longestWord = Math.max(
    ...plain(column.symbol ?? column.label)
      .split(" ")
      .map((word) => word.length),
  );
  const heading = WIDTH.letter * longestWord + 8;
  if (column.type === "number" || column.type === "text") return Math.max(heading, WIDTH[column.type]);
  if (column.type === "flag" && column.default !== null) return Math.max(heading, WIDTH.flag);
  if (column.type !== "choice") return WIDTH.widestSelect;
  const letters = longestOption(column, offered(column.options));
  return Math.max(heading, Math.min(WIDTH.widestSelect, WIDTH.select + WIDTH.letter * letters));
}

function widthOfAll(columns: Field[]): number {
  return columns.reduce((sum, column) => sum + widthOf(column), 0);
}

export function Cell({ field, ...rest }: FieldProps & { label: string }) {
  return field.type === "either" ? (
    <Either field={field} {...rest} />
  ) : (
    <ScalarInput field={field} {...rest} />
  );
}

function Heading({ column }: { column: Field }) {
  return (
    <>
      {column.symbol ? <Markup class="symbol" html={column.symbol} /> : <Markup html={column.label} />}
      {column.type === "number" && <span class="unit">{column.unit || (column.symbol && "\u00a0")}</span>}
    </>
  );
}

/** Enter and the arrow keys go down and up a column, as in a spreadsheet. */
function stepThroughRows(event: KeyboardEvent): void {
  const step = { Enter: event.shiftKey ? -1 : 1, ArrowDown: 1, ArrowUp: -1 }[event.key];
  const cell = event.target instanceof HTMLInputElement ? event.target.closest("td") : null;
  if (!step || !cell?.matches(".cells > td")) return;
  const row = cell.closest("tbody");
  const next = step > 0 ? row?.nextElementSibling : row?.previousElementSibling;
  const box = next?.firstElementChild?.children[cell.cellIndex]?.querySelector("input");
  event.preventDefault();
  box?.focus();
  box?.select();
}

interface TableProps {
  item: RowField;
  items: ListItem[];
  allColumns: boolean;
}

/** Rows with a column for each simple field. Where those do not fit, each row wraps over several lines. */
export function Table({ item, items, allColumns }: TableProps) {
  const element = useRef<HTMLDivElement>(null);
  const available = useRoom(element);
  // A column that showed a value stays, or it would vanish while its last value is retyped.
  const seen = useRef(new Set<string>());
  const form = formOfRow(item);
  const fields = form.fields.filter((field) => {
    const held = items.some((row) => {
      const { value, name } = cellSlot(item, row.slot, field);
      const unused = value !== undefined && !applies(field, form, row.slot.value);
      return unused || differsFromDefault(field, value) || errorsWithin(name).length > 0;
    });
    if (held) seen.current.add(field.key);
    const wanted = !field.folded || allColumns || seen.current.has(field.key);
    return held || (wanted && items.some((row) => applies(field, form, row.slot.value)));
  });
  const columns = fields.filter(isScalar);
  const long = (items.at(-1)?.index ?? 0) >= 99;
  const wrapped = available > 0 && widthOfAll(columns) + WIDTH.ends > available;
  return (
    <div ref={element}>
      {items.length > 0 && (
        <table onKeyDown={stepThroughRows} class={`grid${wrapped ? " wrapped" : ""}${long ? " long" : ""}`}>
          <thead>
            <tr>
              <td class="row-number" />
              {columns.map((column) => (
                <th
                  key={column.key}
                  scope="col"
                  class={`is-${column.type}`}
                  title={plain(column.label)}
                  style={column.type === "text" ? {} : { width: `${shareOf(column, columns, available)}%` }}
                >
                  <Heading column={column} />
                </th>
              ))}
              <td class="row-end" />
            </tr>
          </thead>
          {items.map((row) => (
            <TableRow key={row.index} {...{ item, form, fields, row }} />
          ))}
        </table>
      )}
      {items.length > 0 && item.type === "record" && <Legend columns={columns} />}
    </div>
  );
}

/** A column's width in percent. Spare room goes mostly to the names, if the table has any. */
function shareOf(column: Field, columns: Field[], available: number): number {
  const needed = widthOfAll(columns);
  const spare = Math.max(1, (available - WIDTH.ends) / needed);
  const stretch = columns.some(({ type }) => type === "text") ? Math.min(1.5, spare ** 0.7) : spare;
  return (100 * widthOf(column) * stretch) / Math.max(available, needed);
}

function Legend({ columns }: { columns: Field[] }) {
  return (
    <ul class="legend">
      {columns
        .filter((column) => column.symbol || column.help)
        .map((column) => (
          <li key={column.key}>
            <Markup class="symbol" html={column.symbol} />
            <span>
              <Markup class="legend-label" html={column.label} />
              {column.help && ". "}
              <Markup html={column.help} />
            </span>
          </li>
        ))}
    </ul>
  );
}

interface RowProps {
  item: RowField;
  form: Form;
  fields: Field[];
  row: ListItem;
}

function TableRow({ item, form, fields, row }: RowProps) {
  const parts = fields.map((field) => {
    const slot = cellSlot(item, row.slot, field);
    const used = applies(field, form, row.slot.value);
    return { field, slot, used, shown: used || slot.value !== undefined || errorsAt(slot.name).length > 0 };
  });
  const cells = parts.filter(({ field }) => isScalar(field));
  const broken = hasWrongType({ field: item, slot: row.slot });
  return (
    <tbody>
      <tr class="cells">
        <th scope="row" class="row-number">
          {row.index + 1}
        </th>
        {cells.map(({ field, slot, used, shown }) => (
          <td
            key={field.key}
            class={`is-${field.type}${field.symbol || field.label.length < 9 ? "" : " worded"}${used ? "" : " unused"}`}
          >
            {shown && (
              <>
                <span class="cell-heading" aria-hidden="true">
                  <Heading column={field} />
                </span>
                <Cell field={field} slot={slot} label={`${plain(field.label)}, ${row.label}`} />
              </>
            )}
          </td>
        ))}
        <td class="row-end">
          <RemoveButton item={row} />
        </td>
      </tr>
      <tr class="details">
        <td colSpan={cells.length + 2}>
          {broken ? <WrongType field={item} slot={row.slot} /> : <Errors name={row.slot.name} />}
          <Strays keys={strayKeys(form, row.slot)} slot={row.slot} />
          {parts.map(
            ({ field, slot, used, shown }) =>
              shown && (
                <RowDetail
                  key={field.key}
                  field={field}
                  slot={slot}
                  unused={!used && slot.value !== undefined}
                />
              ),
          )}
        </td>
      </tr>
    </tbody>
  );
}

/** Under its row: a cell's messages, or a record or list that no cell can hold. */
function RowDetail({ field, slot, unused }: FieldProps & { unused: boolean }) {
  const prefix = plain(field.label);
  const summary = (
    <span>
      <Label field={field} />
      {Array.isArray(slot.value) && ` (${slot.value.length})`}
    </span>
  );
  return (
    <>
      {isScalar(field) ? (
        <Errors name={slot.name} prefix={prefix} />
      ) : (
        <Fold class="more" summary={summary} faulty={errorsWithin(slot.name).length > 0}>
          <div class="nested">
            <FieldView field={field} slot={slot} bare />
          </div>
        </Fold>
      )}
      {unused && <NotUsed field={field} slot={slot} prefix={prefix} />}
    </>
  );
}
