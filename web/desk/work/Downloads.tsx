import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { Dialog } from "../Dialog";
import { download, useSchool } from "../server";

function Kind({ kind, name, query = "", children }: { kind: string; name: string; query?: string; children: ComponentChildren }) {
  return (
    <li>
      <button type="button" id={`download-${kind}`} onClick={() => download(`/download/${kind}${query}`)}>
        {name}
      </button>
      <div>{children}</div>
    </li>
  );
}

export function Downloads({ onClose }: { onClose: () => void }) {
  const school = useSchool();
  const [from, setFrom] = useState("");
  const [to, setTo] = useState("");
  return (
    <Dialog title="Download" onClose={onClose}>
      <ul class="rows offers">
        <Kind kind="bellsat" name="School file">
          The whole school with its drafts, pins and absences: a copy to keep, or to open on another computer.
        </Kind>
        {school.hasData && (
          <Kind kind="data" name="Workbook">
            The school's lessons, week and wishes, to change and open here again. It has no timetable.
          </Kind>
        )}
        <Kind kind="xlsx" name="Grids">
          A grid for everyone, for a spreadsheet.
        </Kind>
        <Kind kind="lessons" name="List">
          A row for each lesson, as CSV.
        </Kind>
        <Kind kind="html" name="Web page">
          One file to publish or send, which works offline.
        </Kind>
        <Kind kind="zip" name="Calendars" query={`?from=${from}&to=${to}`}>
          An iCalendar file for each class, teacher and room.{" "}
          {!school.hasClock && "The school has no clock times, so its periods are put one an hour from 08:00."}
          <div class="group">
            <label>
              First day <input type="date" id="from" onInput={event => setFrom(event.currentTarget.value)} />
            </label>
            <label>
              Last day <input type="date" id="to" onInput={event => setTo(event.currentTarget.value)} />
            </label>
          </div>
        </Kind>
        {school.isFET && (
          <Kind kind="fet" name="FET file">
            The school with its timetable locked, which FET opens. It does not have the absences that were set here.
          </Kind>
        )}
        {school.isASc && (
          <Kind kind="asc" name="aSc file">
            The XML that came from aSc Timetables, with this timetable as its cards.
          </Kind>
        )}
        <Kind kind="xml" name="Archive">
          The school and its timetable, in the open format XHSTT.
        </Kind>
      </ul>
    </Dialog>
  );
}
