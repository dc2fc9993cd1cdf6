// Arrow keys move among the things of a grid or a list, so that Tab can pass it in one step.

const STEPS: Record<string, [number, number] | undefined> = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

const gap = (from: number, to: number, otherFrom: number, otherTo: number) => Math.max(otherFrom - to, from - otherTo, 0);

/** How far one box lies from another in some direction. Straying from that counts for much more. */
function distance(from: DOMRect, to: DOMRect, [x, y]: [number, number]) {
  const slack = 2;
  const straying = 1000;
  const ahead = x > 0 ? to.left - from.right : x < 0 ? from.left - to.right : y > 0 ? to.top - from.bottom : from.top - to.bottom;
  if (ahead < -slack) return Infinity;
  if (x === 0) return ahead + straying * gap(from.left + slack, from.right - slack, to.left, to.right) + Math.abs(to.left - from.left) / straying;
  return ahead + straying * gap(from.top + slack, from.bottom - slack, to.top, to.bottom) + Math.abs(to.top - from.top) / straying;
}

/** Moves the focus, if an arrow key is pressed on something that a selector finds within the handler's element. */
export function followArrow(event: KeyboardEvent, selector: string) {
  const step = STEPS[event.key];
  const { target, currentTarget } = event;
  if (!step || event.altKey || !(target instanceof HTMLElement) || !(currentTarget instanceof HTMLElement) || !target.matches(selector)) return;
  event.preventDefault();
  const from = target.getBoundingClientRect();
  let nearest: HTMLElement | undefined;
  let least = Infinity;
  for (const other of currentTarget.querySelectorAll<HTMLElement>(selector)) {
    const far = distance(from, other.getBoundingClientRect(), step);
    if (far < least) [nearest, least] = [other, far];
  }
  nearest?.focus({ preventScroll: true });
  nearest?.scrollIntoView({ block: "nearest", inline: "nearest" });
}

/** Focuses the first of some selectors that finds anything, once the page has been drawn anew. */
export function focusSoon(...selectors: string[]) {
  setTimeout(() =>
    selectors
      .map(selector => document.querySelector<HTMLElement>(selector))
      .find(Boolean)
      ?.focus({ preventScroll: true }),
  );
}
