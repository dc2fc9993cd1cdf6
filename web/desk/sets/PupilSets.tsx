// A pupil's subjects, each with its set.

import { useRef } from "preact/hooks";
import { type Grid, useSetting } from "../../timetable/model";
import { Heads, Lacks, SetLink } from "../../timetable/Sets";
import { Card } from "../../timetable/Sheet";
import { withIsolates } from "../../timetable/words";
import type { PupilOption } from "../api";
import { useAnswer, useSchool } from "../server";
import { ChangeButton, PinButton } from "./Change";

function Subject({ pupil, option, position }: { pupil: Grid; option: PupilOption; position: number }) {
  const set = useSetting().timetable.sets.find(({ index }) => index === option.set);
  return (
    <tr>
      <th scope="row">
        <bdi>{option.subject}</bdi> {option.isReserve && <span class="quiet">reserve</span>}
      </th>
      <td>{set ? <SetLink set={set} /> : "–"}</td>
      <td>{set && withIsolates(set.teachers.join(", "))}</td>
      <td class="actions">
        <PinButton pupil={pupil.index} set={set} subject={option.subject} />
        <ChangeButton key="change" pupil={pupil.index} option={position} label={set ? "Move" : "Choose a set"} />
      </td>
    </tr>
  );
}

export function PupilSets({ pupil }: { pupil: Grid }) {
  const { isBlank, search } = useSchool();
  // The last answer stays until the next, so that its buttons keep the focus.
  const last = useRef<PupilOption[]>([]);
  last.current = useAnswer("options", search ? undefined : { grid: pupil.index }) ?? last.current;
  return (
    <>
      {!isBlank && <Lacks pupil={pupil} />}
      {last.current.length > 0 && !search && (
        <Card title="Sets" id="own-sets">
          <table class="plain">
            <Heads titles={["Subject", "Set", "Teacher"]} hasActions />
            <tbody>
              {last.current.map((option, position) => (
                <Subject pupil={pupil} option={option} position={position} />
              ))}
            </tbody>
          </table>
        </Card>
      )}
    </>
  );
}
