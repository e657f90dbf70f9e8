import { useState } from "preact/hooks";
import { type Field, Markup, Pager, Scroller } from "../api";
import { FieldHeading, showValue } from "./fields";
import { text } from "./text";
import type { Preview } from "./types";

const PAGE_SIZE = 8;

/** The loads as they will stand in the calculation. */
export function Rows({ preview, fields }: { preview: Preview; fields: Field[] }) {
  const { rows, ranges, count, notes } = preview;
  const [wanted, setPage] = useState(0);
  const page = wanted * PAGE_SIZE < rows.length ? wanted : 0;
  const shown = fields.filter(({ key }) => key in ranges || rows.some((row) => key in row.values));
  const hasMembers = preview.members.length > 0;
  const cells = (cell: (field: Field) => string) =>
    shown.map((field) => (
      <td key={field.key} class={field.type === "number" ? "numeric" : undefined}>
        {cell(field)}
      </td>
    ));
  return (
    <div>
      <h3>
        {text.understood} <span class="unit">{text.loads(count)}</span>
      </h3>
      <ul class="caption" data-testid="table-notes">
        {notes.map((note) => (
          <li key={note}>
            <Markup html={note} />
          </li>
        ))}
      </ul>
      <Scroller label={text.understood}>
        <table class="data" data-testid="table-rows">
          <thead>
            <tr>
              <th scope="col">{text.row}</th>
              {hasMembers && <th scope="col">{text.member}</th>}
              <th scope="col">{text.name}</th>
              {shown.map((field) => (
                <th key={field.key} scope="col" class={field.type === "number" ? "numeric" : undefined}>
                  <FieldHeading field={field} />
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.slice(page * PAGE_SIZE, (page + 1) * PAGE_SIZE).map((row) => (
              <tr key={row.row}>
                <td class="unit">{row.row}</td>
                {hasMembers && <td class="load-name">{row.member}</td>}
                <td class="load-name">
                  {row.name} {row.envelope && <span class="tag">{text.envelope}</span>}
                </td>
                {cells((field) => showValue(field, row.values[field.key]))}
              </tr>
            ))}
          </tbody>
          {count > PAGE_SIZE && (
            <tfoot>
              {[text.least, text.greatest].map((label, end) => (
                <tr key={label}>
                  <th scope="row" colSpan={hasMembers ? 3 : 2}>
                    {label}
                  </th>
                  {cells((field) => (field.key in ranges ? showValue(field, ranges[field.key]?.[end]) : ""))}
                </tr>
              ))}
            </tfoot>
          )}
        </table>
      </Scroller>
      <Pager page={page} size={PAGE_SIZE} count={rows.length} onPage={setPage} />
      {count > rows.length && <p class="caption">{text.firstRows(rows.length)}</p>}
    </div>
  );
}
