// The files that can be made of the school and the timetable in view, each with what it leaves out.

import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { BrokenNotice } from "../../handout/Printing";
import { capital, plural } from "../../timetable/words";
import type { Downloads as Offers } from "../api";
import { Dialog } from "../Dialog";
import { download, useAnswer, useSchool } from "../server";
import { TermForm, describeTerm } from "./Term";

interface KindProps {
  offers: Offers;
  kind: string;
  name: string;
  query?: string;
  children: ComponentChildren;
}

function Notes({ notes }: { notes: string[] }) {
  const lines = notes.map(note => <li>{capital(note)}.</li>);
  if (notes.length <= 3) return notes.length > 0 && <ul class="notes">{lines}</ul>;
  return (
    <details class="notes">
      <summary>It leaves out or changes {plural(notes.length, "thing")}</summary>
      <ul>{lines}</ul>
    </details>
  );
}

function Kind({ offers, kind, name, query = "", children }: KindProps) {
  const notes = offers.notes[kind];
  return (
    notes && (
      <li>
        <button type="button" id={`download-${kind}`} onClick={() => download(`/download/${kind}${query}`)}>
          {name}
        </button>
        <div>
          {children}
          <Notes notes={notes} />
        </div>
      </li>
    )
  );
}

function HandOuts({ offers, onTerm }: { offers: Offers; onTerm: () => void }) {
  const owners = useSchool().timetable.choices ? "class, teacher, room and pupil" : "class, teacher and room";
  const { weeks } = offers.cycle;
  const [hasCosts, setCosts] = useState(false);
  const [week, setWeek] = useState(weeks[0]);
  const costs = hasCosts ? "?costs=yes" : "";
  return (
    <section>
      <h3>The timetable</h3>
      <ul class="rows offers">
        <Kind offers={offers} kind="html" name="Web page" query={costs}>
          One file to publish or send, which works offline and prints.
        </Kind>
        <Kind offers={offers} kind="xlsx" name="Grids" query={costs}>
          A grid for everyone, for a spreadsheet.
          <label>
            <input type="checkbox" id="with-costs" checked={hasCosts} onChange={() => setCosts(!hasCosts)} /> Both with costs, violations and when
            people wish to be free
          </label>
        </Kind>
        {offers.term && offers.notes.zip ? (
          <Kind offers={offers} kind="zip" name="Calendars">
            One for each {owners}: {describeTerm(offers.term)}.{" "}
            <button type="button" class="link" id="term" onClick={onTerm}>
              Change the term
            </button>
          </Kind>
        ) : (
          <li>
            <button type="button" id="term" onClick={onTerm}>
              Calendars…
            </button>
            <div>One for each {owners}. They need the term's dates, which the school then keeps.</div>
          </li>
        )}
        <Kind offers={offers} kind="lessons" name="List">
          A row for each lesson, as CSV.
        </Kind>
        <Kind offers={offers} kind="untis" name="Untis" query={`?week=${encodeURIComponent(week)}`}>
          GPU001.TXT, which school portals import.
          {weeks.length > 1 && (
            <label>
              It holds one week:{" "}
              <select value={week} onChange={event => setWeek(event.currentTarget.value)}>
                {weeks.map(name => (
                  <option>{name}</option>
                ))}
              </select>
            </label>
          )}
        </Kind>
      </ul>
    </section>
  );
}

function SchoolFiles({ offers }: { offers: Offers }) {
  return (
    <section>
      <h3>The school</h3>
      <ul class="rows offers">
        <Kind offers={offers} kind="bellsat" name="School file">
          The whole school with its drafts, pins and absences: a copy to keep, or to open on another computer.
        </Kind>
        <Kind offers={offers} kind="data" name="Workbook">
          Its lessons, week and wishes, to change and open here again.
        </Kind>
        <Kind offers={offers} kind="fet" name="FET file">
          The school for FET, with its timetable locked.
        </Kind>
        <Kind offers={offers} kind="asc" name="aSc file">
          The XML that came from aSc Timetables, with this timetable as its cards.
        </Kind>
        <Kind offers={offers} kind="xml" name="Archive">
          The school and its timetable, in the open format XHSTT.
        </Kind>
      </ul>
    </section>
  );
}

export function Downloads({ onClose }: { onClose: () => void }) {
  const { hard } = useSchool();
  const offers = useAnswer("downloads", {});
  const [asked, setAsked] = useState<Offers>();
  if (asked) {
    return (
      <Dialog key="term" title="The term" onClose={() => setAsked(undefined)}>
        <TermForm cycle={asked.cycle} stored={asked.term} onSaved={() => setAsked(undefined)} />
      </Dialog>
    );
  }
  return (
    <Dialog key="files" title="Download" isWide onClose={onClose}>
      {!offers && <p class="working">Seeing what can be made…</p>}
      {offers?.notes.html && <BrokenNotice hard={hard} />}
      {offers && (
        <div class="downloads">
          {offers.notes.html && <HandOuts offers={offers} onTerm={() => setAsked(offers)} />}
          <SchoolFiles offers={offers} />
        </div>
      )}
    </Dialog>
  );
}
