import { SchoolTable, daysByPage } from "../../timetable/SchoolTable";
import { Sheet } from "../../timetable/Sheet";
import { matcher } from "../../timetable/words";
import { setting } from "../App";
import { gridId, route } from "../route";
import { search } from "../Sidebar";

/** One timetable prints by itself, the whole school a few days at a time, and any other view every timetable that the search has left. */
export function sheetsInView() {
  if (!setting.value) return undefined;
  const { timetable } = setting.value;
  const shown = route.value;
  const fits = matcher(search.value);
  if (shown.view === "whole") {
    return {
      setting: setting.value,
      sheets: daysByPage(timetable).map(days => <SchoolTable section={timetable.sections[shown.section]} days={days} />),
    };
  }
  const grids = timetable.sections.flatMap(section => section.grids.map(index => timetable.grids[index]));
  const wanted = grids.filter(grid => (shown.view === "grid" ? gridId(grid.index) === shown.id : fits(`${grid.name} ${grid.kind}`)));
  return { setting: setting.value, sheets: wanted.map(grid => <Sheet grid={grid} />) };
}

export const PrintButton = ({ label = "Print" }: { label?: string }) => (
  <button type="button" id="print" onClick={() => print()}>
    {label}
  </button>
);
