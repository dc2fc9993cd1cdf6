// Someone's week, in which lessons can be moved.

import { useLayoutEffect } from "preact/hooks";
import { type Grid, strength, useSetting } from "../../timetable/model";
import { Heading, Violations } from "../../timetable/Sheet";
import { type Focus, Weeks } from "../../timetable/Week";
import { followArrow } from "../arrows";
import { Opener } from "../Dialog";
import type { Mark } from "../route";
import { act, useSchool } from "../server";
import { PupilSets } from "../sets/PupilSets";
import { Moved } from "../work/Changes";
import { PrintButton } from "../work/printing";
import { AbsenceDialog } from "./Absence";
import { lessonHandles } from "./dragging";
import { held, selected } from "./hand";
import { Panel } from "./Panel";
import { TargetButton } from "./Target";

function MovableWeeks({ grid, focus }: { grid: Grid; focus?: Focus }) {
  const isHere = grid.blocks.some(block => block.meet === selected.value?.lesson);
  const holding = held.value;
  const handles = lessonHandles(isHere ? selected.value : { lesson: grid.blocks[0]?.meet, grid: grid.index });
  return (
    <div class="weeks" onKeyDown={event => followArrow(event, holding ? ".target" : "[data-meet]")}>
      <Weeks
        grid={grid}
        focus={focus}
        handles={{
          ofLesson: lesson => handles({ lesson, grid: grid.index }),
          over: (time, line) => holding && <TargetButton key={`t${time}`} holding={holding} time={time} style={{ gridRow: line }} />,
        }}
      />
    </div>
  );
}

export function GridView({ grid, mark }: { grid: Grid; mark?: Mark }) {
  const { timetable } = useSetting();
  const { pinned, search, why, resources } = useSchool();
  const finding = mark?.kind === "finding" ? timetable.findings.at(mark.at) : undefined;
  const marked = mark?.kind === "cause" ? why?.causes.at(mark.at)?.lessons : undefined;
  const lessons = grid.blocks.map(block => block.meet);
  const isPinned = lessons.length > 0 && lessons.every(lesson => pinned.includes(lesson));
  useLayoutEffect(() => {
    if (mark?.kind === "lesson" && timetable.meets.at(mark.at)) selected.value = { lesson: mark.at, grid: grid.index };
  }, [mark]);
  return (
    <>
      <Heading above={[grid.kind, grid.class].filter(Boolean).join(" · ")} title={grid.name}>
        {grid.index < resources && !grid.chooses && (
          <Opener id="absence" label="Absence" disabled={Boolean(search)}>
            {close => <AbsenceDialog grid={grid} onClose={close} />}
          </Opener>
        )}
        <button
          type="button"
          id="pin-all"
          disabled={Boolean(search) || lessons.length === 0}
          onClick={() => act("pin", { lessons, isPinned: !isPinned })}
        >
          {isPinned ? "Unpin all" : "Pin all"}
          {grid.chooses && " lessons"}
        </button>
        {!isPinned && lessons.some(lesson => pinned.includes(lesson)) && (
          <button type="button" disabled={Boolean(search)} onClick={() => act("pin", { lessons, isPinned: false })}>
            Unpin all
          </button>
        )}
        <PrintButton />
      </Heading>
      <div class="workspace">
        <div class="stack">
          {finding && <p class={`notice ${strength(finding.rule)}`}>{finding.line}</p>}
          <MovableWeeks grid={grid} focus={finding ?? { meets: marked ?? [], times: [] }} />
          {grid.chooses && <PupilSets pupil={grid} />}
          <Violations grid={grid} focus={finding} />
          <Moved />
        </div>
        <Panel grids={[grid]} />
      </div>
    </>
  );
}
