// Lists of lessons that have changed.

import { useState } from "preact/hooks";
import { type Timetable, useSetting } from "../../timetable/model";
import { Heads, Listing } from "../../timetable/Sets";
import { Card } from "../../timetable/Sheet";
import { capital, classes, figure, matcher, plural } from "../../timetable/words";
import type { LessonChange, PupilMove } from "../api";
import { gridAddress } from "../route";
import { useSchool } from "../server";

/** The address of the first grid that has a lesson. */
export function lessonAddress({ sections, grids }: Timetable, lesson: number) {
  const has = (grid: number) => grids[grid].blocks.some(block => block.meet === lesson) || grids[grid].untimed.includes(lesson);
  return gridAddress(sections.flatMap(section => section.grids).find(has) ?? 0, { kind: "lesson", at: lesson });
}

/** It draws the first few until all are asked for. With links, the lessons are those of the timetable in view. */
export function ChangeTable({ changes, titles, hasLinks }: { changes: LessonChange[]; titles: [string, string]; hasLinks: boolean }) {
  const most = 25;
  const { timetable } = useSetting();
  const [isWhole, setWhole] = useState(false);
  const [search, setSearch] = useState("");
  const fits = matcher(search);
  const found = changes.filter(change => fits(Object.values(change).slice(1).join(" ")));
  return (
    <>
      {changes.length > most && (
        <input type="search" placeholder="Filter" aria-label="Filter the lessons" onInput={event => setSearch(event.currentTarget.value)} />
      )}
      <table class="plain">
        <thead>
          <tr>
            <th scope="col">Lesson</th>
            <th scope="col">Teacher</th>
            <th scope="col">{titles[0]}</th>
            <th scope="col">{titles[1]}</th>
          </tr>
        </thead>
        <tbody>
          {found.slice(0, isWhole ? undefined : most).map(({ lesson, course, people, from, to }) => (
            <tr>
              <th scope="row">
                {hasLinks ? (
                  <a href={lessonAddress(timetable, lesson)}>
                    <bdi>{course}</bdi>
                  </a>
                ) : (
                  <bdi>{course}</bdi>
                )}
              </th>
              <td>
                <bdi>{people}</bdi>
              </td>
              <td>{from}</td>
              <td>{to}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {!isWhole && found.length > most && (
        <button type="button" class="link" onClick={() => setWhole(true)}>
          Show all {figure(found.length)}
        </button>
      )}
    </>
  );
}

export const countPupils = (moves: PupilMove[]) => plural(new Set(moves.map(move => `${move.pupil}\n${move.class}`)).size, "pupil");

const isLoss = (move: PupilMove) => move.change === "lost the subject";

/** How a title counts the pupils of each change, the gravest first. */
const TALLIES: [PupilMove["change"], string][] = [
  ["lost the subject", "lost a subject"],
  ["now has a reserve", "got a reserve"],
  ["now has the subject", "got a subject"],
  ["changed sets", "changed sets"],
  ["no longer needs it", "left a set that is no longer needed"],
];

function tally(moves: PupilMove[]) {
  const kinds = TALLIES.map(([change, words]) => ({ words, own: moves.filter(move => move.change === change) }));
  return kinds.flatMap(({ words, own }) => (own.length > 0 ? [`${countPupils(own)} ${words}`] : [])).join(", ");
}

/** Those who have lost a subject come first. */
export function PupilTable({ moves, titles }: { moves: PupilMove[]; titles: [string, string] }) {
  const losers = new Set(moves.filter(isLoss).map(move => move.pupil));
  const ordered = moves.toSorted((a, b) => Number(losers.has(b.pupil)) - Number(losers.has(a.pupil)));
  return (
    <Listing items={ordered} noun="pupils" most={15} textOf={move => Object.values(move).join(" ")}>
      {shown => (
        <table class="plain">
          <Heads titles={["Pupil", "Class", ...titles, "Change"]} />
          <tbody>
            {shown.map(move => (
              <tr>
                <th scope="row">
                  <bdi>{move.pupil}</bdi>
                </th>
                {[move.class, move.from, move.to].map(text => (
                  <td>
                    <bdi>{text ?? "–"}</bdi>
                  </td>
                ))}
                <td>
                  <span class={classes(isLoss(move) && "tag hard")}>{capital(move.change)}</span>
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </Listing>
  );
}

export function MovedPupils() {
  const { movedPupils } = useSchool();
  return (
    movedPupils.length > 0 && (
      <Card id="moved-pupils" title={`In the last step, ${tally(movedPupils)}`}>
        <PupilTable moves={movedPupils} titles={["Was in", "Is in"]} />
      </Card>
    )
  );
}

export function Moved() {
  const { moved } = useSchool();
  return (
    <>
      {moved.length > 0 && (
        <Card id="moved" title={`${plural(moved.length, "lesson")} changed in the last step`}>
          <ChangeTable changes={moved} titles={["Was", "Is"]} hasLinks />
        </Card>
      )}
      <MovedPupils />
    </>
  );
}
