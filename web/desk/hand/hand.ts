// The lesson that is selected, picked up or about to be put somewhere.

import { batch, effect, signal, untracked } from "@preact/signals";
import type { Target } from "../api";
import { focusSoon } from "../arrows";
import { tell } from "../Messages";
import { route } from "../route";
import { act, ask, school, state, timetable } from "../server";

/** A lesson in the week of someone, whose other lessons make way for it. */
export interface Grip {
  lesson: number;
  grid: number;
}

export interface Held extends Grip {
  /** How many periods below its start it is held. */
  offset: number;
  targets?: Target[];
  /** The start that the pointer or the focus is on. */
  over?: number;
}

export const selected = signal<Grip | undefined>(undefined);
export const held = signal<Held | undefined>(undefined);
/** A drop that would break something, and waits for a decision. */
export const putting = signal<(Grip & { start: number; target: Target }) | undefined>(undefined);
/** The lessons that a chain on offer would move, in order. */
export const chained = signal<number[][]>([]);

export function letGo() {
  batch(() => {
    held.value = putting.value = undefined;
    chained.value = [];
  });
}

export const focusLesson = () => focusSoon("main .block.selected", "main [data-meet][tabindex='0']");

// A lesson's number changes with the timetable, so the selection follows its Id.
let before = school.value;
effect(() => {
  const { school: now, selected: moved } = state.value;
  const was = before;
  before = now;
  if (now?.edited === was?.edited && !now?.search && moved === undefined) return;
  untracked(() => {
    const grip = selected.value;
    const id = grip && was?.lessonIds[grip.lesson];
    letGo();
    if (document.activeElement?.matches("main [data-meet]")) focusLesson(); // its element may not outlast the change
    if (!grip || !now || !was || now.search || now.key !== was.key || (now.draft !== was.draft && was.draft))
      return void (selected.value = undefined);
    const isSameFrame = now.timetable.meets?.[grip.lesson]?.name === was.timetable.meets?.[grip.lesson].name;
    const lesson = moved ?? (id ? now.lessonIds.indexOf(id) : isSameFrame ? grip.lesson : -1);
    const grid = now.gridIds.indexOf(was.gridIds[grip.grid]);
    selected.value = lesson < 0 ? undefined : { lesson, grid: grid < 0 ? grip.grid : grid };
  });
});

route.subscribe(() =>
  untracked(() => {
    letGo();
    selected.value = undefined;
  }),
);

export const isPinned = (lesson: number) => school.value?.pinned.includes(lesson) ?? false;

export async function togglePin(lesson: number) {
  letGo();
  await act("pin", { lessons: [lesson], isPinned: !isPinned(lesson) });
}

/** Reports whether it can be moved. It is answered once each period's cost is known. */
export async function pickUp(grip: Grip, offset = 0) {
  letGo();
  selected.value = grip;
  if (isPinned(grip.lesson)) {
    tell(["That lesson is pinned. Unpin it to move it."]);
    return false;
  }
  const holding = (held.value = { ...grip, offset });
  const targets = await ask("targets", { lessons: [grip.lesson], grid: grip.grid });
  if (held.value?.lesson !== holding.lesson) return false;
  held.value = targets && { ...held.value, targets };
  return targets !== undefined;
}

export async function pickUpByKey(grip: Grip) {
  if (await pickUp(grip)) focusSoon("main .target.here", "main .target.better", "main .target");
}

/** Where a held lesson would start, if it were dropped on some time. It stays within that day. */
export function startFor({ offset }: Held, time: number) {
  const times = timetable.value?.days.find(day => day.times.includes(time))?.times ?? [time];
  return times[Math.max(times.indexOf(time) - offset, 0)];
}

export function hover(time: number | undefined) {
  const holding = held.value;
  const over = holding && time !== undefined ? startFor(holding, time) : undefined;
  if (holding && holding.over !== over) held.value = { ...holding, over };
}

export async function move({ lesson, grid }: Grip, start: number | undefined, isPinnedThere = false) {
  const hasMoved = await act("move", { lessons: [lesson], grid, times: start === undefined ? [] : [start], isPinned: isPinnedThere });
  focusLesson();
  return hasMoved;
}

/** Makes a harmless move at once, and asks about any other. */
export function dropOn(time: number | undefined) {
  const holding = held.value;
  letGo();
  if (!holding?.targets || time === undefined) return focusLesson();
  const start = startFor(holding, time);
  const target = holding.targets[start];
  if (start === timetable.value?.meets[holding.lesson].start) return focusLesson();
  if (target.breaks ?? target.isClosed) putting.value = { lesson: holding.lesson, grid: holding.grid, start, target };
  else void move(holding, start);
}

export function takeOff(grip: Grip) {
  letGo();
  if (timetable.value && timetable.value.meets[grip.lesson].start >= 0) void move(grip, undefined);
}

addEventListener("keydown", event => {
  if (event.key !== "Escape" || document.querySelector("dialog[open]")) return;
  if (held.value ?? putting.value) focusLesson();
  else selected.value = undefined;
  letGo();
});
