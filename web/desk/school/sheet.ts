// A table as a spreadsheet: its order, its selection, and what typing and pasting do to it.

import { batch, computed, signal } from "@preact/signals";
import { tsvFormatRows, tsvParseRows } from "d3-dsv";
import { fold, matcher, plural } from "../../timetable/words";
import type { Row, Table, TableName, TypedRow } from "../api";
import { tell } from "../Messages";
import { act } from "../server";
import { newId, refreshTables, rowsOf, tables, typeRows } from "./tables";

export interface Place {
  row: number;
  column: number;
}

/** A cell by its row's Id, which outlasts a change of order. Its position serves once that row is gone. */
interface Anchor extends Place {
  id?: string;
}

const order = new Intl.Collator(undefined, { numeric: true, sensitivity: "base" });
const clamp = (value: number, most: number) => Math.max(Math.min(value, most), 0);
const range = (from: number, to: number) => Array.from({ length: Math.abs(to - from) + 1 }, (_, at) => Math.min(from, to) + at);

// A spreadsheet would take these for formulas, unless they follow an apostrophe.
const asText = (text: string) => (/^[=+@-]./.test(text) ? `'${text}` : text);
const fromText = (text: string) => text.replace(/^'(?=[=+@-])/, "").trim();

/** Pasted rows, with the table's column for each of their headings, or -1. */
export interface Paste {
  headings: string[];
  columns: number[];
  rows: string[][];
}

export class Sheet {
  /** A paste that waits for an answer about its headings. */
  readonly unclear = signal<Paste | undefined>(undefined);
  readonly filter = signal("");
  /** By a column, or by the load, which comes after the last. */
  readonly sorting = signal<{ column: number; isFalling: boolean } | undefined>(undefined);
  /** The text of the cell that is being typed. */
  readonly typing = signal<string | undefined>(undefined);
  /** Whether whole rows are selected, by their numbers. */
  readonly hasRows = signal(false);

  /** The rows that were shown and hidden when it was last sorted or filtered. They stay so while they are changed. */
  private readonly arranged = signal<{ shown: string[]; all: Set<string> } | undefined>(undefined);
  private readonly anchors = signal<[Anchor, Anchor]>([
    { row: 0, column: 0 },
    { row: 0, column: 0 },
  ]);
  private readonly blankId = signal("");
  /** Where Enter returns to, after a run of Tabs. */
  private firstTabbed?: number;
  /** The row that is being added. It may move to its place meanwhile, and Enter must not lead from there onto another. */
  private added?: string;

  constructor(readonly name: TableName) {
    this.blankId.value = newId(this.table.value);
  }

  readonly table = computed<Table>(
    () => tables.value?.tables.find(table => table.name === this.name) ?? { name: this.name, noun: "row", isOrdered: false, columns: [], rows: [] },
  );

  /** Those in view, and a blank one to type into. */
  readonly rows = computed<Row[]>(() => {
    const all = rowsOf(this.table.value);
    const arranged = this.arranged.value;
    const byId = new Map(all.map(row => [row.id, row]));
    const shown = arranged ? [...arranged.shown.flatMap(id => byId.get(id) ?? []), ...all.filter(row => !arranged.all.has(row.id))] : all;
    return [...shown, { id: this.blankId.value, cells: this.table.value.columns.map(() => ""), isNew: true }];
  });

  readonly cursor = computed(() => this.placeOf(this.anchors.value[0]));
  readonly corner = computed(() => this.placeOf(this.anchors.value[1]));
  readonly selectedRows = computed(() => range(this.cursor.value.row, this.corner.value.row).map(at => this.rows.value[at]));
  readonly selectedColumns = computed(() =>
    this.hasRows.value ? range(0, this.lastColumn) : range(this.cursor.value.column, this.corner.value.column),
  );

  get lastColumn() {
    return this.table.value.columns.length - 1;
  }

  get text() {
    const { row, column } = this.cursor.value;
    return this.rows.value[row].cells[column];
  }

  isBlank(row: Row) {
    return row.id === this.blankId.value;
  }

  private placeOf({ id, row, column }: Anchor): Place {
    const at = this.rows.value.findIndex(each => each.id === id);
    return { row: at < 0 ? clamp(row, this.rows.value.length - 1) : at, column };
  }

  arrange(filter: string, sorting = this.sorting.value) {
    this.commit();
    const all = rowsOf(this.table.value);
    const fits = matcher(filter);
    const shown = all.filter(row => fits(row.cells.join(" ")));
    const keyOf = (row: Row, column: number) => row.cells[column] ?? String(tables.value?.loads[row.id]?.periods ?? "");
    if (sorting) {
      const { column, isFalling } = sorting;
      shown.sort(
        (a, b) => Number(!keyOf(a, column)) - Number(!keyOf(b, column)) || order.compare(keyOf(a, column), keyOf(b, column)) * (isFalling ? -1 : 1),
      );
    }
    batch(() => {
      this.filter.value = filter;
      this.sorting.value = sorting;
      this.arranged.value = filter || sorting ? { shown: shown.map(row => row.id), all: new Set(all.map(row => row.id)) } : undefined;
      this.select({ row: 0, column: this.cursor.value.column });
    });
  }

  /** Rising, then falling, then as the school has them. */
  sortBy(column: number) {
    const was = this.sorting.value?.column === column ? this.sorting.value : undefined;
    this.sorting.value = was?.isFalling ? undefined : { column, isFalling: was !== undefined };
    this.arrange(this.filter.value);
  }

  select({ row, column }: Place, extend = false, hasRows = false) {
    const at = clamp(row, this.rows.value.length - 1);
    const anchor = { id: this.rows.value[at].id, row: at, column: clamp(column, this.lastColumn) };
    batch(() => {
      this.anchors.value = [extend ? this.anchors.value[0] : anchor, anchor];
      this.hasRows.value = hasRows;
    });
    this.firstTabbed = undefined;
    if (anchor.id !== this.added) this.added = undefined;
  }

  /** Brings a row into view, whatever the filter. */
  find(id: string, title?: string) {
    if (!this.rows.value.some(row => row.id === id)) this.arrange("");
    const row = this.rows.value.findIndex(each => each.id === id);
    if (row >= 0) this.select({ row, column: this.table.value.columns.findIndex(column => column.title === title) });
  }

  move(rows: number, columns: number, extend = false) {
    this.commit();
    const from = extend ? this.corner.value : this.cursor.value;
    this.select({ row: from.row + rows, column: from.column + columns }, extend, extend && this.hasRows.value);
  }

  /** Reports whether there is a further cell, so that Tab can leave the table at its ends. */
  tab(step: 1 | -1) {
    this.commit();
    const { row, column } = this.cursor.value;
    const first = this.firstTabbed ?? column;
    const next = row * (this.lastColumn + 1) + column + step;
    if (next < 0 || next >= this.rows.value.length * (this.lastColumn + 1)) return false;
    this.select({ row: Math.floor(next / (this.lastColumn + 1)), column: next % (this.lastColumn + 1) });
    this.firstTabbed = this.cursor.value.row === row ? first : undefined;
    return true;
  }

  enter(step: 1 | -1) {
    this.commit();
    const { row } = this.cursor.value;
    const isAdding = step > 0 && this.rows.value[row].id === this.added;
    this.select({ row: isAdding ? Infinity : row + step, column: this.firstTabbed ?? this.cursor.value.column });
  }

  /** The row that typing some text into the cursor's cell would send. */
  typed(text: string): TypedRow {
    const { row, column } = this.cursor.value;
    return { table: this.name, id: this.rows.value[row].id, cells: { [this.table.value.columns[column].title]: text } };
  }

  commit() {
    const text = this.typing.value;
    const { row, column } = this.cursor.value;
    batch(() => {
      this.typing.value = undefined;
      if (text !== undefined) this.write(row, [column], [[text.trim()]]);
    });
  }

  /** Puts some lines of text into some columns, from a row on. Lines beyond the last row are new ones. */
  private write(first: number, columns: number[], lines: string[][]) {
    const table = this.table.value;
    const rows = this.rows.value;
    const typed: TypedRow[] = [];
    lines.forEach((line, at) => {
      const row = rows.at(first + at);
      const cells: Record<string, string> = {};
      columns.forEach((column, position) => {
        if (table.columns[column] && position < line.length && line[position] !== (row?.cells[column] ?? ""))
          cells[table.columns[column].title] = line[position];
      });
      if (Object.keys(cells).length > 0) typed.push({ table: this.name, id: row?.id ?? newId(table), cells });
    });
    batch(() => {
      if (typed.some(row => row.id === this.blankId.value)) {
        this.added = this.blankId.value;
        this.blankId.value = newId(table);
      }
      void typeRows(typed);
    });
  }

  private fill(line: string[]) {
    const rows = this.selectedRows.value.filter(row => !this.isBlank(row) || this.selectedRows.value.length === 1);
    this.write(
      Math.min(this.cursor.value.row, this.corner.value.row),
      this.selectedColumns.value,
      rows.map(() => line),
    );
  }

  clear() {
    if (this.hasRows.value) this.removeRows();
    else this.fill(this.selectedColumns.value.map(() => ""));
  }

  /** Copies the first of the selected rows into the others, or the row above into a single one. */
  fillDown() {
    const rows = this.selectedRows.value;
    const source = rows.length > 1 ? rows[0] : this.rows.value[this.cursor.value.row - 1];
    if (source) this.fill(this.selectedColumns.value.map(column => source.cells[column]));
  }

  copy() {
    const rows = this.selectedRows.value.filter(row => !this.isBlank(row));
    return tsvFormatRows(rows.map(row => this.selectedColumns.value.map(column => asText(row.cells[column]))));
  }

  /** The column that each cell of a line names, if it is a line of headings. */
  private headings(line: string[]) {
    const stem = (text: string) =>
      fold(text)
        .replace(/\(.*\)|\P{L}/gu, "")
        .replace(/(es|s)$/, "")
        .replace(/s$/, "");
    const stems = line.map(stem);
    const columns = line.map(() => -1);
    const own = this.table.value.columns;
    const claim = (column: number, word: string) => {
      const at = stems.findIndex((text, position) => text === stem(word) && columns[position] < 0);
      if (at >= 0 && !columns.includes(column)) columns[at] = column;
    };
    own.forEach(({ title }, column) => claim(column, title));
    own.forEach(({ words = [] }, column) => words.forEach(word => claim(column, word)));
    const known = columns.filter(column => column >= 0).length;
    return known >= 2 || 2 * known >= line.length ? columns : undefined;
  }

  paste(text: string) {
    const lines = tsvParseRows(text).map(line => line.map(fromText));
    const headings = lines.length > 1 ? this.headings(lines[0]) : undefined;
    const top = Math.min(this.cursor.value.row, this.corner.value.row);
    this.typing.value = undefined;
    if (headings) {
      const paste = { headings: lines[0], columns: headings, rows: lines.slice(1).filter(line => line.some(Boolean)) };
      if (lines[0].some((title, at) => title && headings[at] < 0)) this.unclear.value = paste;
      else this.append(paste);
    } else if (lines.length === 1 && lines[0].length === 1) {
      this.fill(this.selectedColumns.value.map(() => lines[0][0]));
    } else if (lines.length > 0) {
      const left = this.selectedColumns.value[0];
      const width = Math.max(...lines.map(line => line.findLastIndex(Boolean) + 1), 1);
      const replaced = Math.min(lines.length, this.rows.value.length - 1 - top);
      const lost = left + width - 1 - this.lastColumn;
      this.write(top, range(left, this.lastColumn), lines);
      const over = replaced > 0 ? `, ${replaced} of them over rows that were there. Undo takes it back` : "";
      tell([`Pasted ${plural(lines.length, "row")}${over}.${lost > 0 ? ` ${plural(lost, "column")} did not fit.` : ""}`]);
    }
  }

  append({ columns, rows }: Paste) {
    this.write(this.rows.value.length - 1, columns, rows);
    tell([`Added ${plural(rows.length, "row")} at the end, by their headings.`]);
  }

  private selectedIds() {
    return this.selectedRows.value.filter(row => !this.isBlank(row)).map(row => row.id);
  }

  removeRows() {
    const ids = this.selectedIds();
    const top = Math.min(this.cursor.value.row, this.corner.value.row);
    this.typing.value = undefined;
    this.select({ row: top, column: this.cursor.value.column });
    if (ids.length > 0) void act("remove-rows", { table: this.name, ids }).then(refreshTables);
  }

  shift(by: number) {
    this.commit();
    const ids = this.selectedIds().slice(0, 1);
    if (ids.length > 0) void act("shift-row", { table: this.name, ids, by }).then(refreshTables);
  }
}

const sheets = new Map<string, Sheet>();

/** Each table of a school keeps its order and its cursor while other views are looked at. */
export function sheetOf(school: number, name: TableName) {
  const key = `${school} ${name}`;
  const sheet = sheets.get(key) ?? new Sheet(name);
  sheets.set(key, sheet);
  return sheet;
}
