// Moving a lesson, with the pointer or the keyboard.

/** @type {{lesson: number, grid: Grid, element: HTMLElement, shown: Promise<void>} | undefined} The lesson that is picked up. */
let held;

const HINT = "Drag a lesson, or press Enter on it and use the arrow keys. P pins it.";

function putDown() {
  for (const element of byId("view").querySelectorAll(".target, .held")) {
    if (element.matches(".target")) element.remove();
    else element.classList.remove("held");
  }
  held = undefined;
  document.getElementById("hint")?.replaceChildren(HINT);
}

/** @type {(cost: MoveCost | null, isHere: boolean) => [string, string]} A period's class, and its words. */
function verdictOf(cost, isHere) {
  if (isHere) return ["here", "Now"];
  if (!cost) return ["barred", "No"];
  if (cost.Hard !== 0) return cost.Hard > 0 ? ["breaks", `Breaks ${cost.Hard}`] : ["better", `Mends ${-cost.Hard}`];
  return cost.Soft < 0 ? ["better", `−${-cost.Soft}`] : cost.Soft > 0 ? ["worse", `+${cost.Soft}`] : ["same", "±0"];
}

/** @type {(lesson: number, grid: Grid, costs: (MoveCost | null)[]) => void} */
function drawTargets(lesson, grid, costs) {
  const block = grid.blocks.find(candidate => candidate.meet === lesson);
  byId("view").querySelectorAll(".week .day").forEach((column, at) => data.days[at].times.forEach((time, period) => {
    const row = data.days[at].rows[period], [kind, words] = verdictOf(costs[time], block?.day === at && block.row === row);
    const target = make("button", { type: "button", class: `target ${kind}`, "aria-label": `${data.times[time]}: ${words}`, "data-time": time, "data-day": at, "data-row": row, style: { "grid-row": row + 2 } }, make("i", {}, words));
    target.addEventListener("click", () => drop(target));
    column.append(target);
  }));
}

/** @param {Element | null} target */
function drop(target) {
  if (!held || target?.matches(".barred")) return;
  const { lesson, grid, element } = held;
  putDown();
  if (target?.matches(".target:not(.here)")) send("move", { lessons: [lesson], grid: grid.index, times: [Number(target.getAttribute("data-time"))] });
  else element.focus();
}

/** @type {(lesson: number) => Promise<void>} */
async function togglePin(lesson) {
  await send("pin", { lessons: [lesson], isPinned: !state.school?.pinned.includes(lesson) });
  focusLesson(lesson);
}

/** @param {number | undefined} lesson */
const focusLesson = lesson => /** @type {HTMLElement | null} */ (byId("view").querySelector(`[data-meet="${lesson}"]`))?.focus({ preventScroll: true });

/** @type {(element: HTMLElement, grid: Grid) => void} */
function pickUp(element, grid) {
  putDown();
  const lesson = Number(element.dataset.meet), isPinned = state.school?.pinned.includes(lesson);
  const shown = (async () => {
    const costs = !isPinned && await (await ask("/api/costs", posting({ lessons: [lesson], grid: grid.index })))?.json();
    if (costs && held?.element === element && !byId("view").querySelector(".target")) drawTargets(lesson, grid, costs);
  })();
  held = { lesson, grid, element, shown };
  element.classList.add("held");
  byId("hint").replaceChildren(make("b", {}, data.meets[lesson].name), isPinned ? " is pinned." : " Green is better, blue the same, amber worse, and red breaks a requirement.",
    button(isPinned ? "Unpin" : "Pin", () => togglePin(lesson), { id: "pin" }), button("Cancel", () => drop(null)));
}

/** @type {(event: PointerEvent, element: HTMLElement, grid: Grid) => void} */
function beginDrag(event, element, grid) {
  if (event.button !== 0) return;
  pickUp(element, grid);
  const copy = /** @type {HTMLElement} */ (element.cloneNode(true)), ended = new AbortController(), { signal } = ended;
  copy.className = "block carried";
  window.addEventListener("pointermove", ({ clientX, clientY }) => {
    if (!copy.isConnected && Math.hypot(clientX - event.clientX, clientY - event.clientY) < 6) return;
    Object.assign(document.body.appendChild(copy).style, { left: `${clientX}px`, top: `${clientY}px` });
  }, { signal });
  window.addEventListener("pointercancel", () => { ended.abort(); copy.remove(); }, { signal });
  window.addEventListener("pointerup", async ({ clientX, clientY }) => {
    ended.abort();
    if (!copy.isConnected) return; // a click leaves it picked up
    copy.remove();
    await held?.shown;
    drop(document.elementFromPoint(clientX, clientY)?.closest(".target") ?? null);
  }, { signal });
}

/** @type {(grid: Grid, school: School) => void} */
function makeMovable(grid, school) {
  const moved = new Set(school.moved.map(change => change.lesson));
  for (const element of /** @type {NodeListOf<HTMLElement>} */ (byId("view").querySelectorAll("[data-meet]"))) {
    const lesson = Number(element.dataset.meet);
    element.classList.toggle("pinned", school.pinned.includes(lesson));
    element.classList.toggle("moved", moved.has(lesson));
    if (school.search) continue;
    Object.assign(element, { tabIndex: 0, role: "button" });
    element.addEventListener("pointerdown", event => beginDrag(event, element, grid));
    element.addEventListener("keydown", async event => {
      if (event.key.toLowerCase() === "p" && !event.ctrlKey && !event.metaKey) togglePin(lesson);
      if (event.key !== "Enter" && event.key !== " ") return;
      event.preventDefault();
      pickUp(element, grid);
      await held?.shown;
      /** @type {HTMLElement | null} */ (byId("view").querySelector(".target.here") ?? byId("view").querySelector(".target"))?.focus();
    });
  }
}

window.addEventListener("keydown", event => {
  if (event.key === "Escape") drop(null);
  const step = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] }[event.key];
  const from = /** @type {HTMLElement} */ (event.target);
  if (!step || !from.matches(".target")) return;
  event.preventDefault();
  for (let far = 1; far <= Math.max(data.days.length, data.rows.length); far++) { // past the periods that a short day lacks
    const next = byId("view").querySelector(`.target[data-day="${Number(from.dataset.day) + far * step[0]}"][data-row="${Number(from.dataset.row) + far * step[1]}"]`);
    if (next) return /** @type {HTMLElement} */ (next).focus();
  }
});
