// What has to be said before a file can be read: which column is which, or which of its schools is meant.

import { useState } from "preact/hooks";
import { classes } from "../../timetable/words";
import type { Preview, Question } from "../api";
import { Dialog } from "../Dialog";
import { act } from "../server";
import { thenShow } from "./Welcome";

const letterOf = (column: number): string => (column < 26 ? "" : letterOf(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));

function lacking(titles: string[]) {
  const missing = ["Subject", "Periods"].filter(title => !titles.includes(title));
  return titles.includes("Class") || titles.includes("Teacher") ? missing : ["Class", "Teacher", ...missing];
}

function ColumnChooser({ question, preview }: { question: Question; preview: Preview }) {
  const [titles, setTitles] = useState(preview.titles);
  const [header, setHeader] = useState(preview.header);
  const missing = lacking(titles);
  const choose = (column: number, chosen: string) => setTitles(titles.map((title, at) => (at === column ? chosen : title === chosen ? "" : title)));
  const open = () => thenShow(act("clarify", { offer: question.id, columns: { sheet: preview.sheet, header, titles } }));
  return (
    <>
      <div class="preview" tabIndex={0}>
        <table>
          <thead>
            <tr>
              <th scope="col">Row</th>
              {titles.map((title, column) => (
                <th scope="col">
                  <select
                    aria-label={`Column ${letterOf(column)}`}
                    class={classes(title && "chosen")}
                    value={title}
                    onChange={event => choose(column, event.currentTarget.value)}
                  >
                    <option value="">Not used</option>
                    {question.titles?.map(each => (
                      <option value={each}>{each}</option>
                    ))}
                  </select>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {preview.rows.map(({ number, cells }) => (
              <tr class={classes(number === header && "header", number < header && "unused")}>
                <th scope="row">{number}</th>
                {cells.map((text, column) => (
                  <td class={classes(!titles[column] && "unused")}>{text}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <div class="group">
        <label>
          The headings are in{" "}
          <select id="header" value={header} onChange={event => setHeader(Number(event.currentTarget.value))}>
            <option value={0}>no row</option>
            {preview.rows.map(({ number }) => (
              <option value={number}>row {number}</option>
            ))}
          </select>
        </label>
        <span class="end quiet" role="status">
          {missing.length > 0 && `Still needed: ${missing.join(", ")}`}
        </span>
        <button type="button" id="read" class="primary" disabled={missing.length > 0} onClick={open}>
          Open it
        </button>
      </div>
    </>
  );
}

function WhichColumns({ question, previews }: { question: Question; previews: Preview[] }) {
  const [at, setAt] = useState(0);
  return (
    <>
      <p>
        Say what each column holds. <b>Periods</b> is how many a course has in one week. Columns that are not used are kept as notes.
      </p>
      {previews.length > 1 && (
        <label>
          The lessons are on the sheet{" "}
          <select id="sheet" value={at} onChange={event => setAt(Number(event.currentTarget.value))}>
            {previews.map((preview, position) => (
              <option value={position}>{preview.sheet}</option>
            ))}
          </select>
        </label>
      )}
      <ColumnChooser key={at} question={question} preview={previews[at]} />
    </>
  );
}

export function QuestionDialog({ question }: { question: Question }) {
  const cancel = () => act("cancel", { offer: question.id });
  if (question.previews) {
    return (
      <Dialog title={`Which column is which in ${question.file}?`} onClose={cancel} isWide>
        <WhichColumns question={question} previews={question.previews} />
      </Dialog>
    );
  }
  return (
    <Dialog title={`Which school of ${question.file}?`} onClose={cancel}>
      <ul class="rows">
        {question.schools?.map(({ id, name, size }) => (
          <li>
            <div>
              <b>{name}</b>
              <p class="quiet">{size}</p>
            </div>
            <button type="button" aria-label={`Open ${name}`} onClick={() => thenShow(act("clarify", { offer: question.id, name: id }))}>
              Open
            </button>
          </li>
        ))}
      </ul>
    </Dialog>
  );
}
