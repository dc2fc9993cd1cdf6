// What stands beside a timetable: the selected lesson, and those without a time.

import { useState } from "preact/hooks";
import { type Grid, attending, colours, nameTimes, useSetting } from "../../timetable/model";
import { classes, figure, matcher, plural } from "../../timetable/words";
import { followArrow } from "../arrows";
import { useSchool } from "../server";
import { lessonHandles } from "./dragging";
import { type Grip, type Held, dropOn, held, isPinned, pickUpByKey, putting, selected, takeOff, togglePin } from "./hand";
import { Posts } from "./Posts";
import { PutHere } from "./PutHere";
import { verdictOf } from "./Target";

function Holding({ holding }: { holding: Held }) {
  const { timetable } = useSetting();
  const meet = timetable.meets[holding.lesson];
  const { over, targets } = holding;
  return (
    <>
      <h2>
        <bdi>{meet.name}</bdi>
      </h2>
      <p class="verdict">
        {over === undefined || !targets ? (
          "Choose a period."
        ) : (
          <>
            <b>{timetable.times[over]}.</b> {verdictOf(targets[over], over === meet.start)[2]}
          </>
        )}
      </p>
      <ul class="key">
        <li class="better">Better</li>
        <li class="same">The same</li>
        <li class="worse">Worse for some wish</li>
        <li class="breaks">Needs other moves</li>
        <li class="barred">Barred</li>
      </ul>
      <button type="button" onClick={() => dropOn(undefined)}>
        Cancel
      </button>
    </>
  );
}

function Lesson({ grip }: { grip: Grip }) {
  const { timetable, linkToSet } = useSetting();
  const meet = timetable.meets[grip.lesson];
  const set = timetable.sets.find(({ meets }) => meets.includes(grip.lesson));
  const isPlaced = meet.start >= 0;
  const pinned = isPinned(grip.lesson);
  const when = isPlaced
    ? nameTimes(timetable, [...new Set([meet.start, meet.start + meet.duration - 1])])
    : `${plural(meet.duration, "period")}, no time yet`;
  return (
    <>
      <h2>
        <bdi>{meet.name}</bdi>
      </h2>
      <p class="quiet">
        {when}
        {pinned && ", pinned"}
      </p>
      <div class="group">
        <button type="button" id="move" disabled={pinned} onClick={() => pickUpByKey(grip)}>
          {isPlaced ? "Move" : "Place"}
        </button>
        {isPlaced && (
          <>
            <button type="button" id="pin" title="No search moves a pinned lesson (P)" onClick={() => togglePin(grip.lesson)}>
              {pinned ? "Unpin" : "Pin"}
            </button>
            <button type="button" id="take-off" disabled={pinned} title="Puts it in the tray (Delete)" onClick={() => takeOff(grip)}>
              Take off
            </button>
          </>
        )}
      </div>
      {set && (
        <a class="link" id="its-set" href={linkToSet(set)}>
          Its set: {plural(set.pupils.length, "pupil")} in {plural(set.places, "place")}
        </a>
      )}
      <Posts lesson={grip.lesson} />
    </>
  );
}

function Inspector() {
  const { search } = useSchool();
  if (search) return <p class="quiet">The search is running. Stop it to move lessons.</p>;
  if (putting.value) return <PutHere {...putting.value} />;
  if (held.value) return <Holding holding={held.value} />;
  if (selected.value) return <Lesson grip={selected.value} />;
  return (
    <>
      <p class="quiet">Drag a lesson to move it. Click it to pin it, or to change its room or teacher.</p>
      <p class="quiet">With the keyboard: the arrows choose a lesson, Enter picks it up and puts it down, and P pins it.</p>
      <ul class="key">
        <li class="pinned">Pinned</li>
        <li class="moved">Moved in the last step</li>
      </ul>
    </>
  );
}

/** Each lesson is there once, for the first of the grids that has it. */
function Tray({ grids }: { grids: Grid[] }) {
  const most = 60;
  const { timetable } = useSetting();
  const { meets } = timetable;
  const [search, setSearch] = useState("");
  const fits = matcher(search);
  const all = [...new Map(grids.toReversed().flatMap(grid => grid.untimed.map(lesson => [lesson, { lesson, grid: grid.index }] as const))).values()];
  const found = all
    .filter(({ lesson }) => fits(`${meets[lesson].name} ${attending(timetable, meets[lesson], "teacher")}`))
    .sort((a, b) => a.lesson - b.lesson);
  const handles = lessonHandles(found.find(grip => grip.lesson === selected.value?.lesson) ?? found[0]);
  return (
    <section id="tray" class={classes("card", all.length === 0 && "empty")} onKeyDown={event => followArrow(event, "[data-meet]")}>
      <h2>Without a time{all.length > 0 && ` (${figure(all.length)})`}</h2>
      {all.length === 0 && <p class="quiet">None. Drop a lesson here to put it aside.</p>}
      {(all.length > 12 || search) && (
        <input type="search" placeholder="Filter" aria-label="Filter the tray" onInput={event => setSearch(event.currentTarget.value)} />
      )}
      <div class="blocks">
        {found.slice(0, most).map(grip => {
          const meet = meets[grip.lesson];
          const own = handles(grip);
          return (
            <div key={grip.lesson} {...own} class={classes("block", own.class)} data-meet={grip.lesson} style={colours(meet)}>
              <b>
                <bdi>{meet.name}</bdi>
              </b>
              <span>{[meet.duration > 1 && plural(meet.duration, "period"), attending(timetable, meet, "teacher")].filter(Boolean).join(", ")}</span>
            </div>
          );
        })}
      </div>
      {found.length > most && <p class="quiet">And {figure(found.length - most)} more. Filter to find them.</p>}
    </section>
  );
}

export function Panel({ grids }: { grids: Grid[] }) {
  return (
    <div class="panel">
      <section id="inspector" class="card" aria-label="The selected lesson">
        <Inspector />
      </section>
      <Tray grids={grids} />
    </div>
  );
}
