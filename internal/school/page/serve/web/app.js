// The index, the toolbar, and the address's choice of view.

const finder = /** @type {HTMLInputElement} */ (byId("search"));

/** @type {{grid?: Grid, section?: Section}} What is in view: neither for the overview. */
let inView = {};

function matchingGrids() {
  const words = fold(finder.value).split(/\s+/).filter(Boolean);
  return data.sections.map(section => section.grids.map(grid => grids[grid]).filter(grid => words.every(word => fold(`${grid.name} ${grid.kind}`).includes(word))));
}

function drawIndex() {
  const list = byId("list"), school = state.school;
  list.replaceChildren();
  document.body.classList.toggle("empty", !school);
  byId("school").textContent = school ? data.school : "Bellsat";
  byId("costs").replaceChildren();
  if (!school) return;
  append(byId("costs"), !school.isBlank && [make("span", {}, "Hard cost ", make("b", { id: "hard" }, figure(school.hard))), make("span", {}, "Soft cost ", make("b", { id: "soft" }, figure(school.soft)))]);
  /** @type {(href: string, name: string, isCurrent: boolean, tag?: Child) => Element} */
  const link = (href, name, isCurrent, tag) => make("a", isCurrent ? { href, "aria-current": "page" } : { href }, make("span", {}, name), tag);
  /** @param {Grid} grid */
  const tagOf = grid => !school.isBlank && (grid.hard > 0n ? make("span", { class: "tag hard" }, figure(grid.hard)) : grid.soft > 0n && make("span", { class: "tag soft" }, figure(grid.soft)));
  append(list, [
    link("#", "Overview", !inView.grid && !inView.section && location.hash !== "#open"),
    data.sections.map((section, at) => link(`#school-${at}`, `Whole school: ${section.name}`, section === inView.section)),
    matchingGrids().map((members, at) => members.length > 0 && make("section", {}, make("h2", {}, data.sections[at].name),
      members.map(grid => link(`#grid-${grid.index}`, grid.name, grid === inView.grid, tagOf(grid))))),
  ]);
}

function drawTools() {
  const school = location.hash === "#open" ? undefined : state.school, isSolving = Boolean(school?.search);
  const hidden = { solving: !school, editing: !school, solve: isSolving, seconds: isSolving, replan: isSolving || school?.isBlank, stop: !isSolving, progress: !isSolving };
  for (const [id, isHidden] of Object.entries(hidden)) byId(id).hidden = Boolean(isHidden);
  byId("solve").textContent = school?.isBlank ? "Solve" : "Improve";
  Object.assign(byId("undo"), { disabled: isSolving || !school?.undo, title: `Undo${school?.undo ? `: ${school.undo}` : ""} (Ctrl+Z)` });
  Object.assign(byId("redo"), { disabled: isSolving || !school?.redo, title: `Redo${school?.redo ? `: ${school.redo}` : ""} (Ctrl+Y)` });
  byId("history").toggleAttribute("disabled", isSolving);
  if (school) drawDrafts(school);
  drawProgress();
}

function drawProgress() {
  const search = state.school?.search;
  if (search) byId("progress").setAttribute("value", String((search.seconds + (performance.now() - receivedAt) / 1000) / search.limit));
}

/** @type {(school: School, grid: Grid, focus: string, at: number) => void} */
function drawGrid(school, grid, focus, at) {
  append(byId("view"), [drawTimetable(grid, focus === "" ? findings[at] : undefined), drawMoved(school)]);
  const lessons = grid.blocks.map(block => block.meet), isPinned = lessons.length > 0 && lessons.every(lesson => school.pinned.includes(lesson));
  const printing = byId("print"), tools = make("span", { class: "group" });
  printing.replaceWith(tools);
  append(tools, [!school.search && [
    button("Absence", () => openAbsence(school, grid), { id: "absence" }),
    button(isPinned ? "Unpin all" : "Pin all", () => send("pin", { lessons, isPinned: !isPinned })),
  ], printing]);
  byId("view").querySelector(".week")?.before(make("p", { id: "hint", class: "quiet", "aria-live": "polite" }, school.search ? "The search is running. Stop it to move lessons." : HINT));
  makeMovable(grid, school);
  const marked = focus === "lesson-" ? [at] : focus === "conflict-" ? school.why?.conflicts[at]?.lessons ?? [] : [];
  for (const lesson of marked) byId("view").querySelector(`[data-meet="${lesson}"]`)?.classList.add("focus");
}

function draw() {
  const school = location.hash === "#open" ? undefined : state.school;
  const [, grid, focus, at, section] = location.hash.match(/^#(?:grid-(\d+)(?:-(lesson-|conflict-|)(\d+))?|school-(\d+))$/) ?? [];
  inView = school ? { grid: grids[Number(grid)], section: data.sections[Number(section)] } : {};
  held = undefined;
  byId("view").replaceChildren();
  if (!school) append(byId("view"), drawWelcome());
  else if (inView.grid) drawGrid(school, inView.grid, focus, Number(at));
  else append(byId("view"), inView.section ? drawSchoolSheet(inView.section, [...data.days.keys()], printButton()) : drawHome(school));
  document.title = school ? `${inView.grid?.name ?? data.school}: Bellsat` : "Bellsat";
  drawIndex();
  drawTools();
  focusLesson(state.selected);
}

// The overview prints with every timetable that the search has left, and the whole school a few days at a time.
function drawForPrint() {
  const { grid, section } = inView;
  if (section) return daysByPage().map(columns => drawSchoolSheet(section, columns));
  return grid || !state.school ? [] : matchingGrids().flat().map(each => drawSheet(each));
}

/** @param {FileList | null | undefined} files */
const loadFirst = files => files?.[0] && load(files[0].name, files[0]);

/** @param {boolean} fewChanges */
const solve = fewChanges => send("solve", { fewChanges, seconds: Number(/** @type {HTMLSelectElement} */ (byId("seconds")).value) });

for (const [id, action] of Object.entries({
  open: () => { location.hash = "#open"; }, solve: () => solve(false), replan: () => solve(true), stop: () => send("stop"),
  undo: () => send("undo"), redo: () => send("redo"), history: openHistory, downloads: () => state.school && openDownloads(state.school),
})) byId(id).addEventListener("click", action);

byId("draft").addEventListener("change", () => send("draft", { draft: /** @type {HTMLSelectElement} */ (byId("draft")).value }));
byId("dialog").addEventListener("cancel", () => onDismissal?.());
byId("file").addEventListener("change", async () => {
  const chooser = /** @type {HTMLInputElement} */ (byId("file"));
  await loadFirst(chooser.files);
  chooser.value = ""; // so that the same file can be chosen again
});
window.addEventListener("dragover", event => event.preventDefault());
window.addEventListener("drop", event => {
  event.preventDefault();
  loadFirst(event.dataTransfer?.files);
});
window.addEventListener("keydown", event => {
  const key = event.key.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || event.target instanceof HTMLInputElement || key !== "z" && key !== "y") return;
  event.preventDefault();
  if (byId("dialog").hasAttribute("open") || location.hash === "#open") return; // the change would not be seen
  byId(key === "y" || event.shiftKey ? "redo" : "undo").click();
});
finder.addEventListener("input", drawIndex);
window.addEventListener("hashchange", () => {
  draw();
  window.scrollTo(0, 0);
  if (location.hash.startsWith("#rule-")) document.getElementById(location.hash.slice(1))?.scrollIntoView();
});
window.addEventListener("beforeprint", () => byId("sheets").replaceChildren(...drawForPrint()));
window.addEventListener("afterprint", () => byId("sheets").replaceChildren());
poll();
