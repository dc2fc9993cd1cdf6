// A pupil who comes once the timetable is made.

import { Fragment } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { useSetting } from "../../timetable/model";
import { Dialog } from "../Dialog";
import { act, useSchool } from "../server";

export function LateDialog({ onClose }: { onClose: () => void }) {
  const { sets, grids, sections } = useSetting().timetable;
  const [isSent, setSent] = useState(false);
  const [chosen, setChosen] = useState<string[]>([]);
  const [ownClass, setClass] = useState("");
  const divisions = useSchool().divisions?.filter(division => division.class === ownClass) ?? [];
  const name = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => name.current?.focus(), []);
  const subjects = [...new Set(sets.map(set => set.subject))];
  const classNames = sections.filter(({ kind }) => kind === "class").flatMap(section => section.grids.map(index => grids[index].name));
  const freePlaces = (subject: string) => sets.reduce((free, set) => free + (set.subject === subject ? set.places - set.pupils.length : 0), 0);
  const toggle = (subject: string) => setChosen(chosen.includes(subject) ? chosen.filter(other => other !== subject) : [...chosen, subject]);
  async function submit(event: SubmitEvent & { currentTarget: HTMLFormElement }) {
    event.preventDefault();
    if (isSent) return;
    const form = new FormData(event.currentTarget);
    const field = (key: string) => form.get(key) as string;
    setSent(true);
    const groups = divisions.flatMap((division, at) => {
      const group = field(`group-${at}`);
      return group ? [division.name ? `${division.name}: ${group}` : group] : [];
    });
    const pupil = { name: field("pupil"), class: field("class"), subjects: chosen, reserves: [field("reserve")].filter(Boolean), groups };
    if (await act("add-pupil", { pupil })) onClose();
    else setSent(false);
  }
  const list = (key: string, names: string[], onChoose?: (name: string) => void) => (
    <select id={`late-${key}`} name={key} onChange={event => onChoose?.(event.currentTarget.value)}>
      <option value="">None</option>
      {names.map(each => (
        <option key={each} value={each}>
          {each}
        </option>
      ))}
    </select>
  );
  return (
    <Dialog title="Add a pupil" onClose={onClose}>
      <p class="quiet">No lesson moves. If it makes room, other pupils change sets, unless they are pinned.</p>
      <form class="late" onSubmit={submit}>
        <label for="late-name">Name</label>
        <input ref={name} id="late-name" name="pupil" type="text" required maxLength={200} autocomplete="off" />
        <label for="late-class">Class</label>
        {list("class", classNames, setClass)}
        {divisions.map((division, at) => (
          <Fragment key={`${ownClass}/${at}`}>
            <label for={`late-group-${at}`}>{division.name || "Group"}</label>
            {list(`group-${at}`, division.groups)}
          </Fragment>
        ))}
        <span id="late-subjects">Subjects</span>
        <div role="group" aria-labelledby="late-subjects">
          {subjects.map(subject => (
            <label key={subject}>
              <input type="checkbox" checked={chosen.includes(subject)} onChange={() => toggle(subject)} /> <bdi>{subject}</bdi>{" "}
              <span class="quiet">{freePlaces(subject) > 0 ? `${freePlaces(subject)} free` : "full"}</span>
            </label>
          ))}
        </div>
        <label for="late-reserve">Reserve</label>
        {list(
          "reserve",
          subjects.filter(subject => !chosen.includes(subject)),
        )}
        <button type="submit" id="add-pupil" class="primary">
          Add and place
        </button>
      </form>
    </Dialog>
  );
}
