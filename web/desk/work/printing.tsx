import { ownerOf, subjectsOf } from "../../handout/lessons";
import { LOADS, SETS, THIS, everyone, schoolKey } from "../../handout/pages";
import { type Job, PrintForm } from "../../handout/Printing";
import { matcher } from "../../timetable/words";
import { Dialog, Opener } from "../Dialog";
import { gridId, route } from "../route";
import { timetable as inView } from "../server";
import { search } from "../Sidebar";

/** Each view prints what it shows, and any other every timetable that the search has left. */
export function jobInView(): Job | undefined {
  const timetable = inView.value;
  if (!timetable) return undefined;
  const shown = route.value;
  const fits = matcher(search.value);
  const grid = timetable.grids.find(each => shown.view === "grid" && gridId(each.index) === shown.id);
  const owner = grid ? ownerOf(timetable, grid) : subjectsOf(timetable).find(({ name }) => shown.view === "subject" && name === shown.name);
  const set = timetable.sets.find(({ id }) => shown.view === "set" && id === shown.id);
  const list = shown.view === "sets" ? SETS : shown.view === "loads" && LOADS;
  const own = owner || set ? THIS : shown.view === "whole" ? schoolKey(shown.section) : list;
  return { timetable, scope: { owner, set, fits }, keys: own ? [own] : everyone(timetable) };
}

export function PrintButton({ label = "Print" }: { label?: string }) {
  return (
    <Opener id="print" label={label}>
      {close => {
        const job = jobInView();
        return (
          <Dialog title="Print" isWide onClose={close}>
            {job && <PrintForm job={job} />}
          </Dialog>
        );
      }}
    </Opener>
  );
}
