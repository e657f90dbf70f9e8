import { useState } from "preact/hooks";
import { Markup, plain } from "../common/Markup";
import { Pager } from "../common/Pager";
import { Scroller } from "../common/Scroller";
import { Mark } from "./marks";
import type { Table } from "./types";

const PAGE_SIZE = 50;

function ResultTable({ table }: { table: Table }) {
  const [wanted, setPage] = useState(0);
  const page = wanted * PAGE_SIZE < table.rows.length ? wanted : 0;
  const first = page * PAGE_SIZE;
  const align = (column: number) => (table.numeric[column] ? "numeric" : undefined);
  const anyFailing = table.failing.length > 0;
  return (
    <section class="part">
      <h3>
        <Markup html={table.title} />
      </h3>
      <Scroller label={plain(table.title)}>
        <table class="data">
          <thead>
            <tr>
              {anyFailing && <td />}
              {table.columns.map((heading, column) =>
                heading ? (
                  <th key={column} scope="col" class={align(column)}>
                    <Markup html={heading} />
                  </th>
                ) : (
                  <td key={column} />
                ),
              )}
            </tr>
          </thead>
          <tbody>
            {table.rows.slice(first, first + PAGE_SIZE).map((row, place) => (
              <tr key={place} class={table.marked.includes(first + place) ? "marked" : undefined}>
                {anyFailing && <td>{table.failing.includes(first + place) && <Mark look="fail" />}</td>}
                {row.map((cell, column) => (
                  <td key={column} class={align(column) ?? (plain(cell).length > 16 ? "prose" : undefined)}>
                    <Markup html={cell} />
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
      <Pager page={page} size={PAGE_SIZE} count={table.rows.length} onPage={setPage} />
      <Markup class="caption" html={table.caption} />
    </section>
  );
}

export function Tables({ tables }: { tables: Table[] }) {
  return (
    <>
      {tables.map((table, index) => (
        <ResultTable key={index} table={table} />
      ))}
    </>
  );
}
