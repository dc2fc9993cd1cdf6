// The whole school, with a row for each class, teacher or room, in which lessons can be moved.

import { signal } from "@preact/signals";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import {
  type Grid,
  type Timetable,
  attending,
  marksOfLesson,
  colours,
  describeBlock,
  isBroken,
  marksAt,
  nameTimes,
  searchTextOf,
  statesOf,
  timesOf,
  useSetting,
} from "../../timetable/model";
import { Heading } from "../../timetable/Sheet";
import type { Meet, Section } from "../../timetable/types";
import { classes, isolated, matcher } from "../../timetable/words";
import { followArrow } from "../arrows";
import { address, gridAddress } from "../route";
import { search } from "../Sidebar";
import { useRowsInView } from "../windowing";
import { PrintButton } from "../work/printing";
import { lessonHandles } from "./dragging";
import { held, selected } from "./hand";
import { Panel } from "./Panel";
import { TargetButton } from "./Target";

const ROW_HEIGHT = 46;
const HEAD_HEIGHT = 48;
const PERIOD_WIDTH = 62;
const BESIDE_BOARD = 640;

const isCompact = signal(false);

/** The two lines of a lesson, without what its row says. */
function linesOf(timetable: Timetable, meet: Meet, kind: string) {
  const subject = isolated((meet.set ?? meet.subject).replace(meet.subject, () => meet.short ?? meet.subject));
  const teachers = attending(timetable, meet, "teacher");
  const rooms = attending(timetable, meet, "room");
  if (kind === "class" || kind === "pupil") return [subject, teachers || rooms];
  return meet.classes ? [meet.classes.map(isolated).join(", "), subject] : [subject, kind === "room" ? teachers : rooms];
}

interface RowProps {
  grid: Grid;
  kind: string;
  position: number;
  columns: number[];
  lastColumn: number;
  handles: ReturnType<typeof lessonHandles>;
}

function Row({ grid, kind, position, columns, lastColumn, handles }: RowProps) {
  const { timetable } = useSetting();
  const holding = held.value?.grid === grid.index ? held.value : undefined;
  return (
    <div class={classes("row", holding && "holding")} style={{ top: `${position * ROW_HEIGHT}px` }} role="group" aria-label={grid.name}>
      <a class="name" href={gridAddress(grid.index)} tabIndex={-1} title={grid.name}>
        <bdi>{grid.name}</bdi>
      </a>
      {columns.map((column, time) =>
        statesOf(marksAt(grid, [time]))
          .slice(0, 1)
          .map(({ name, words }) => <div class={`slot ${name}`} title={words} style={{ gridColumn: column }} />),
      )}
      {timetable.days.map(day => day.times.length > 0 && <div class="edge" style={{ gridColumn: columns[day.times[0]] }} />)}
      {grid.blocks.map(block => {
        if (columns[timetable.days[block.day].times[0]] > lastColumn) return undefined;
        const meet = timetable.meets[block.meet];
        const times = timesOf(block, timetable.days[block.day]);
        const own = handles({ lesson: block.meet, grid: grid.index });
        const [first, second] = linesOf(timetable, meet, kind);
        const description = describeBlock(timetable, block, times);
        return (
          <div
            key={`${block.meet}/${block.day}`}
            {...own}
            data-meet={block.meet}
            title={description}
            class={classes("block", isBroken(marksOfLesson(timetable, grid, block.meet, times)) && "broken", own.class)}
            style={{
              gridColumn: `${columns[times[0]]} / span ${times.length}`,
              "--lane": block.lane ?? 0,
              "--lanes": (block.beside ?? 0) + 1,
              ...colours(meet),
            }}
          >
            <b>{first}</b>
            {!block.beside && <span>{second}</span>}
            <span class="unseen">{nameTimes(timetable, times)}</span>
          </div>
        );
      })}
      {holding && columns.map((column, time) => <TargetButton key={`t${time}`} holding={holding} time={time} style={{ gridColumn: column }} />)}
    </div>
  );
}

function Rows({ grids, kind }: { grids: Grid[]; kind: string }) {
  const { days, periodNames } = useSetting().timetable;
  const scroller = useRef<HTMLDivElement>(null);
  const inView = useRowsInView(scroller, ROW_HEIGHT, grids.length);
  const chosen = selected.value;
  const holding = held.value;
  const columns: number[] = []; // the CSS grid line of each time
  days
    .flatMap(day => day.times)
    .forEach((time, at) => {
      columns[time] = at + 2;
    });
  // The days that are out of view sideways are drawn a frame later.
  const [lastColumn, setLastColumn] = useState(isCompact.value ? Infinity : (innerWidth - BESIDE_BOARD) / PERIOD_WIDTH + 2);
  useEffect(() => setLastColumn(Infinity), []);
  const top = inView.map(at => grids[at]).find(grid => grid.blocks.length > 0);
  const isChosenDrawn = inView.some(at => grids[at].index === chosen?.grid && grids[at].blocks.some(block => block.meet === chosen.lesson));
  const handles = lessonHandles(isChosenDrawn ? chosen : top && { lesson: top.blocks[0].meet, grid: top.index });
  useLayoutEffect(() => {
    // a lesson from the tray brings its row into view
    const element = scroller.current;
    const y = grids.findIndex(grid => grid.index === chosen?.grid) * ROW_HEIGHT;
    if (element && y >= 0 && (y + ROW_HEIGHT < element.scrollTop || y > element.scrollTop + element.clientHeight - HEAD_HEIGHT)) {
      element.scrollTop = y - element.clientHeight / 2;
    }
  }, [chosen?.grid, holding?.grid]);
  return (
    <div
      ref={scroller}
      class={classes("board", isCompact.value && "compact")}
      style={{ "--periods": periodNames.length }}
      onKeyDown={event => followArrow(event, holding ? ".target" : "[data-meet]")}
    >
      <div class="head">
        <span class="name" />
        {days.map(
          day =>
            day.times.length > 0 && (
              <b style={{ gridColumn: `${columns[day.times[0]]} / span ${day.times.length}` }}>
                <span>{day.name}</span>
              </b>
            ),
        )}
        {days.map(day =>
          day.times.map((time, at) => (
            <i class={classes(at === 0 && "first")} style={{ gridColumn: columns[time] }}>
              {periodNames[time]}
            </i>
          )),
        )}
      </div>
      <div class="body" style={{ height: `${grids.length * ROW_HEIGHT}px` }}>
        {inView.map(at => (
          <Row key={grids[at].index} grid={grids[at]} kind={kind} position={at} columns={columns} lastColumn={lastColumn} handles={handles} />
        ))}
      </div>
    </div>
  );
}

export function Board({ section }: { section: Section }) {
  const { sections, grids } = useSetting().timetable;
  const fits = matcher(search.value);
  const members = section.grids.map(index => grids[index]).filter(grid => fits(searchTextOf(grid)));
  return (
    <>
      <Heading above={search.value ? `Those that match “${search.value}”` : "Everyone's week at once"} title="Whole school">
        <label>
          <input
            type="checkbox"
            checked={isCompact.value}
            onChange={event => {
              isCompact.value = event.currentTarget.checked;
            }}
          />{" "}
          Compact
        </label>
        <nav class="tabs" aria-label="Rows">
          {sections.map((each, at) => (
            <a href={address("whole", at)} aria-current={each === section ? "page" : undefined}>
              {each.name}
            </a>
          ))}
        </nav>
        <PrintButton />
      </Heading>
      <div class="workspace filling">
        <Rows key={section.name} grids={members} kind={section.kind} />
        <Panel grids={members} />
      </div>
    </>
  );
}
