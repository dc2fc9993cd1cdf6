// The pointer and the keys on a lesson.

import type { HTMLAttributes } from "preact";
import type { Meet } from "../../timetable/types";
import { classes } from "../../timetable/words";
import { school, timetable } from "../server";
import { type Grip, chained, dropOn, held, hover, letGo, pickUp, pickUpByKey, selected, takeOff, togglePin } from "./hand";

/** Which of a lesson's periods is under the pointer. The whole school has them side by side. */
function offsetIn(element: HTMLElement, event: PointerEvent, lesson: number) {
  const meet = timetable.value?.meets[lesson];
  const box = element.getBoundingClientRect();
  if (!meet || meet.start < 0) return 0;
  const share = element.closest(".board") ? (event.clientX - box.left) / box.width : (event.clientY - box.top) / box.height;
  return Math.min(Math.floor(share * meet.duration), meet.duration - 1);
}

const under = (x: number, y: number, selector: string) => document.elementsFromPoint(x, y).find(element => element.matches(selector));

/** The time under the pointer. In the whole school, any row will do. */
function timeAt(x: number, y: number) {
  const isBeside = (target: Element) => x >= target.getBoundingClientRect().left && x < target.getBoundingClientRect().right;
  const target = under(x, y, ".board") ? [...document.querySelectorAll(".target")].find(isBeside) : under(x, y, ".target");
  return target ? Number(target.getAttribute("data-time")) : undefined;
}

/** Scrolls while the pointer is near the edge of the window, or of the whole school. */
function scrollNear(x: number, y: number) {
  const edge = 36;
  const speed = 12;
  const board = under(x, y, ".board");
  const push = (at: number, from: number, to: number) => (at < from + edge ? -speed : at > to - edge ? speed : 0);
  if (board) board.scrollBy(push(x, board.getBoundingClientRect().left + 120, board.getBoundingClientRect().right), 0);
  else scrollBy(0, push(y, 56, innerHeight));
}

function drag(down: PointerEvent, element: HTMLElement, grip: Grip) {
  const leastDistance = 5;
  const ended = new AbortController();
  const { signal } = ended;
  const offset = offsetIn(element, down, grip.lesson);
  const copy = Object.assign(document.createElement("div"), { className: "block carried", textContent: timetable.value?.meets[grip.lesson].name });
  Object.assign(copy.style, { backgroundColor: element.style.backgroundColor, color: element.style.color });
  let picking: Promise<boolean> | undefined;
  let { clientX: x, clientY: y } = down;
  const scrolling = setInterval(() => picking && scrollNear(x, y), 16);
  signal.addEventListener("abort", () => {
    clearInterval(scrolling);
    copy.remove();
  });
  addEventListener(
    "pointermove",
    event => {
      ({ clientX: x, clientY: y } = event);
      if (!picking && Math.hypot(x - down.clientX, y - down.clientY) < leastDistance) return;
      picking ??= pickUp(grip, offset);
      if (!held.value) return ended.abort();
      Object.assign(document.body.appendChild(copy).style, { left: `${x}px`, top: `${y}px` });
      hover(timeAt(x, y));
    },
    { signal },
  );
  addEventListener(
    "pointercancel",
    () => {
      ended.abort();
      letGo();
    },
    { signal },
  );
  addEventListener(
    "pointerup",
    async event => {
      ({ clientX: x, clientY: y } = event);
      ended.abort();
      if (!(await picking)) return;
      await new Promise(drawn => setTimeout(drawn)); // a quick drag ends before the periods have their colours
      if (held.value && under(x, y, "#tray")) takeOff(grip);
      else dropOn(timeAt(x, y));
    },
    { signal },
  );
}

function onKey(event: KeyboardEvent, grip: Grip) {
  const action = {
    Enter: () => pickUpByKey(grip),
    " ": () => pickUpByKey(grip),
    p: () => togglePin(grip.lesson),
    P: () => togglePin(grip.lesson),
    Delete: () => takeOff(grip),
  }[event.key];
  if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  void action();
}

/** Returns what makes each lesson of a view movable. Tab stops at one of them. */
export function lessonHandles(stop: Grip | undefined) {
  const { pinned = [], moved = [], search } = school.value ?? {};
  const chosen = selected.value;
  const holding = held.value?.lesson;
  const chain = chained.value;
  const isPinned = new Set(pinned);
  const hasMoved = new Set(moved.map(change => change.lesson));
  const meets = timetable.value?.meets ?? [];
  const holdsMoved = ({ isFrame, start, classes: own = [] }: Meet) =>
    isFrame && moved.some(({ lesson }) => meets[lesson].start === start && meets[lesson].classes?.some(name => own.includes(name)));
  return (grip: Grip): HTMLAttributes<HTMLDivElement> & { class: string } => {
    const { lesson } = grip;
    const step = chain.findIndex(lessons => lessons.includes(lesson));
    const is = (other: Grip | undefined) => other?.lesson === lesson && other.grid === grip.grid;
    const marks = classes(
      isPinned.has(lesson) && "pinned",
      (hasMoved.has(lesson) || holdsMoved(meets[lesson])) && "moved",
      is(chosen) && "selected",
      holding === lesson && "held",
    );
    if (search) return { class: marks };
    return {
      class: marks,
      role: "button",
      tabIndex: is(stop) ? 0 : -1,
      "aria-description": isPinned.has(lesson) ? "Pinned" : undefined,
      ...(step >= 0 && { "data-step": step + 1 }),
      onFocus: () => {
        if (!is(selected.peek())) selected.value = grip;
      },
      onKeyDown: event => onKey(event, grip),
      onPointerDown: event => {
        if (event.button !== 0) return;
        letGo();
        selected.value = grip;
        drag(event, event.currentTarget, grip);
      },
    };
  };
}
