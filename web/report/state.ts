// The report's timetable, and what of it is in view.

import { computed, effect, signal } from "@preact/signals";
import { ownerOf, subjectsOf } from "../handout/lessons";
import { LOADS, SETS, THIS, everyone, schoolKey } from "../handout/pages";
import type { Job } from "../handout/Printing";
import { type Grid, type PupilSet, type Setting, readTimetable, searchTextOf } from "../timetable/model";
import type { Section } from "../timetable/types";
import { matcher } from "../timetable/words";

export const timetable = readTimetable(JSON.parse(document.getElementById("data")?.textContent ?? ""));
export const subjects = subjectsOf(timetable);

export const hash = signal(location.hash);
export const search = signal("");
addEventListener("hashchange", () => {
  hash.value = location.hash;
});

/** Costs are shown once they are asked for. The report of a search is about them. */
export const showsCosts = signal(timetable.trace.length > 0);
effect(() => {
  if (!timetable.isHandOut && /^#(costs|rule-\d+|grid-\d+-\d+)$/.test(hash.value)) showsCosts.value = true;
});

const withoutMarks = {
  ...timetable,
  grids: timetable.grids.map(grid => ({ ...grid, marks: grid.marks.replace(/./g, "0") })),
  meets: timetable.meets.map(meet => ({ ...meet, clashing: 0 })),
};

export const setting = computed((): Setting => ({
  timetable: showsCosts.value ? timetable : withoutMarks,
  linkTo: (grid, finding) => `#grid-${grid}${finding ? `-${finding.index}` : ""}`,
  linkToSet: set => `#set-${set.index}`,
}));

/** With none of these, it is the first page. */
export const shown = computed(() => {
  const [, grid, finding, section, subject] = (hash.value.match(/^#(?:grid-(\d+)(?:-(\d+))?|school-(\d+)|subject-(\d+))$/) ?? []).map(Number);
  return {
    grid: setting.value.timetable.grids[grid] as Grid | undefined,
    focus: timetable.findings[finding],
    section: timetable.sections[section] as Section | undefined,
    subject: subjects.find((_, at) => at === subject),
    set: timetable.sets.find(({ index }) => hash.value === `#set-${index}`) as PupilSet | undefined,
    isSets: hash.value === "#sets" && timetable.sets.length > 0,
    isLoads: hash.value === "#loads",
  };
});

/** Each kind's links, as far as the search has left them. */
export const matches = computed(() => {
  const fits = matcher(search.value);
  const lists = timetable.sections.map(({ name, grids }) => ({
    name,
    links: grids
      .map(index => timetable.grids[index])
      .filter(grid => fits(`${searchTextOf(grid)} ${grid.id}`))
      .map(grid => ({ name: grid.name, href: `#grid-${grid.index}`, grid: grid as Grid | undefined })),
  }));
  const ofSubjects = subjects
    .map(({ name }, at) => ({ name, href: `#subject-${at}`, grid: undefined }))
    .filter(({ name }) => fits(`${name} subject`));
  const ofSets = timetable.sets
    .filter(({ title }) => search.value !== "" && fits(`${title} set`))
    .map(({ title, index }) => ({ name: title, href: `#set-${index}`, grid: undefined }));
  return [...lists, { name: "Set", links: ofSets }, { name: "Subject", links: ofSubjects }].filter(({ links }) => links.length > 0);
});

/** The pupils who choose among some links. */
export const choosersOf = (links: { grid?: Grid }[]) => links.flatMap(({ grid }) => (grid?.chooses ? [grid] : []));

export function jobInView(): Job {
  const { grid, section, subject, set, isSets, isLoads } = shown.value;
  const fits = matcher(search.value);
  const owner = grid ? ownerOf(timetable, timetable.grids[grid.index]) : subject;
  const own = owner || set ? THIS : section ? schoolKey(timetable.sections.indexOf(section)) : isSets ? SETS : isLoads && LOADS;
  return { timetable, scope: { owner, set, fits }, keys: own ? [own] : everyone(timetable) };
}
