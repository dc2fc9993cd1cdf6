// Fits tables to pages. Lengths are in points, and agree with handout.css.

import type { Area } from "./paper";
import { type Cell, type Entry, type Row, type Table, plain, printedCaption } from "./table";
import { type Spacing, boldWidth, plainWidth, wrap } from "./wrap";

const LINE = 1.2;
const ACROSS = 7; // a cell's padding and its border
const DOWN = 3; // an entry's padding, and a border
const TITLE_SIZE = 18;
const CAPTION_SIZE = 10;
const FOOT_SIZE = 8;
const SPARE = 8; // below a page, lest rounding start another

export interface Type {
  size: number;
  spacing: Spacing;
}

/** A table, or some of its rows, ready to be drawn. */
export interface Page extends Type {
  table: Table;
  rows: Row[];
  headWidth: number;
  widths: number[];
  heights: number[];
  /** What is left of the page. It is below 0 if the rows do not fit. */
  room: number;
  breaksWord: boolean;
  /** As in 2 of 3, for a week that takes several pages. */
  part?: string;
  /** It is the second page of one grid. */
  isOverflow?: boolean;
}

export const roomIn = (page: Page, { column, columns = 1 }: Cell) =>
  page.widths.slice(column, column + columns).reduce((sum, width) => sum + width, 0);

/** Several lessons in a cell each run on, and a heading has its clock time below it. */
export function wrapIn(page: Page, entry: Entry, width: number, isAlone = true) {
  return wrap(entry, (width - ACROSS) / page.size, isAlone ? page.spacing : "running");
}

export const wrapHead = (page: Page, head: Entry) => wrap(head, (page.headWidth - ACROSS) / page.size, "loose");

function headWidthOf(rows: Row[], size: number, area: Area) {
  const widest = rows.reduce((most, { head }) => Math.max(most, boldWidth(head.title ?? ""), ...head.details.flat().map(plainWidth)), 1);
  return Math.min(Math.ceil(widest * size) + ACROSS, area.width / 6);
}

function heightOf(page: Page, cell: Cell) {
  const width = roomIn(page, cell);
  let height = 0;
  for (const entry of cell.entries) {
    const { lines, breaksWord } = wrapIn(page, entry, width, cell.entries.length === 1);
    height += lines * LINE * page.size + DOWN;
    page.breaksWord ||= breaksWord;
  }
  return height;
}

function heightsOf(page: Page, rows: Row[]) {
  const heights = rows.map(row => wrapHead(page, row.head).lines * LINE * page.size + DOWN);
  const cells = rows.flatMap((row, first) => row.cells.map(cell => ({ first, span: cell.rows ?? 1, needed: heightOf(page, cell) })));
  for (const { first, span, needed } of cells.sort((a, b) => a.span - b.span)) {
    const lacking = needed - sum(heights.slice(first, first + span));
    for (let at = first; lacking > 0 && at < first + span; at++) heights[at] += lacking / span;
  }
  return heights;
}

const sum = (numbers: number[]) => numbers.reduce((total, number) => total + number, 0);

/** All but the rows. */
function frameOf(page: Page, { width }: Area) {
  const { title, heads, foot, footSize = FOOT_SIZE } = page.table;
  const caption = printedCaption(page.table);
  const linesOf = (entry: Entry, size: number, room: number) => wrap(entry, room / size, "running").lines * LINE * size;
  const heading = Math.max(linesOf({ title, details: [] }, TITLE_SIZE, width / 2), linesOf(plain(caption), CAPTION_SIZE, width / 2 - 12)) + 6;
  const below = foot ? linesOf(plain(...foot), footSize, width) + 4 : 0;
  return heading + below + SPARE + sum(heads.map(cells => Math.max(...cells.map(cell => heightOf(page, cell)), 0) + 2));
}

export function setIn(table: Table, type: Type, area: Area): Page {
  const headWidth = headWidthOf(table.rows, type.size, area);
  const widths = table.shares.map(share => ((area.width - headWidth) * share) / sum(table.shares));
  const page = { ...type, table, rows: table.rows, headWidth, widths, heights: [] as number[], room: 0, breaksWord: false };
  const frame = frameOf(page, area);
  page.breaksWord = false; // only the lessons count
  page.heights = heightsOf(page, table.rows);
  page.room = area.height - frame - sum(page.heights);
  return page;
}

/** Raises the lowest rows to one level, until the page is full. */
export function filled(page: Page): Page {
  const highest = 90;
  const raised = (level: number) => page.heights.map((height, at) => (page.rows[at].isBreak ? height : Math.max(height, level)));
  let level = highest;
  while (level > 0 && sum(raised(level)) > sum(page.heights) + page.room) level--;
  return { ...page, heights: raised(level) };
}

/** Shares out rows that span no others. One that is higher than a page runs on by itself. */
export function paged(whole: Page): Page[] {
  const available = whole.room + sum(whole.heights);
  const pages: Page[] = [];
  whole.rows.forEach((row, at) => {
    const height = whole.heights[at];
    if (pages.length === 0 || pages[pages.length - 1].room < height) pages.push({ ...whole, rows: [], heights: [], room: available });
    const page = pages[pages.length - 1];
    page.rows.push(row);
    page.heights.push(height);
    page.room -= height;
  });
  return pages;
}
