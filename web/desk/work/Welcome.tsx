// The saved schools, and the ways to begin another.

import { useRef } from "preact/hooks";
import { Heading } from "../../timetable/Sheet";
import { figure, plural } from "../../timetable/words";
import type { SavedSchool } from "../api";
import { NameDialog, Opener } from "../Dialog";
import { address, go } from "../route";
import { act, download, load, quit, school, state } from "../server";

export const dateOf = (when: string) =>
  new Date(when).toLocaleString("en-GB", { day: "numeric", month: "short", year: "numeric", hour: "2-digit", minute: "2-digit" });

export const describeWork = ({ placed, pinned }: { placed: number; pinned: number }) =>
  placed > 0 ? `${plural(placed, "lesson")} placed${pinned > 0 ? `, ${figure(pinned)} pinned` : ""}` : "no timetable yet";

export const describeSaved = (saved: SavedSchool) =>
  `${saved.file ? `From ${saved.file}` : "Made here"}; ${describeWork(saved)}. Saved ${dateOf(saved.saved)}.`;

/** Shows the school that something has opened, unless there is a question first. */
export async function thenShow(opening: Promise<boolean>, hash = "#") {
  const hasWorked = await opening;
  if (hasWorked && !state.value.offer && !state.value.question) go(hash);
  return hasWorked;
}

export const openFile = async (file: File | undefined) => file && thenShow(load(file.name, file));

export const Notices = () => state.value.notices?.map(notice => <p class="notice">{notice}</p>);

function Saved({ saved }: { saved: SavedSchool }) {
  const request = { school: saved.key };
  const isOpen = saved.key === school.value?.key;
  return (
    <li data-school={saved.key}>
      <div>
        <b>{saved.name}</b>
        {isOpen && <span class="tag soft">Open</span>}
        <p class="quiet">{describeSaved(saved)}</p>
      </div>
      <span class="group">
        {saved.removed ? (
          <button type="button" onClick={() => act("restore", request)}>
            Bring back
          </button>
        ) : (
          <>
            <button type="button" class="primary" onClick={() => (isOpen ? go("#") : thenShow(act("open", request)))}>
              {isOpen ? "Go on" : "Open"}
            </button>
            <button type="button" title="Takes it off this list. It can be brought back." onClick={() => act("remove", request)}>
              Remove
            </button>
          </>
        )}
      </span>
    </li>
  );
}

function SavedSchools() {
  const all = state.value.saved ?? [];
  const listed = all.filter(saved => !saved.removed);
  const removed = all.filter(saved => saved.removed);
  const list = (schools: SavedSchool[]) => (
    <ul class="card rows saved">
      {schools.map(saved => (
        <Saved key={saved.key} saved={saved} />
      ))}
    </ul>
  );
  return (
    <>
      {listed.length > 0 && (
        <>
          <h2>Your schools</h2>
          {list(listed)}
        </>
      )}
      {removed.length > 0 && (
        <details id="removed">
          <summary>{plural(removed.length, "removed school")}</summary>
          {list(removed)}
        </details>
      )}
    </>
  );
}

function Beginnings() {
  const chooser = useRef<HTMLInputElement>(null);
  async function open(input: HTMLInputElement) {
    await openFile(input.files?.[0]);
    input.value = ""; // so that the same file can be chosen again
  }
  const begin = (name: string) => thenShow(act("new", { name }), address("data", "Week"));
  return (
    <div class="beginnings">
      <section class="drop">
        <h2>Drop a file here</h2>
        <p>A spreadsheet with a row for each course is enough. Files of FET and aSc Timetables, .bellsat files and XHSTT archives work too.</p>
        <button type="button" class="primary" onClick={() => chooser.current?.click()}>
          Choose a file
        </button>
        <input ref={chooser} type="file" id="file" hidden onChange={event => open(event.currentTarget)} />
      </section>
      <section class="card">
        <h2>Or begin with nothing</h2>
        <p>Type your week, courses and wishes into tables, or paste them from a spreadsheet.</p>
        <Opener id="new" label="New school">
          {close => <NameDialog title="A new school" verb="Begin" name="My school" onName={begin} onClose={close} />}
        </Opener>
      </section>
    </div>
  );
}

export function Welcome() {
  return (
    <div class="welcome">
      <Heading above="Bellsat" title="Make your school's timetable">
        <button type="button" id="quit" onClick={quit}>
          Quit
        </button>
      </Heading>
      <Notices />
      <SavedSchools />
      <Beginnings />
      <h2>Or try an invented school</h2>
      <div class="examples">
        {state.value.examples.map(({ Name, Description }) => (
          <section class="card">
            <h3>{Name}</h3>
            <p>{Description}.</p>
            <div class="group">
              <button type="button" id={`try-${Name}`} onClick={() => thenShow(load(`example:${Name}`))}>
                Try it
              </button>
              <button type="button" onClick={() => download(`/template/${Name}`)}>
                Get its workbook
              </button>
            </div>
          </section>
        ))}
      </div>
      <p class="quiet">Nothing leaves this computer.</p>
    </div>
  );
}
