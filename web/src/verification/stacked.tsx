// Parts of a table whose rows turn into cards on a phone. The first column names the row.
import type { ComponentChild } from "preact";

export function Headings({ columns }: { columns: string[] }) {
  return (
    <thead>
      <tr>
        {columns.map((column) => (
          <th key={column} scope="col">
            {column}
          </th>
        ))}
      </tr>
    </thead>
  );
}

/** The cells after the row's name. */
export function Cells({ columns, cells }: { columns: string[]; cells: ComponentChild[] }) {
  return (
    <>
      {columns.slice(1).map((column, index) => (
        <td key={column} data-column={column}>
          {cells[index]}
        </td>
      ))}
    </>
  );
}
