// What a period would do for the lesson that is held.

import type { CSSProperties } from "preact";
import { useSetting } from "../../timetable/model";
import { capital, classes } from "../../timetable/words";
import type { Target } from "../api";
import { type Held, dropOn, hover } from "./hand";

export const signed = (cost: number) => (cost === 0 ? "±0" : cost > 0 ? `+${cost}` : `−${-cost}`);

/** Its class, its label, and a sentence. */
export function verdictOf(target: Target, isHere: boolean): [string, string, string] {
  if (isHere) return ["here", "Now", "It is there now."];
  if (target.bar) return ["barred", "No", `${capital(target.bar)}.`];
  if (target.breaks) return ["breaks", "Clash", "That breaks a requirement, unless other lessons move too."];
  if (target.hard < 0) return ["better", "Mends", `That lowers the hard cost by ${-target.hard}.`];
  if (target.soft === 0) return ["same", "±0", "That costs the same."];
  return [
    target.soft < 0 ? "better" : "worse",
    signed(target.soft),
    `That ${target.soft < 0 ? "lowers" : "raises"} the soft cost by ${Math.abs(target.soft)}.`,
  ];
}

export function TargetButton({ holding, time, style }: { holding: Held; time: number; style: CSSProperties }) {
  const { timetable } = useSetting();
  const meet = timetable.meets[holding.lesson];
  const { over } = holding;
  if (!holding.targets) return null;
  // Each period says what starting there would do, but those that the lesson covers say what dropping it now would.
  const isCovered = over !== undefined && time >= over && time < over + meet.duration;
  const start = isCovered && holding.offset > 0 ? over : time;
  const [kind, label, sentence] = verdictOf(holding.targets[start], start === meet.start);
  return (
    <button
      type="button"
      class={classes("target", kind, isCovered && "covered")}
      style={style}
      data-time={time}
      tabIndex={-1}
      title={sentence}
      aria-label={`${timetable.times[start]}: ${label}. ${sentence}`}
      onClick={() => dropOn(time)}
      onFocus={() => hover(time)}
      onPointerEnter={() => hover(time)}
    >
      <i>{label}</i>
    </button>
  );
}
