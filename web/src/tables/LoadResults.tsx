import type { ComponentChildren } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import {
  answer,
  type Field,
  focus,
  getAt,
  Icon,
  type Json,
  Mark,
  Markup,
  Pager,
  Scroller,
  setFocus,
  upToDate,
  useFollowUp,
} from "../api";
import { asList } from "../common/json";
import { Exports } from "./Exports";
import { FieldHeading, loadFields, showValue } from "./fields";
import { filtered, GOVERNING_FIRST, type Order, type ResultRow, resultRows, sorted } from "./ordering";
import { Reminders } from "./reminders";
import { text } from "./text";
import type { Results } from "./types";

const PAGE_SIZE = 10;

/** Stands in the result, under the checks and warnings. */
export function LoadResults() {
  return (
    <>
      <Reminders />
      <PerLoad />
    </>
  );
}

function PerLoad() {
  const { request, result } = answer.value ?? {};
  const several = asList(getAt(request?.calculation, "input.loads")).length > 1;
  const wanted = !!result && !result.errors && result.load_count > 0 && several;
  const { value, fault, fresh } = useFollowUp<Results>("tables.results", wanted ? {} : undefined);
  // While the next results are on their way, the last ones stay with the loads that they belong to.
  const last = useRef<{ results: Results; calculation: Json; ok: boolean } | undefined>(undefined);
  if (fresh && value && request)
    last.current = { results: value, calculation: request.calculation, ok: !!result?.ok };
  if (!wanted && !result?.errors) return null;
  if (!last.current && !fault) return null;
  const stale = upToDate.value && last.current?.calculation !== request?.calculation && !fresh;
  return (
    <section class="part load-results" data-testid="load-results" aria-busy={!fresh}>
      <h3>{text.results}</h3>
      {fault ? <p role="alert">{fault}</p> : last.current && <ResultsTable {...last.current} stale={stale} />}
    </section>
  );
}

interface TableProps {
  results: Results;
  calculation: Json;
  ok: boolean;
  stale: boolean;
}

function useRows({ results, calculation }: TableProps) {
  return useMemo(() => {
    const fields = loadFields(calculation);
    const loads = asList(getAt(calculation, "input.loads"));
    const isLabel = ({ key, type }: Field) => key !== "name" && (type === "text" || type === "choice");
    const differs = (field: Field) => (load: Json) =>
      (getAt(load, field.key) ?? field.default) !== field.default;
    const labels = fields.filter((field) => isLabel(field) && loads.some(differs(field)));
    const numbers = fields.filter(({ key }) => results.keys.includes(key));
    return { labels, numbers, rows: resultRows(results, calculation, labels) };
  }, [results]);
}

function ResultsTable(props: TableProps) {
  const [order, setOrder] = useState(GOVERNING_FIRST);
  const [search, setSearch] = useState("");
  const [failingOnly, setFailingOnly] = useState(false);
  const [wanted, setPage] = useState(0);
  const { rows, labels, numbers } = useRows(props);
  const failing = useMemo(() => rows.filter((row) => row.ok === false).length, [rows]);
  const ordered = useMemo(() => sorted(rows, order, props.results.governing), [rows, order]);
  const shown = useMemo(() => filtered(ordered, search, failingOnly), [ordered, search, failingOnly]);
  const page = wanted * PAGE_SIZE < shown.length ? wanted : 0;
  const fromTop =
    <T,>(set: (value: T) => void) =>
    (value: T) => {
      set(value);
      setPage(0);
    };
  const sorting = { order, onOrder: fromTop(setOrder) };
  const inputs = (fields: Field[]) =>
    fields.map((field) => (
      <SortHeading key={field.key} by={`load.${field.key}`} numeric={field.type === "number"} {...sorting}>
        <FieldHeading field={field} />
      </SortHeading>
    ));
  return (
    <div class={props.stale ? "stale" : undefined}>
      {(rows.length > PAGE_SIZE || search || failingOnly) && (
        <div class="table-tools">
          <input
            type="search"
            aria-label={text.filter}
            placeholder={text.filter}
            value={search}
            onInput={(event) => fromTop(setSearch)(event.currentTarget.value)}
          />
          <label>
            <input
              type="checkbox"
              checked={failingOnly}
              onChange={() => fromTop(setFailingOnly)(!failingOnly)}
            />
            {text.failingOnly(failing)}
          </label>
        </div>
      )}
      <Scroller label={text.results}>
        <table class="data">
          <thead>
            <tr>
              <SortHeading by="index" {...sorting}>
                {text.number}
              </SortHeading>
              <SortHeading by="name" {...sorting}>
                {text.name}
              </SortHeading>
              <SortHeading by="unity" numeric {...sorting}>
                {text.unity}
              </SortHeading>
              <SortHeading by="check" {...sorting}>
                {text.check}
              </SortHeading>
              {inputs([...labels, ...numbers])}
            </tr>
          </thead>
          <tbody>
            {shown.slice(page * PAGE_SIZE, (page + 1) * PAGE_SIZE).map((row) => (
              <Row key={row.index} row={row} fields={[...labels, ...numbers]} />
            ))}
          </tbody>
        </table>
      </Scroller>
      {!shown.length && <p class="caption">{text.noMatch}</p>}
      <Pager page={page} size={PAGE_SIZE} count={shown.length} onPage={setPage} />
      <p class="caption">
        {!props.ok && !failing && <b>{text.failsElsewhere} </b>}
        {text.clickRow}
      </p>
      <Exports />
    </div>
  );
}

interface HeadingProps {
  by: string;
  /** Numbers sort from the greatest first. */
  numeric?: boolean;
  order: Order;
  onOrder: (order: Order) => void;
  children: ComponentChildren;
}

function SortHeading({ by, numeric = false, order, onOrder, children }: HeadingProps) {
  const active = order.by === by;
  const direction = order.descending ? "descending" : "ascending";
  return (
    <th scope="col" class={numeric ? "numeric" : undefined} aria-sort={active ? direction : undefined}>
      <button type="button" onClick={() => onOrder({ by, descending: active ? !order.descending : numeric })}>
        <span>{children}</span>
        {active && <Icon name={order.descending ? "down" : "up"} />}
      </button>
    </th>
  );
}

function Row({ row, fields }: { row: ResultRow; fields: Field[] }) {
  const picked = focus.value === row.index;
  const checked = row.ok !== null;
  const toggle = () => checked && setFocus(picked ? null : row.index);
  return (
    <tr class={picked ? "marked" : undefined} data-load={row.index} onClick={toggle}>
      <td class="unit">{row.index + 1}</td>
      <td class="load-name" title={row.name}>
        {checked ? (
          <button type="button" class="link" aria-pressed={picked}>
            {row.name}
          </button>
        ) : (
          row.name
        )}
      </td>
      <td class="numeric">
        <span class="load-unity">
          {row.shownUnity}
          {checked && <Mark look={row.ok ? "pass" : "fail"} />}
        </span>
      </td>
      <td class="prose">{checked ? <Markup html={row.check} /> : text.notChecked}</td>
      {fields.map((field) => (
        <td key={field.key} class={field.type === "number" ? "numeric" : "load-name"}>
          {showValue(field, row.load[field.key])}
        </td>
      ))}
    </tr>
  );
}
