// The whole school: the resources of one type, by periods.

/**
 * @typedef {object} Stretch One free time, or the times that the same blocks fill.
 * @property {Block[]} blocks
 * @property {number[]} times
 */

/** @type {(grid: Grid, column: number) => Stretch[]} */
function stretchesOf(grid, column) {
  const day = data.days[column], ofDay = grid.blocks.filter(block => block.day === column);
  /** @type {Stretch[]} */
  const stretches = [];
  day.times.forEach((time, at) => {
    const blocks = ofDay.filter(block => covers(block, day.rows[at])), last = stretches.at(-1);
    if (blocks.length > 0 && last?.blocks.length === blocks.length && blocks.every(block => last.blocks.includes(block))) last.times.push(time);
    else stretches.push({ blocks, times: [time] });
  });
  return stretches;
}

/** @type {(grid: Grid, stretch: Stretch, isFirst: boolean) => Element} */
function drawStretch(grid, { blocks, times }, isFirst) {
  const marks = marksAt(grid, times), edge = isFirst ? "first" : "";
  if (blocks.length === 0) {
    const states = statesOf(marks);
    return make("td", { class: [edge, ...states.map(state => state.name)].join(" "), title: [nameTimes(times), ...states.map(state => state.words)].join("\n") });
  }
  const warning = warningOf(marks), title = blocks.map(block => describeBlock(block, times)).join("\n\n");
  return make("td", { class: `${edge} ${marks & (CLASH | UNAVAILABLE) ? "broken" : ""}`, colspan: times.length, title, style: colours(data.meets[blocks[0].meet]) },
    warning && make("em", {}, warning),
    blocks.map(({ meet, company = [], linked = [] }) => [make("b", {}, data.meets[meet].name), make("span", {}, drawNames(company), linked.join(" "))]));
}

/** @type {(members: Grid[], columns: number[]) => Element} */
function drawSchoolTable(members, columns) {
  const days = columns.map(column => data.days[column]);
  const periods = days.flatMap(day => day.times.map((time, at) =>
    make("th", { scope: "col", class: at === 0 ? "first" : "" }, data.namesInCells ? data.times[time] : data.rows[day.rows[at]])));
  return make("table", { style: { "--periods": periods.length } },
    make("thead", {},
      make("tr", {}, make("td", { rowspan: 2 }), days.map(day => make("th", { scope: "colgroup", class: "first", colspan: day.times.length }, day.name))),
      make("tr", {}, periods)),
    make("tbody", {}, members.map(grid => make("tr", {},
      make("th", { scope: "row" }, make("a", { href: `#grid-${grid.index}` }, grid.name)),
      columns.map(column => stretchesOf(grid, column).map((stretch, at) => drawStretch(grid, stretch, at === 0)))))));
}

/** daysByPage shares out the days so that each printed table is narrow enough to read. */
function daysByPage() {
  const mostPeriods = 24;
  /** @type {number[][]} */
  const pages = [];
  let room = 0;
  data.days.forEach((day, column) => {
    if (day.times.length > room) {
      pages.push([]);
      room = mostPeriods;
    }
    pages[pages.length - 1].push(column);
    room -= day.times.length;
  });
  return pages;
}

/** @type {(section: Section, columns: number[], ...beside: Child[]) => Element} */
function drawSchoolSheet(section, columns, ...beside) {
  return make("article", { class: "whole" },
    drawHeading(`${data.school} · Whole school`, section.name, ...beside),
    make("div", { class: "scroller", tabindex: 0 }, drawSchoolTable(section.grids.map(grid => grids[grid]), columns)));
}
