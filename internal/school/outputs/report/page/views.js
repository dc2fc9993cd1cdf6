// What the page can show: the overview, or one timetable.

/** @type {(title: string, ...content: Child[]) => Element} */
const card = (title, ...content) => make("section", { class: "card" }, make("h2", {}, title), ...content);

/** @type {(above: string, title: string, ...beside: Child[]) => Element} */
function drawHeading(above, title, ...beside) {
  return make("header", { class: "heading" }, make("div", {}, make("p", { class: "quiet" }, above), make("h1", {}, title)), ...beside);
}

function printButton() {
  const button = make("button", { type: "button", id: "print" }, "Print");
  button.addEventListener("click", () => window.print());
  return button;
}

/** @type {(finding: Finding, grid: number, focus?: Finding) => Element} */
function drawFinding(finding, grid, focus) {
  const link = make("a", { href: `#grid-${grid}-${finding.index}`, class: strength(finding.rule), title: [finding.rule.name, finding.cell].filter(Boolean).join(", ") }, finding.line);
  if (finding === focus) link.setAttribute("aria-current", "true");
  return make("li", {}, link);
}

// What a search has proved is about the cost under the rules, if there are any.
function drawFigures() {
  /** @type {(name: string, cost: string, proved: boolean, things: string) => string[]} */
  const hardFigure = (name, cost, proved, things) => [name, figure(cost),
    cost === "0" ? `Every ${things} is met` : proved && data.status === "infeasible" ? "Proved that 0 is impossible" : `${things[0].toUpperCase()}${things.slice(1)}s are broken`,
    cost === "0" ? "good" : "bad"];
  const proof = data.status === "optimal" ? "Proved to be the least" : data.lowerBound && `No less than ${figure(data.lowerBound)} is possible`;
  return make("div", { class: "figures" }, [
    hardFigure("Hard cost", data.hard, !data.ruled, "requirement"),
    ["Soft cost", figure(data.soft), !data.ruled && proof || "Preferences that are not met", ""],
    ...data.ruled ? [
      hardFigure("Rules' hard cost", data.ruled.hard, data.hard === "0", "required rule"),
      ["Rules' soft cost", figure(data.ruled.soft), [`${figure(data.ruled.totalSoft)} in all`, proof].filter(Boolean).join(". "), ""],
    ] : [],
    ["Violations", figure(findings.length), `Of ${plural(data.rules.length, "constraint")}`, ""],
    ["Periods placed", figure(data.timed), `Of ${figure(data.periods)}`, data.timed < data.periods ? "bad" : ""],
  ].map(([name, value, note, tone]) => make("div", { class: `card ${tone}` }, make("span", {}, name), make("b", {}, value), make("small", {}, note))));
}

function drawOverview() {
  const rules = data.rules.map((rule, index) => make("section", { class: "rule", id: `rule-${index}` },
    make("h3", {}, make("bdi", {}, rule.name), make("span", { class: `tag ${strength(rule)}` }, `${strength(rule)}${rule.own ? " rule" : ""} ${figure(rule.cost)}`)),
    make("ul", { class: "findings" }, findings.filter(finding => finding.rule === rule).map(finding => drawFinding(finding, finding.grid)))));
  const nothing = () => make("p", { class: "quiet" }, "None: this timetable meets every constraint.");
  return [
    drawHeading(data.caption, data.school, printButton()),
    drawFigures(),
    make("div", { class: "charts" },
      card("Cost by constraint", rules.length > 0 ? drawCosts() : nothing()),
      data.trace.length > 0 && card("Cost over time", drawTrace())),
    rules.length > 0 && make("section", { class: "card listing" }, make("h2", {}, "Violations"), rules),
  ];
}

/** @type {(grid: Grid, focus?: Finding, ...beside: Child[]) => Element} */
function drawSheet(grid, focus, ...beside) {
  const above = [data.school, grid.kind, grid.id.replaceAll("_", " ") === grid.name.replaceAll("_", " ") ? "" : grid.id].filter(Boolean).join(" · ");
  return make("article", { class: "sheet" },
    drawHeading(above, grid.name, ...beside),
    focus && make("p", { class: `notice ${strength(focus.rule)}` }, focus.line),
    drawWeek(grid, focus), drawUntimed(grid, focus));
}

/** @type {(grid: Grid, focus?: Finding) => Child} */
function drawTimetable(grid, focus) {
  const meets = new Set([...grid.blocks.map(block => block.meet), ...grid.untimed]);
  const own = findings.filter(finding => finding.grid === grid.index || finding.meets.some(meet => meets.has(meet)));
  return [
    drawSheet(grid, focus, printButton()),
    own.length > 0 && make("section", { class: "card listing" }, make("h2", {}, "Violations"),
      make("ul", { class: "findings" }, own.map(finding => drawFinding(finding, grid.index, focus)))),
  ];
}
