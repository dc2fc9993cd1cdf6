// Asks which column each heading of a paste stands for, where some are not known.

import { useState } from "preact/hooks";
import { plural } from "../../timetable/words";
import { Dialog } from "../Dialog";
import type { Paste, Sheet } from "./sheet";

export function HeadingsDialog({ sheet, paste }: { sheet: Sheet; paste: Paste }) {
  const [columns, setColumns] = useState(paste.columns);
  const choose = (at: number, column: number) => setColumns(columns.map(other => (other === column ? -1 : other)).with(at, column));
  const close = () => {
    sheet.unclear.value = undefined;
  };
  function add() {
    close();
    sheet.append({ ...paste, columns });
  }
  return (
    <Dialog title="Which column is which?" onClose={close}>
      <table class="plain">
        <thead>
          <tr>
            <th>Your heading</th>
            <th>First row</th>
            <th>Goes under</th>
          </tr>
        </thead>
        <tbody>
          {paste.headings.map((heading, at) => (
            <tr>
              <th scope="row">{heading}</th>
              <td class="quiet">{paste.rows[0]?.[at]}</td>
              <td>
                <select
                  aria-label={`The column for ${heading}`}
                  value={columns[at]}
                  onChange={event => choose(at, Number(event.currentTarget.value))}
                >
                  <option value={-1}>Leave it out</option>
                  {sheet.table.value.columns.map(({ title }, column) => (
                    <option value={column}>{title}</option>
                  ))}
                </select>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      <button type="button" id="add-rows" class="primary" onClick={add}>
        Add {plural(paste.rows.length, "row")}
      </button>
    </Dialog>
  );
}
