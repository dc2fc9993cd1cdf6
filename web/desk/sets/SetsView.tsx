// The sets of a school with choices, and those who are left.

import { type PupilSet, useSetting } from "../../timetable/model";
import { AllSets, ChoiceFigures, Clashes, SetView, Unmet } from "../../timetable/Sets";
import { Heading } from "../../timetable/Sheet";
import { Opener } from "../Dialog";
import { act, useSchool } from "../server";
import { MovedPupils, lessonAddress } from "../work/Changes";
import { PrintButton } from "../work/printing";
import { ChangeButton, PinButton } from "./Change";
import { LateDialog } from "./Late";

export function SetsView() {
  const { outcome } = useSetting().timetable;
  const { isBlank, search, hasData, pinnedPupils } = useSchool();
  const isBusy = Boolean(search);
  return (
    <>
      <Heading above="Who is in each set, and whose choices are not met" title="Sets">
        {pinnedPupils.length > 0 && (
          <button type="button" id="unpin-pupils" disabled={isBusy} onClick={() => act("unpin-pupils")}>
            Unpin all pupils
          </button>
        )}
        {!isBlank && outcome && outcome.unmet.length > 0 && (
          <button
            type="button"
            id="place-left"
            disabled={isBusy}
            title="No lesson moves, but other pupils may change sets"
            onClick={() => act("place")}
          >
            Place those who are left
          </button>
        )}
        {hasData && (
          <Opener id="late" label="Add a pupil" disabled={isBusy}>
            {close => <LateDialog onClose={close} />}
          </Opener>
        )}
        <PrintButton />
      </Heading>
      {isBlank && <p class="notice calm">There is no timetable yet. Solve chooses the sets and the times together.</p>}
      {!isBlank && outcome && (
        <>
          <ChoiceFigures outcome={outcome} />
          <Clashes action={(pupil, set) => <ChangeButton pupil={pupil} set={set} label="Move" />} />
          <MovedPupils />
          <Unmet
            outcome={outcome}
            action={miss => (
              <>
                <PinButton pupil={miss.grid} subject={miss.subject} />
                <ChangeButton pupil={miss.grid} option={miss.option} label="Choose a set" />
              </>
            )}
          />
        </>
      )}
      <AllSets />
    </>
  );
}

export function OneSet({ set }: { set: PupilSet }) {
  const { timetable } = useSetting();
  return (
    <SetView
      below={<MovedPupils />}
      set={set}
      action={pupil => (
        <>
          <PinButton pupil={pupil.index} set={set} />
          <ChangeButton pupil={pupil.index} set={set} label="Move" />
        </>
      )}
    >
      {set.meets.length > 0 && (
        <a class="link" href={lessonAddress(timetable, set.meets[0])}>
          Show its lessons
        </a>
      )}
      <PrintButton />
    </SetView>
  );
}
