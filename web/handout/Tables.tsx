// Draws a table: on a page whose lines have been worked out, or on the screen, which wraps them itself.

import type { ComponentChildren } from "preact";
import { useSetting } from "../timetable/model";
import { Heading } from "../timetable/Sheet";
import { classes, isolated } from "../timetable/words";
import { type Page, roomIn, wrapHead, wrapIn } from "./fit";
import type { Owner } from "./lessons";
import { loadsTable } from "./lists";
import { type Cell, type Entry, type Table, printedCaption } from "./table";
import { weekTable, weeksToPrint } from "./week";
import { type Wrapped, wrap } from "./wrap";

const textOf = ({ title, details }: Wrapped) => (title ? [<b>{title}</b>, details] : details);
const coloursOf = ({ fill, ink }: Entry) => fill && { backgroundColor: fill, color: ink };

function drawCell(cell: Cell, page: Page | undefined, Tag: "td" | "th" = "td") {
  const { entries, columns = 1, rows = 1, isClosed } = cell;
  const isAlone = entries.length === 1;
  const text = (entry: Entry) =>
    textOf(page ? wrapIn(page, entry, roomIn(page, cell), isAlone) : wrap(entry, Infinity, isAlone ? "tight" : "running"));
  return (
    <Tag
      colSpan={columns > 1 ? columns : undefined}
      rowSpan={rows > 1 ? rows : undefined}
      class={entries.length > 1 ? "several" : isClosed ? "closed" : undefined}
      style={isAlone ? coloursOf(entries[0]) : undefined}
    >
      {isAlone
        ? text(entries[0])
        : entries.length > 0 && (
            <div>
              {entries.map(entry => (
                <p style={coloursOf(entry)}>{text(entry)}</p>
              ))}
            </div>
          )}
    </Tag>
  );
}

function Rows({ table, page }: { table: Table; page?: Page }) {
  const total = table.shares.reduce((sum, share) => sum + share, 0);
  const headShare = table.shares.length === 1 ? 25 : 11;
  return (
    <table dir={table.isRightToLeft ? "rtl" : undefined} style={page && { fontSize: `${page.size}pt` }}>
      <colgroup>
        <col style={{ width: page ? `${page.headWidth}pt` : `${headShare}%` }} />
        {table.shares.map((share, column) => (
          <col style={{ width: page ? `${page.widths[column]}pt` : `${((100 - headShare) * share) / total}%` }} />
        ))}
      </colgroup>
      <thead>
        {table.heads.map(cells => (
          <tr>
            <td />
            {cells.map(cell => drawCell(cell, page, "th"))}
          </tr>
        ))}
      </thead>
      <tbody>
        {(page ?? table).rows.map(({ head, cells, isBreak }, at) => (
          <tr class={isBreak ? "between" : undefined} style={page && { height: `${page.heights[at]}pt` }}>
            {head.title ? <th scope="row">{textOf(page ? wrapHead(page, head) : wrap(head, Infinity, "loose"))}</th> : <td />}
            {cells.map(cell => drawCell(cell, page))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function PrintedPage({ page, hasColour }: { page: Page; hasColour: boolean }) {
  const { title, foot, footSize, isRightToLeft, shares } = page.table;
  return (
    <article class={classes("handout", !hasColour && "grey", shares[0] !== shares.at(-1) || shares.length === 1 ? "list" : "")}>
      <header dir={isRightToLeft ? "rtl" : undefined}>
        <h2>{isolated(title)}</h2>
        {page.part && <span>{isolated(page.part)}</span>}
        <p>{printedCaption(page.table).split(" · ").map(isolated).join(" · ")}</p>
      </header>
      <Rows table={page.table} page={page} />
      {foot && <footer style={{ fontSize: footSize && `${footSize}pt` }}>{wrap({ details: [foot] }, Infinity, "running").details}</footer>}
    </article>
  );
}

function OnScreen({ table, isList, week }: { table: Table; isList?: boolean; week?: string }) {
  return (
    <section class={classes("handout card", isList && "list")} tabIndex={0} aria-label={table.caption}>
      {week && <h2>{week}</h2>}
      <Rows table={table} />
    </section>
  );
}

/** For one with many lessons at a time, such as a subject or a year. */
export function OwnerView({ owner, children }: { owner: Owner; children?: ComponentChildren }) {
  const { timetable } = useSetting();
  const isPhone = matchMedia("(max-width: 760px)").matches;
  const weeks = weeksToPrint(timetable);
  const parts = isPhone ? weeks.flatMap(({ name, days }) => days.map(day => ({ name, days: [day] }))) : weeks;
  return (
    <>
      <Heading above={owner.kind} title={owner.name}>
        {children}
      </Heading>
      {parts.map(week => (
        <OnScreen week={week.name} table={weekTable(timetable, owner, week, { isShort: false, joins: "lone" })} />
      ))}
    </>
  );
}

export function LoadsView({ children }: { children?: ComponentChildren }) {
  const table = loadsTable(useSetting().timetable);
  return (
    <>
      <Heading above="What each one teaches in this timetable" title={table.title}>
        {children}
      </Heading>
      <OnScreen table={table} isList />
    </>
  );
}
