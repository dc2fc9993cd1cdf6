// When the classes, teachers or rooms of the selected rows can be used.

import { signal } from "@preact/signals";
import { useState } from "preact/hooks";
import { Card } from "../../timetable/Sheet";
import { plural } from "../../timetable/words";
import type { Tables } from "../api";
import { act } from "../server";
import { Painter, type Shade } from "./Painter";
import type { Sheet } from "./sheet";
import { LoadBar } from "./Spreadsheet";
import { refreshTables } from "./tables";

const BRUSHES: { shade: Shade; label: string; importance: number }[] = [
  { shade: "unavailable", label: "Unavailable", importance: -1 },
  { shade: "unwanted", label: "Rather not", importance: 5 },
  { shade: "free", label: "Available", importance: 0 },
];
const SHADES: Record<string, Shade> = { x: "unavailable", r: "unwanted" };

const brush = signal(BRUSHES[0]);

/** A stroke that has not been answered yet. */
interface Stroke {
  ids: string[];
  times: number[];
  shade: Shade;
}

export function Availability({ sheet, all }: { sheet: Sheet; all: Tables }) {
  const rows = sheet.selectedRows.value.filter(row => all.availability[row.id] !== undefined);
  const ids = rows.map(row => row.id);
  const { noun } = sheet.table.value;
  const [strokes, setStrokes] = useState<Stroke[]>([]);
  if (rows.length === 0)
    return (
      <Card title="Availability" class="availability">
        <p class="quiet">Select a {noun} to paint the periods that cannot be used.</p>
      </Card>
    );
  const letters = all.availability[ids[0]] ?? "";
  const load = all.loads[ids[0]];
  const shadeOf = (time: number) =>
    strokes.findLast(stroke => stroke.ids.includes(ids[0]) && stroke.times.includes(time))?.shade ??
    SHADES[letters.charAt(time).toLowerCase()] ??
    "free";
  async function paint(times: number[]) {
    const used = rows.length === 1 && times.every(time => shadeOf(time) === brush.value.shade) ? BRUSHES[2] : brush.value;
    const stroke = { ids, times, shade: used.shade };
    setStrokes(earlier => [...earlier, stroke]);
    await act("paint", { ids, slots: times.map(time => all.slots[time]), importance: used.importance });
    await refreshTables();
    setStrokes(earlier => earlier.filter(other => other !== stroke));
  }
  return (
    <Card title={rows.length > 1 ? plural(rows.length, noun) : rows[0].cells[0]} class="availability">
      {rows.length > 1 ? <p class="quiet">This shows {rows[0].cells[0]}, and paints all of them.</p> : load && <LoadBar load={load} />}
      <div class="brushes" role="radiogroup" aria-label="Paint as">
        {BRUSHES.map(each => (
          <label class={each.shade}>
            <input
              type="radio"
              name="brush"
              checked={each === brush.value}
              onChange={() => {
                brush.value = each;
              }}
            />
            {each.label}
          </label>
        ))}
      </div>
      <Painter shadeOf={shadeOf} onPaint={paint} lockOf={time => (letters[time] === "X" ? `A wish says this of every ${noun}` : undefined)} />
      <p class="quiet">Drag over periods, or click a day or a period's name. Painting again rubs it out.</p>
    </Card>
  );
}
