// The lists of a school with choices: each set's pupils, each pupil's sets, and who is left.

import { type Grid, type PupilSet, type Timetable, setsByPupil } from "../timetable/model";
import type { Miss, Outcome } from "../timetable/types";
import { capital, figure, plural } from "../timetable/words";
import { listRow } from "./lists";
import { type Table, headed, plain } from "./table";

const heads = (...titles: string[]) => [titles.map((title, column) => headed(title, column))];

export function setTable({ school, grids }: Timetable, set: PupilSet): Table {
  const size = `${plural(set.pupils.length, "pupil")} in ${plural(set.places, "place")}`;
  const noteOn = (pupil: number) => (set.reserves.includes(pupil) ? plain("Reserve") : plain());
  const rows = set.pupils.map((pupil, at) => listRow(String(at + 1), [plain(grids[pupil].name), plain(grids[pupil].class), noteOn(pupil)]));
  return {
    title: set.title,
    caption: [school, set.teachers.join(", "), set.rooms.join(", "), size, set.crowding && `Too full: ${set.crowding}`].filter(Boolean).join(" · "),
    heads: heads("Pupil", "Class", "Notes"),
    rows: rows.length > 0 ? rows : [listRow("–", [plain("Nobody is in this set"), plain(), plain()])],
    shares: [3, 1, 4],
    foot: set.times.length > 0 ? set.times : undefined,
    footSize: 12,
  };
}

/** Those of one class. */
export function pupilsTable(timetable: Timetable, name: string, pupils: Grid[]): Table {
  const sets = setsByPupil(timetable);
  return {
    title: name ? `Sets of ${name}` : "Sets of the pupils without a class",
    caption: timetable.school,
    heads: heads("Sets"),
    rows: pupils.map(pupil => listRow(pupil.name, [plain(...(sets.get(pupil.index) ?? []).map(set => set.title))])),
    shares: [1],
  };
}

/** It takes those of the outcome's misses that are to be printed. */
export function unmetTable({ school }: Timetable, { met, choices, unmet }: Outcome, misses: Miss[]): Table {
  const count =
    misses.length < unmet.length
      ? `${figure(misses.length)} of the school's ${figure(unmet.length)}`
      : `${figure(met)} of ${plural(choices, "choice")} met`;
  return {
    title: "Choices that are not met",
    caption: `${school} · ${count}`,
    heads: heads("Class", "Lacks", "Reserve instead", "Why"),
    rows: misses.map(miss =>
      listRow(
        miss.pupil,
        [miss.class, miss.subject, miss.reserve, capital(miss.reason)].map(text => plain(text ?? "")),
      ),
    ),
    shares: [1, 2, 2, 7],
  };
}
