// The index with its search, the address's choice of view, and printing.

useData(JSON.parse(byId("data").textContent));

const search = /** @type {HTMLInputElement} */ (byId("search"));
const index = /** @type {HTMLDetailsElement} */ (byId("index"));
const [list, view, sheets] = ["list", "view", "sheets"].map(byId);
const narrow = matchMedia("screen and (max-width: 760px)");

/** @type {{grid?: Grid, section?: Section}} What is in view: neither for the overview. */
let shown = {};

/** @type {(href: string, name: string, tag?: Child) => HTMLElement} */
const drawLink = (href, name, tag) => make("a", { href }, make("span", {}, name), tag);

const overviewLink = drawLink("#", "Overview");
const schoolLinks = data.sections.map((section, at) => drawLink(`#school-${at}`, `Whole school: ${section.name}`));
const noMatch = make("p", { class: "quiet" }, "No timetable matches.");
const entries = grids.map(grid => {
  const cost = grid.hard > 0n ? "hard" : grid.soft > 0n ? "soft" : "";
  const tag = cost && make("span", { class: `tag ${cost}`, title: `Hard cost ${grid.hard}, soft cost ${grid.soft}` }, figure(grid[cost]));
  return { grid, words: fold(`${grid.name} ${grid.id} ${grid.kind}`), link: drawLink(`#grid-${grid.index}`, grid.name, tag) };
});
const sections = data.sections.map(section => make("section", {}, make("h2", {}, section.name), section.grids.map(grid => entries[grid].link)));
list.append(overviewLink, ...schoolLinks, ...sections, noMatch);

const matches = () => data.sections.flatMap(section => section.grids.map(grid => entries[grid])).filter(entry => !entry.link.hidden);

function labelPrintButton() {
  byId("print").textContent = shown.grid || shown.section ? "Print" : `Print ${plural(matches().length, "timetable")}`;
}

function filter() {
  const words = fold(search.value).split(/\s+/).filter(Boolean);
  for (const entry of entries) entry.link.hidden = !words.every(word => entry.words.includes(word));
  for (const section of sections) section.hidden = !section.querySelector("a:not([hidden])");
  noMatch.hidden = matches().length > 0;
  index.open = !narrow.matches || words.length > 0;
  labelPrintButton();
}

/** @type {(focus?: Finding) => {title: string, link: HTMLElement, content: Child}} */
function drawShown(focus) {
  const { grid, section } = shown;
  if (grid) return { title: `${grid.name}: ${data.school}`, link: entries[grid.index].link, content: drawTimetable(grid, focus) };
  if (!section) return { title: `${data.school}: timetable`, link: overviewLink, content: drawOverview() };
  const content = drawSchoolSheet(section, [...data.days.keys()], printButton());
  return { title: `${section.name}: ${data.school}`, link: schoolLinks[data.sections.indexOf(section)], content };
}

function route() {
  const [, grid, finding, section] = (location.hash.match(/^#(?:grid-(\d+)(?:-(\d+))?|school-(\d+))$/) ?? []).map(Number);
  shown = { grid: grids[grid], section: data.sections[section] };
  const { title, link, content } = drawShown(findings[finding]);
  view.replaceChildren();
  append(view, content);
  document.title = title;
  list.querySelector("[aria-current]")?.removeAttribute("aria-current");
  link.setAttribute("aria-current", "page");
  index.open = !narrow.matches;
  if (index.open && shown.grid) link.scrollIntoView({ block: "nearest" });
  window.scrollTo(0, 0);
  document.getElementById(location.hash.slice(1))?.scrollIntoView();
  view.querySelector(".focus")?.scrollIntoView({ block: "nearest", inline: "nearest" });
  labelPrintButton();
}

// The overview prints with every timetable that the search has left, and the whole school a few days at a time.
function drawForPrint() {
  const { grid, section } = shown;
  if (section) return daysByPage().map(columns => drawSchoolSheet(section, columns));
  return grid ? [] : matches().map(entry => drawSheet(entry.grid));
}

search.addEventListener("input", filter);
search.addEventListener("keydown", event => {
  const wanted = fold(search.value.trim());
  const best = matches().find(entry => fold(entry.grid.name) === wanted) ?? matches()[0];
  if (event.key === "Enter") best?.link.click();
});
narrow.addEventListener("change", filter);
window.addEventListener("hashchange", route);
window.addEventListener("beforeprint", () => sheets.replaceChildren(...drawForPrint()));
window.addEventListener("afterprint", () => sheets.replaceChildren());

route();
filter();
