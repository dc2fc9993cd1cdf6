// Someone's week as a table.

import { type Column, type Timetable, splitHeading, weeksOf } from "../timetable/model";
import { isRightToLeft } from "../timetable/words";
import { type Owner, entryOf, lessonsByTime, sameLessons } from "./lessons";
import { type Cell, type Row, type Table, headed, plain, runsOf } from "./table";

export interface Week {
  name: string;
  days: Column[];
}

/** A cycle whose weeks have no names is cut into equal parts of at most seven days. */
export function weeksToPrint(timetable: Timetable): Week[] {
  return weeksOf(timetable).flatMap(({ name, days }) => {
    const parts = Math.ceil(days.length / 7);
    const length = Math.ceil(days.length / parts);
    return Array.from({ length: parts }, (_, part) => ({ name, days: days.slice(part * length, (part + 1) * length) }));
  });
}

export const headingOf = (week: Week, day: Column) => (week.name ? day.bare : day.name);

/** It is absent unless some day has that break. */
function breakRow(names: (string | undefined)[]): Row[] {
  const cells = runsOf(names, (a, b) => a === b).map(({ first, length, item }) => ({
    column: first,
    columns: length,
    entries: item ? [plain(item)] : [],
  }));
  return names.some(Boolean) ? [{ head: plain(), cells, isBreak: true }] : [];
}

/** A row of the table, with each day's time in it. */
interface Line {
  row: Row;
  times: (number | undefined)[];
}

function linesOf(timetable: Timetable, days: Column[], isBusy: (time: number) => boolean): Line[] {
  const asLines = (rows: Row[]) => rows.map(row => ({ row, times: [] }));
  const lines = timetable.rows.flatMap((heading, index): Line[] => {
    const times = days.map(day => day.times[day.rows.indexOf(index)] as number | undefined);
    if (times.every(time => time === undefined)) return [];
    if (times.every(time => time === undefined || (timetable.closed.includes(time) && !isBusy(time))))
      return asLines(breakRow(days.map(() => heading)));
    const { name, clock } = splitHeading(heading);
    const row = { head: { title: name, details: clock ? [[clock]] : [] }, cells: [] };
    return [{ row, times }, ...asLines(breakRow(times.map(time => timetable.pauses[time ?? -1])))];
  });
  return [...asLines(breakRow(days.map(day => day.opening))), ...lines];
}

export interface Style {
  isShort: boolean;
  /** Which long lessons have one cell for their rows: those that are alone in it, all, or none so that a page may end at any row. */
  joins: "lone" | "all" | "none";
}

export function weekTable(timetable: Timetable, owner: Owner, week: Week, { isShort, joins }: Style): Table {
  const byTime = lessonsByTime(timetable, owner.lessons);
  const lines = linesOf(timetable, week.days, time => byTime[time].length > 0);
  week.days.forEach((_, column) => {
    const times = lines.map(line => line.times.at(column));
    const mayJoin = (time: number) => joins === "all" || (joins === "lone" && byTime[time].length === 1);
    const isAlike = (a?: number, b?: number) => a !== undefined && b !== undefined && mayJoin(a) && sameLessons(byTime[a], byTime[b]);
    for (const { first, length, item: time } of runsOf(times, isAlike)) {
      const { row } = lines[first];
      const cell: Cell = { column, rows: length, entries: [], isClosed: time === undefined || timetable.closed.includes(time) };
      if (time !== undefined) cell.entries = byTime[time].map(lesson => entryOf(timetable, lesson, owner, isShort));
      if (time !== undefined && timetable.namesInCells && cell.entries.length > 0) {
        cell.entries[0].details.push([splitHeading(timetable.times[time]).clock ?? timetable.times[time]]);
      }
      // Several lessons in one cell of two rows would seem to follow each other.
      if (length > 1 && cell.entries.length > 1) cell.entries.unshift(plain(`Each for ${length} periods:`));
      if (!row.isBreak) row.cells.push(cell);
    }
  });
  return {
    title: owner.name,
    caption: [timetable.school, owner.kind, owner.grid?.class, week.name].filter(Boolean).join(" · "),
    heads: [week.days.map((day, column) => headed(headingOf(week, day), column))],
    rows: lines.map(line => line.row),
    shares: week.days.map(() => 1),
    foot: owner.untimed.length > 0 ? ["Without a time:", ...new Set(owner.untimed.map(lesson => timetable.meets[lesson].name))] : undefined,
    isRightToLeft: week.days.every(day => isRightToLeft(day.name)),
  };
}
