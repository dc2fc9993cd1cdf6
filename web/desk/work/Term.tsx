// The term: its dates, holidays and time zone, and when the school's days are.

import { useState } from "preact/hooks";
import { plural } from "../../timetable/words";
import type { Cycle, Dates, DayPlace, Term } from "../api";
import { act } from "../server";

const WEEKDAYS = ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"];

export function describeTerm({ first, last, holidays = [], zone, rotates_from, first_week }: Term) {
  const written = (date: string) => new Date(`${date}T12:00`).toLocaleDateString("en-GB", { dateStyle: "medium" });
  const turn = rotates_from ? `days in turn from ${rotates_from}` : first_week && `from week ${first_week}`;
  return [`${written(first)} to ${written(last)}`, turn, holidays.length > 0 && plural(holidays.length, "holiday"), zone].filter(Boolean).join(", ");
}

/** A holiday of one day needs no last. */
function DateRange({ name, dates, onChange }: { name: string; dates: Dates; onChange: (dates: Dates) => void }) {
  const input = (end: "first" | "last") => (
    <input
      type="date"
      name={end}
      aria-label={`${name}: ${end} day`}
      required={end === "first" || name === "Term"}
      value={dates[end]}
      onInput={event => onChange({ ...dates, [end]: event.currentTarget.value })}
    />
  );
  return (
    <>
      {input("first")} to {input("last")}
    </>
  );
}

function Holidays({ holidays, onChange }: { holidays: Dates[]; onChange: (holidays: Dates[]) => void }) {
  return (
    <div class="stack">
      {holidays.map((dates, at) => (
        <div class="group holiday">
          <DateRange name={`Holiday ${at + 1}`} dates={dates} onChange={changed => onChange(holidays.with(at, changed))} />
          <button type="button" onClick={() => onChange(holidays.toSpliced(at, 1))}>
            Remove
          </button>
        </div>
      ))}
      <div>
        <button type="button" id="add-holiday" onClick={() => onChange([...holidays, { first: "", last: "" }])}>
          Add a holiday
        </button>
      </div>
    </div>
  );
}

/** A new week begins where the weekdays start again. A week that begins at the weekend turns there. */
function withWeeks(days: DayPlace[]) {
  const first = WEEKDAYS.indexOf(days[0].weekday);
  const offset = ({ weekday }: DayPlace) => (WEEKDAYS.indexOf(weekday) - (first > 4 ? first : 0) + 7) % 7;
  let week = 1;
  return days.map((day, at) => {
    if (at > 0 && day.weekday && days[at - 1].weekday && offset(day) < offset(days[at - 1])) week++;
    return { ...day, week };
  });
}

function Days({ days, asksWeek, onChange }: { days: DayPlace[]; asksWeek: boolean; onChange: (days: DayPlace[]) => void }) {
  const lastWeek = Math.max(...days.map(day => day.week ?? 1));
  const [hasOwnWeeks, setHasOwnWeeks] = useState(false);
  const choose = (changed: DayPlace[]) => onChange(asksWeek && !hasOwnWeeks ? withWeeks(changed) : changed);
  function setWeek(at: number, week: number) {
    setHasOwnWeeks(true);
    onChange(days.with(at, { ...days[at], week }));
  }
  return (
    <div class="days">
      {days.map((day, at) => (
        <div class="group">
          <bdi>{day.name}</bdi>
          <select
            aria-label={`The weekday of ${day.name}`}
            required
            value={day.weekday}
            onChange={event => choose(days.with(at, { ...day, weekday: event.currentTarget.value }))}
          >
            <option value="">Choose…</option>
            {WEEKDAYS.map(weekday => (
              <option>{weekday}</option>
            ))}
          </select>
          {asksWeek && (
            <label>
              of week{" "}
              <input type="number" min={1} max={53} required value={day.week} onInput={event => setWeek(at, Number(event.currentTarget.value))} />
            </label>
          )}
        </div>
      ))}
      {lastWeek > 1 && (
        <p class="notice">
          These days make a cycle of {lastWeek} weeks, so each lesson comes once in {lastWeek} weeks.
        </p>
      )}
    </div>
  );
}

function Rotation({ days, from, onChange }: { days: DayPlace[]; from?: string; onChange: (from?: string) => void }) {
  return (
    <>
      <label>
        <input type="checkbox" id="rotates" checked={from !== undefined} onChange={() => onChange(from === undefined ? days[0].name : undefined)} />{" "}
        The days take turns from Monday to Friday, and skip the holidays
      </label>
      {from !== undefined && (
        <label>
          The term begins with{" "}
          <select required value={from} onChange={event => onChange(event.currentTarget.value)}>
            {from === "" && <option value="">Choose…</option>}
            {days.map(day => (
              <option>{day.name}</option>
            ))}
          </select>
        </label>
      )}
    </>
  );
}

export function TermForm({ cycle, stored, onSaved }: { cycle: Cycle; stored?: Term; onSaved: () => void }) {
  const asksDays = !cycle.isClear || stored?.days !== undefined;
  const [term, setTerm] = useState<Term>({
    ...(stored ?? { first: "", last: "", zone: Intl.DateTimeFormat().resolvedOptions().timeZone }),
    days: asksDays ? cycle.days : undefined,
  });
  const rotates = term.rotates_from !== undefined;
  const change = (part: Partial<Term>) => setTerm({ ...term, ...part });
  const numbered = [...new Set(term.days?.map(day => String(day.week)))].sort();
  const weeks = asksDays && !cycle.hasNamedWeeks ? numbered : cycle.weeks;
  const firstWeek = weeks.find(week => week === term.first_week);
  const isMoved = stored !== undefined && term.first !== stored.first;
  // The stored first day's turn in the cycle says nothing of another day's, so that is asked again.
  function changeDates({ first, last }: Dates) {
    const forgets = stored !== undefined && first !== term.first;
    change({ first, last, ...(forgets && { first_week: "", rotates_from: rotates ? "" : undefined }) });
  }
  async function submit(event: Event) {
    event.preventDefault();
    const holidays = term.holidays?.map(({ first, last }) => ({ first, last: last || first }));
    if (
      await act("term", {
        term: { ...term, days: rotates ? undefined : term.days, first_week: firstWeek, holidays: holidays?.length ? holidays : undefined },
      })
    )
      onSaved();
  }
  return (
    <form class="term" onSubmit={submit}>
      <b>Dates</b>
      <div class="group dates">
        <DateRange name="Term" dates={term} onChange={changeDates} />
        {isMoved && <p class="notice">To update calendars that people have already, keep the first day. Another makes a new term.</p>}
      </div>
      <b>Holidays</b>
      <Holidays holidays={term.holidays ?? []} onChange={holidays => change({ holidays })} />
      <label for="zone">
        <b>Time zone</b>
      </label>
      <input id="zone" type="text" list="zones" value={term.zone} onInput={event => change({ zone: event.currentTarget.value.trim() })} />
      <datalist id="zones">
        {Intl.supportedValuesOf("timeZone").map(zone => (
          <option value={zone} />
        ))}
      </datalist>
      {term.days && (
        <>
          <b>When is each day?</b>
          <div class="stack">
            {!cycle.hasNamedWeeks && <Rotation days={cycle.days} from={term.rotates_from} onChange={rotates_from => change({ rotates_from })} />}
            {!rotates && <Days days={term.days} asksWeek={!cycle.hasNamedWeeks && term.days.length > 5} onChange={days => change({ days })} />}
          </div>
        </>
      )}
      {weeks.length > 1 && !rotates && (
        <>
          <b>Weeks</b>
          <div class="stack">
            <label>
              The term begins in week{" "}
              <select
                id="first-week"
                required
                value={term.first_week === "" ? "" : (firstWeek ?? weeks[0])}
                onChange={event => change({ first_week: event.currentTarget.value })}
              >
                {term.first_week === "" && <option value="">Choose…</option>}
                {weeks.map(week => (
                  <option>{week}</option>
                ))}
              </select>
            </label>
            <label>
              <input type="checkbox" checked={term.pauses_weeks} onChange={() => change({ pauses_weeks: !term.pauses_weeks })} /> A week that is all
              holiday takes no turn
            </label>
          </div>
        </>
      )}
      <button type="submit" id="save-term" class="primary">
        Save
      </button>
    </form>
  );
}
