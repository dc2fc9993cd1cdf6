// The periods of the cycle, to be painted with the pointer or the keys.

import { useState } from "preact/hooks";
import { type Column, useSetting, weeksOf } from "../../timetable/model";
import { classes } from "../../timetable/words";
import { followArrow } from "../arrows";

export type Shade = "free" | "unavailable" | "unwanted" | "absent";

const WORDS: Record<Shade, string> = { free: "available", unavailable: "unavailable", unwanted: "rather not", absent: "absent" };
const SIGNS: Record<Shade, string> = { free: "", unavailable: "✕", unwanted: "~", absent: "✕" };

interface Props {
  shadeOf: (time: number) => Shade;
  /** Why a time cannot be painted, if it cannot. */
  lockOf?: (time: number) => string | undefined;
  onPaint: (times: number[]) => void;
}

interface Corner {
  day: number;
  row: number;
}

function WeekPainter({ name, days, shadeOf, lockOf, onPaint }: Props & { name: string; days: Column[] }) {
  const { rows, times: titles, periodNames } = useSetting().timetable;
  const [stroke, setStroke] = useState<[Corner, Corner]>();
  const [stop, setStop] = useState(days[0].times[0]);
  const isBetween = (value: number, a: number, b: number) => value >= Math.min(a, b) && value <= Math.max(a, b);
  const timesIn = ([a, b]: [Corner, Corner]) =>
    days.flatMap((day, at) => (isBetween(at, a.day, b.day) ? day.times.filter((_, period) => isBetween(day.rows[period], a.row, b.row)) : []));
  function paint(corners: [Corner, Corner]) {
    const times = timesIn(corners).filter(time => !lockOf?.(time));
    if (times.length > 0) onPaint(times);
  }
  function begin(down: PointerEvent, corner: Corner) {
    const ended = new AbortController();
    const { signal } = ended;
    const table = (down.currentTarget as HTMLElement).closest("table");
    let corners: [Corner, Corner] = [corner, corner];
    setStroke(corners);
    addEventListener(
      "pointermove",
      event => {
        const cell = document.elementFromPoint(event.clientX, event.clientY)?.closest<HTMLElement>("[data-time]");
        if (cell && table?.contains(cell)) setStroke((corners = [corner, { day: Number(cell.dataset.day), row: Number(cell.dataset.row) }]));
      },
      { signal },
    );
    for (const type of ["pointerup", "pointercancel"]) {
      addEventListener(
        type,
        () => {
          ended.abort();
          setStroke(undefined);
          if (type === "pointerup") paint(corners);
        },
        { signal },
      );
    }
  }
  const covered = stroke ? timesIn(stroke) : [];
  function cell(day: Column, at: number, row: number) {
    const time = day.times[day.rows.indexOf(row)];
    const corner = { day: at, row };
    if (time === undefined) return <td />;
    const shade = shadeOf(time);
    const lock = lockOf?.(time);
    return (
      <td>
        <button
          type="button"
          class={classes(shade, lock && "locked", covered.includes(time) && "covered")}
          tabIndex={time === stop ? 0 : -1}
          data-time={time}
          data-day={at}
          data-row={row}
          title={lock}
          aria-label={`${titles[time]}: ${WORDS[shade]}`}
          onFocus={() => setStop(time)}
          onPointerDown={event => event.button === 0 && begin(event, corner)}
          onClick={event => event.detail === 0 && paint([corner, corner])}
        >
          {SIGNS[shade]}
        </button>
      </td>
    );
  }
  const heading = (label: string, corners: [Corner, Corner], short = label) => (
    <button type="button" tabIndex={-1} title={`All of ${label}`} onClick={() => paint(corners)}>
      {short}
    </button>
  );
  const shortNames = days.map(day => day.bare.slice(0, 3));
  const areDistinct = new Set(shortNames).size === days.length;
  const periodIn = (row: number) => days.map(day => periodNames[day.times[day.rows.indexOf(row)]]).find(Boolean) ?? rows[row];
  return (
    <table class="painter" onKeyDown={event => followArrow(event, "button")}>
      {name && <caption>{name}</caption>}
      <thead>
        <tr>
          <td />
          {days.map((day, at) => (
            <th scope="col">
              {heading(
                day.bare,
                [
                  { day: at, row: 0 },
                  { day: at, row: rows.length },
                ],
                areDistinct ? shortNames[at] : day.bare,
              )}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((_, row) => (
          <tr>
            <th scope="row">
              {heading(periodIn(row), [
                { day: 0, row },
                { day: days.length, row },
              ])}
            </th>
            {days.map((day, at) => cell(day, at, row))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function Painter(props: Props) {
  return weeksOf(useSetting().timetable).map(week => <WeekPainter key={week.name} {...props} {...week} />);
}
