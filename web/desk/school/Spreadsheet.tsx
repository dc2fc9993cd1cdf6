// A table of the school, drawn as far as it is in view.

import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { classes, figure, plural } from "../../timetable/words";
import type { Load, Problem, Row, Table } from "../api";
import { useRowsInView } from "../windowing";
import { CellInput } from "./CellInput";
import { HeadingsDialog } from "./Headings";
import type { Sheet } from "./sheet";
import { tables } from "./tables";

const ROW_HEIGHT = 30;
const GUTTER = 46;
const LOAD_WIDTH = 104;

/** The columns whose texts are short. */
const NARROW = ["Period", "Kind", "Start", "End", "Week", "Short", "Year"];

export const hasLoads = ({ name }: Table) => name === "Classes" || name === "Teachers" || name === "Rooms";

/** Each column is about as wide as its longer texts. */
function widthsOf({ columns, rows, noun }: Table) {
  const letter = 7.4;
  const padding = 26;
  return columns.map(({ title, isNumber }, column) => {
    const longest = rows.reduce((most, row) => Math.max(most, row.cells[column].length), isNumber ? 0 : NARROW.includes(title) ? 4 : 9);
    const least = column === 0 ? `New ${noun}`.length : title.length + 1;
    const widest = title === "Subjects" ? 60 : 28; // a pupil's are a list
    return Math.round(letter * Math.max(least, Math.min(Math.ceil(longest / 4) * 4, widest)) + padding);
  });
}

export function LoadBar({ load: { periods, available } }: { load: Load }) {
  return (
    <span class={classes("load", periods > available && "over", periods === available && "full")}>
      <i style={{ width: `${Math.min((100 * periods) / (available || 1), 100)}%` }} />
      <span>
        {figure(periods)} of {figure(available)}
      </span>
    </span>
  );
}

function Head({ sheet }: { sheet: Sheet }) {
  const table = sheet.table.value;
  const sorting = sheet.sorting.value;
  const load = { title: "Load", help: "The periods of its fullest week, and how many are available then.", isNumber: false };
  return (
    <div class="line head" role="row" aria-rowindex={1}>
      <div role="columnheader">
        <span class="unseen">Row</span>
      </div>
      {[...table.columns, ...(hasLoads(table) ? [load] : [])].map(({ title, help, isNumber }, column) => (
        <div
          role="columnheader"
          title={help}
          class={classes(isNumber && "number")}
          aria-sort={sorting?.column === column ? (sorting.isFalling ? "descending" : "ascending") : undefined}
        >
          {table.isOrdered ? (
            title
          ) : (
            <button type="button" tabIndex={-1} onClick={() => sheet.sortBy(column)}>
              {title}
            </button>
          )}
        </div>
      ))}
    </div>
  );
}

interface LineProps {
  sheet: Sheet;
  row: Row;
  at: number;
  problems: Problem[];
  selected: number[];
}

function Line({ sheet, row, at, problems, selected }: LineProps) {
  const table = sheet.table.value;
  const load = tables.value?.loads[row.id];
  const isBlank = sheet.isBlank(row);
  const isUnfinished = problems.some(problem => problem.isFault);
  function hintFor(title: string, column: number) {
    if (isBlank) return column === 0 && `New ${table.noun}`;
    return title === "Teacher" && row.cells[table.columns.findIndex(other => other.title === "Teacher choice")] && "by choice";
  }
  return (
    <div class="line" role="row" aria-rowindex={at + 2} data-row={at} style={{ top: `${(at + 1) * ROW_HEIGHT}px` }}>
      <div
        role="rowheader"
        class={classes(selected.length > 0 && "selected", isUnfinished && "fault")}
        title={
          isUnfinished ? (row.isNew ? "This row is no part of the school yet" : "The row counts as it was before the red cell was typed") : undefined
        }
      >
        {isBlank ? "+" : at + 1}
      </div>
      {table.columns.map(({ title, isNumber }, column) => {
        const text = row.cells[column];
        const own = problems.filter(problem => problem.column === title);
        const tone = own.some(problem => problem.isFault) ? (text ? "fault" : "lacking") : own.length > 0 && "doubtful";
        return (
          <div
            role="cell"
            data-column={column}
            class={classes(isNumber && "number", tone, selected.includes(column) && "selected")}
            title={own[0]?.text}
          >
            {title === "Colour" && text.startsWith("#") && <i class="swatch" style={{ backgroundColor: text }} />}
            {text ? <bdi>{text}</bdi> : <span class="hint">{hintFor(title, column)}</span>}
          </div>
        );
      })}
      {hasLoads(table) && <div role="cell">{load && <LoadBar load={load} />}</div>}
    </div>
  );
}

function Tools({ sheet, problems, focus }: { sheet: Sheet; problems: Problem[]; focus: () => void }) {
  const { isOrdered, name, noun } = sheet.table.value;
  const count = sheet.selectedRows.value.filter(row => !sheet.isBlank(row)).length;
  const button = (label: string, action: () => void, isPossible = count > 0, tone = "") => (
    <button
      type="button"
      class={tone}
      disabled={!isPossible}
      onClick={() => {
        action();
        focus();
      }}
    >
      {label}
    </button>
  );
  function nextProblem() {
    const { row, column } = sheet.cursor.value;
    const title = sheet.table.value.columns[column].title;
    const next =
      problems[(problems.findLastIndex(problem => problem.row === sheet.rows.value[row].id && problem.column === title) + 1) % problems.length];
    sheet.find(next.row, next.column);
  }
  return (
    <div class="group tools">
      {isOrdered ? (
        <h2>{name}</h2>
      ) : (
        <input
          type="search"
          placeholder="Filter"
          aria-label={`Filter the ${name.toLowerCase()}`}
          value={sheet.filter.value}
          onInput={event => sheet.arrange(event.currentTarget.value)}
          onKeyDown={event => event.key === "Enter" && focus()}
        />
      )}
      {sheet.filter.value && (
        <span class="quiet">
          {figure(sheet.rows.value.length - 1)} of {figure(sheet.table.value.rows.length)}
        </span>
      )}
      {problems.length > 0 && button(`Next of ${plural(problems.length, "problem")}`, nextProblem, true, "doubtful")}
      <span class="end" />
      {isOrdered
        ? [button("Up", () => sheet.shift(-1)), button("Down", () => sheet.shift(1))]
        : [
            button(`Add a ${noun}`, () => sheet.select({ row: Infinity, column: 0 }), true),
            button("Sort", () => sheet.sortBy(sheet.cursor.value.column), true),
          ]}
      {button(count > 1 ? `Delete ${count} rows` : "Delete row", () => sheet.removeRows())}
    </div>
  );
}

export function Spreadsheet({ sheet }: { sheet: Sheet }) {
  const table = sheet.table.value;
  const rows = sheet.rows.value;
  const cursor = sheet.cursor.value;
  const corner = sheet.corner.value;
  const frame = useRef<HTMLDivElement>(null);
  const scroller = useRef<HTMLDivElement>(null);
  const input = useRef<HTMLInputElement>(null);
  const inView = useRowsInView(scroller, ROW_HEIGHT, rows.length);
  const widths = useMemo(() => widthsOf(table), [table]);
  const problems = tables.value?.problems.filter(problem => problem.table === table.name) ?? [];
  const leftOf = (column: number) => widths.slice(0, column).reduce((sum, width) => sum + width, GUTTER);
  const isSelected = (at: number) => at >= Math.min(cursor.row, corner.row) && at <= Math.max(cursor.row, corner.row);
  const focus = () => input.current?.focus({ preventScroll: true });

  useLayoutEffect(() => {
    // keeps the moving corner in view, with room for what is said below it
    const view = scroller.current;
    const top = corner.row * ROW_HEIGHT;
    if (!view) return;
    view.scrollTop = Math.min(Math.max(view.scrollTop, top + (view.clientHeight > 8 * ROW_HEIGHT ? 4 : 2) * ROW_HEIGHT - view.clientHeight), top);
    view.scrollLeft = Math.min(Math.max(view.scrollLeft, leftOf(corner.column + 1) - view.clientWidth), leftOf(corner.column) - GUTTER);
  }, [corner.row, corner.column]);

  function point(event: MouseEvent, extend: boolean) {
    const target = event.target as HTMLElement;
    const row = target.closest<HTMLElement>("[data-row]")?.dataset.row;
    const column = target.closest<HTMLElement>("[data-column]")?.dataset.column;
    const isHeader = target.role === "rowheader";
    if (row === undefined) return;
    event.preventDefault(); // which would move the focus
    sheet.commit();
    sheet.select({ row: Number(row), column: Number(column ?? 0) }, extend, isHeader || (extend && sheet.hasRows.value));
    focus();
  }
  const template = [GUTTER, ...widths, ...(hasLoads(table) ? [LOAD_WIDTH] : [])].map(width => `${width}px`).join(" ");
  const cursorTitle = table.columns[cursor.column].title;
  return (
    <section ref={frame} class="spreadsheet" data-table={table.name} aria-label={table.name}>
      <Tools sheet={sheet} problems={problems} focus={focus} />
      <div ref={scroller} class="scroller" style={{ "--columns": template }}>
        <div
          role="table"
          aria-label={table.name}
          aria-rowcount={rows.length + 1}
          style={{ height: `${(rows.length + 1) * ROW_HEIGHT}px` }}
          onMouseDown={event => event.button === 0 && point(event, event.shiftKey)}
          onMouseOver={event =>
            event.buttons === 1 && sheet.typing.value === undefined && document.activeElement === input.current && point(event, true)
          }
        >
          <Head sheet={sheet} />
          {inView.map(at => (
            <Line
              key={rows[at].id}
              sheet={sheet}
              row={rows[at]}
              at={at}
              problems={problems.filter(problem => problem.row === rows[at].id)}
              selected={isSelected(at) ? sheet.selectedColumns.value : []}
            />
          ))}
        </div>
        <div
          class="place"
          style={{ top: `${(cursor.row + 1) * ROW_HEIGHT}px`, left: `${leftOf(cursor.column)}px`, width: `${widths[cursor.column]}px` }}
        >
          <CellInput
            sheet={sheet}
            input={input}
            onLeave={() => frame.current?.querySelector<HTMLElement>(".tools :is(input, button:enabled)")?.focus()}
            problems={problems.filter(problem => problem.row === rows[cursor.row].id && problem.column === cursorTitle)}
          />
        </div>
      </div>
      {sheet.unclear.value && <HeadingsDialog sheet={sheet} paste={sheet.unclear.value} />}
      <p class="help quiet">
        <b>{cursorTitle}.</b> {table.columns[cursor.column].help}
      </p>
    </section>
  );
}
