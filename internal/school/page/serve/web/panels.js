// What the page shows beside the report's views.

/** @type {(label: string, action: () => unknown, attributes?: Attributes) => HTMLElement} */
function button(label, action, attributes = {}) {
  const element = make("button", { type: "button", ...attributes }, label);
  element.addEventListener("click", action);
  return element;
}

function drawWelcome() {
  return make("div", { class: "welcome" },
    drawHeading("Bellsat", "Make your school's timetable"),
    drawNotices(), drawSavedSchools(),
    make("div", { class: "drop" },
      make("h2", {}, "Drop a workbook here"),
      make("p", {}, "One sheet is enough, with the columns Class, Subject, Teacher and Periods. CSV, .bellsat files, FET files, the XML of aSc Timetables and XHSTT archives work too."),
      button("Choose a file", () => byId("file").click(), { class: "primary" }),
      make("p", { class: "quiet" }, "Nothing leaves this computer.")),
    make("h2", {}, "Or start from an invented school"),
    make("div", { class: "examples" }, state.examples.map(({ Name, Description }) => make("section", { class: "card" },
      make("h2", {}, Name), make("p", {}, `${Description}.`),
      make("div", { class: "group" }, button("Try it", () => load(`example:${Name}`), { id: `try-${Name}` }), button("Get its workbook", () => download(`/template/${Name}`)))))));
}

/** @param {number} lesson */
const gridOf = lesson => grids.find(grid => grid.blocks.some(block => block.meet === lesson) || grid.untimed.includes(lesson));

/** @type {(lesson: number, text: string) => Element} */
const linkLesson = (lesson, text) => make("a", { href: `#grid-${gridOf(lesson)?.index ?? 0}-lesson-${lesson}` }, text);

/** @type {(items: Child[], most?: number) => Child[]} */
const some = (items, most = 12) => [items.slice(0, most), items.length > most && make("span", { class: "quiet" }, `and ${figure(items.length - most)} more`)];

/** @type {(conflict: Conflict, at: number) => Element} */
function drawConflict(conflict, at) {
  const courses = new Map(conflict.lessons.map(lesson => [data.meets[lesson].name, lesson]));
  return make("section", { class: "rule" }, make("h3", {}, conflict.summary),
    make("ul", { class: "reasons" }, some(conflict.constraints.map(rule => make("li", {}, `${rule.sentence}. `, make("span", { class: "quiet" }, conflict.cells[rule.id]))))),
    make("p", {}, make("b", {}, "The least change: "), `${conflict.least_change}.`),
    make("p", { class: "chips" },
      some(conflict.grids.map(grid => make("a", { href: `#grid-${grid}-conflict-${at}` }, grids[grid].name))),
      some([...courses].map(([name, lesson]) => linkLesson(lesson, name)))));
}

/** @param {School} school */
function drawWhy({ why }) {
  if (!why) return undefined;
  const words = {
    "": "Looking for the reason…", feasible: "There is a timetable that meets them all. Solve again, for longer.",
    unknown: "No reason was found, so there may still be a timetable. Solve again, for longer.",
  }[why.status];
  return make("section", { class: "card why" }, make("h2", {}, words ? "Some requirements are not met" : "Why no timetable can meet every requirement"),
    words && make("p", {}, words), why.conflicts.map(drawConflict));
}

/** @param {School} school */
function drawMoved({ moved }) {
  /** @param {number} time */
  const when = time => data.times[time] ?? "no time";
  return moved.length > 0 && make("section", { class: "card", id: "moved" }, make("h2", {}, `${plural(moved.length, "lesson")} changed in the last step`),
    make("ul", { class: "findings" }, some(moved.slice(0, 41).map(({ lesson, from, to }) => make("li", {},
      linkLesson(lesson, `${data.meets[lesson].name}: ${from === to ? `another room, teacher or length on ${when(to)}` : `from ${when(from)} to ${when(to)}`}`))), 41)));
}

/** @param {School} school */
function drawWarnings({ warnings }) {
  return warnings.length > 0 && make("section", { class: "notice warnings" }, make("b", {}, "Worth a look"),
    make("ul", {}, some(warnings.map(warning => make("li", {}, warning)), 30)));
}

const drawNotices = () => state.notices?.map(notice => make("p", { class: "notice" }, notice));

const renameButton = () => !state.school?.search && button("Rename", openRenaming, { id: "rename" });

/** @param {School} school */
function drawHome(school) {
  if (!school.isBlank) {
    const [heading, figures, ...rest] = drawOverview();
    const printing = /** @type {Element} */ (/** @type {Element} */ (heading).lastElementChild), tools = make("span", { class: "group" }, renameButton());
    printing.replaceWith(tools);
    tools.append(printing);
    return [heading, drawNotices(), drawWarnings(school), drawWhy(school), figures, drawMoved(school), rest,
      !school.search && make("p", {}, button(school.pinned.length > 0 ? "Clear the timetable and its pins" : "Clear the timetable", () => send("clear"), { id: "clear", title: "Takes every lesson and pin off it. Undo brings them back." }))];
  }
  const counts = [...data.sections.map(section => [section.name, section.grids.length]), ["Periods to place", data.periods], ["Periods in the week", data.times.length]];
  return [drawHeading(school.file, data.school, renameButton()), drawNotices(), drawWarnings(school),
    make("div", { class: "figures" }, counts.map(([name, count]) => make("div", { class: "card" }, make("span", {}, String(name)), make("b", {}, figure(count))))),
    card("There is no timetable yet", make("p", {}, "Press Solve, and watch it improve. You can stop at any time, and keep the best so far."))];
}

/** @type {(() => void) | undefined} What to do if the open dialog is closed without an answer. */
let onDismissal;

/** @type {(title: string, ...content: Child[]) => void} */
function openDialog(title, ...content) {
  const dialog = /** @type {HTMLDialogElement} */ (byId("dialog"));
  dialog.replaceChildren();
  onDismissal = undefined;
  append(dialog, [make("header", { class: "heading" }, make("h2", { id: "dialog-title" }, title), button("Close", () => { onDismissal?.(); closeDialog(); }, { id: "close" })), content]);
  if (!dialog.open) dialog.showModal();
}

const closeDialog = () => /** @type {HTMLDialogElement} */ (byId("dialog")).close();

/** @type {(attributes: Attributes) => HTMLInputElement} */
const input = attributes => /** @type {HTMLInputElement} */ (make("input", attributes));

/** @param {School} school */
function openDownloads(school) {
  const from = input({ type: "date", id: "from" }), to = input({ type: "date", id: "to" });
  /** @type {(kind: string, name: string, note: Child, query?: () => string) => Element} */
  const offer = (kind, name, note, query = () => "") => make("li", {},
    button(name, () => { closeDialog(); download(`/download/${kind}${query()}`); }, { id: `download-${kind}` }), make("span", {}, note));
  openDialog("Download", make("ul", { class: "offers" },
    offer("bellsat", "School file", "The whole school with its timetables, pins and absences: a copy to keep, or to open on another computer."),
    school.hasData && offer("data", "Workbook", "The school's lessons, week and rules, to change and open here again. It has no timetable."),
    offer("xlsx", "Grids", "A grid for everyone, for a spreadsheet."),
    offer("lessons", "List", "A row for each lesson, as CSV."),
    offer("html", "Web page", "One file to publish or send, which works offline."),
    offer("zip", "Calendars", ["An iCalendar file for each class, teacher and room. ", !school.hasClock && "The school has no clock times, so its periods are put one an hour from 08:00.",
      make("span", { class: "group" }, make("label", {}, "First day ", from), make("label", {}, "Last day ", to))], () => `?from=${from.value}&to=${to.value}`),
    school.isFET && offer("fet", "FET file", "The school with its timetable locked, which FET opens. It does not have the absences that were set here."),
    school.isASc && offer("asc", "aSc file", "The XML that came from aSc Timetables, with this timetable as its cards."),
    offer("xml", "Archive", ["The school and its timetable, in the open format XHSTT. ",
      school.hasData && "It lacks the wishes that XHSTT cannot say: the same days off, travel, room changes, cover, fair gaps, one subject against another, and gaps in lunch time."])));
}

/** @type {(school: School, grid: Grid) => void} */
function openAbsence(school, grid) {
  const { version } = state; // the numbers of the grid and the times hold only for this
  const boxes = data.times.map((name, time) => Object.assign(input({ type: "checkbox", "aria-label": name }), { checked: school.absences[grid.index]?.includes(time) }));
  /** @param {Day} day */
  const toggle = day => {
    const checked = !day.times.every(time => boxes[time].checked);
    for (const time of day.times) boxes[time].checked = checked;
  };
  openDialog(`When is ${grid.name} absent?`, make("p", { class: "quiet" }, "Press a day to choose all of it. Afterwards, Re-plan moves the lessons out of these periods."),
    make("table", { class: "absence" },
      make("tr", {}, make("td", {}), data.days.map(day => make("th", {}, button(day.name, () => toggle(day))))),
      data.rows.map((name, row) => make("tr", {}, make("th", {}, name), data.days.map(day => make("td", {}, boxes[day.times[day.rows.indexOf(row)]]))))),
    button("Save", () => {
      closeDialog();
      send("absence", { version, grid: grid.index, times: [...boxes.keys()].filter(time => boxes[time].checked) });
    }, { class: "primary", id: "save-absence" }));
}
