// The index with its search, the address's choice of view, and printing.

const [search, index, list, view, sheets] = ["search", "index", "list", "view", "sheets"].map(id => document.getElementById(id));
const narrow = matchMedia("screen and (max-width: 760px)");
let shown; // the grid in view, or none for the overview

const overviewLink = make("a", { href: "#" }, make("span", {}, "Overview"));
const noMatch = make("p", { class: "quiet" }, "No timetable matches.");
for (const grid of grids) {
  const cost = grid.hard > 0n ? "hard" : grid.soft > 0n ? "soft" : "";
  grid.words = fold(`${grid.name} ${grid.id} ${grid.kind}`);
  grid.link = make("a", { href: `#grid-${grid.index}` }, make("span", {}, grid.name),
    cost && make("span", { class: `tag ${cost}`, title: `Hard cost ${grid.hard}, soft cost ${grid.soft}` }, figure(grid[cost])));
}
const sections = data.sections.map(section => make("section", {}, make("h2", {}, section.name), section.grids.map(grid => grids[grid].link)));
list.append(overviewLink, ...sections, noMatch);

const matches = () => data.sections.flatMap(section => section.grids.map(grid => grids[grid])).filter(grid => !grid.link.hidden);

function labelPrintButton() {
  document.getElementById("print").textContent = shown ? "Print" : `Print ${plural(matches().length, "timetable")}`;
}

function filter() {
  const words = fold(search.value).split(/\s+/).filter(Boolean);
  for (const grid of grids) grid.link.hidden = !words.every(word => grid.words.includes(word));
  for (const section of sections) section.hidden = !section.querySelector("a:not([hidden])");
  noMatch.hidden = matches().length > 0;
  index.open = !narrow.matches || words.length > 0;
  labelPrintButton();
}

function route() {
  const [, grid, finding] = location.hash.match(/^#grid-(\d+)(?:-(\d+))?$/) ?? [];
  shown = grids[grid];
  view.replaceChildren(...(shown ? drawTimetable(shown, findings[finding]) : drawOverview()).filter(Boolean));
  document.title = shown ? `${shown.name}: ${data.school}` : `${data.school}: timetable`;
  list.querySelector("[aria-current]")?.removeAttribute("aria-current");
  (shown?.link ?? overviewLink).setAttribute("aria-current", "page");
  index.open = !narrow.matches;
  if (index.open) shown?.link.scrollIntoView({ block: "nearest" });
  window.scrollTo(0, 0);
  document.getElementById(location.hash.slice(1))?.scrollIntoView();
  view.querySelector(".focus")?.scrollIntoView({ block: "nearest", inline: "nearest" });
  labelPrintButton();
}

search.addEventListener("input", filter);
search.addEventListener("keydown", event => {
  const wanted = fold(search.value.trim());
  const best = matches().find(grid => fold(grid.name) === wanted) ?? matches()[0];
  if (event.key === "Enter") best?.link.click();
});
narrow.addEventListener("change", filter);
window.addEventListener("hashchange", route);

// The overview prints with every timetable that the search has left.
window.addEventListener("beforeprint", () => sheets.replaceChildren(...(shown ? [] : matches().map(grid => drawSheet(grid)))));
window.addEventListener("afterprint", () => sheets.replaceChildren());

route();
filter();
