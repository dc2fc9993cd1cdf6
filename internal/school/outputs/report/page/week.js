// One resource's week as a grid.

/** @type {(grid: Grid, times: number[]) => number} */
const marksAt = (grid, times) => times.reduce((marks, time) => marks | parseInt(grid.marks[time], 16), 0);

/** @type {(block: Block, row: number) => boolean} */
const covers = (block, row) => block.row <= row && row < block.row + block.length;

/** @type {(meet: Meet) => Record<string, string>} */
const colours = meet => ({ "background-color": meet.fill, color: meet.ink });

/** @type {(names: string[]) => Child[]} */
const drawNames = names => names.map((name, at) => [make("bdi", {}, at + 1 < names.length ? `${name},` : name), " "]);

/** @type {(times: number[]) => string} */
const nameTimes = times => times.length > 1 ? `${data.times[times[0]]} to ${data.times[times[times.length - 1]]}` : data.times[times[0]];

/** @type {(row: number) => Element} */
const drawPeriod = row => make("div", { class: "period", style: { "grid-row": row + 2 } }, data.rows[row]);

/**
 * statesOf returns the classes and the words for a free time's marks, the most telling first.
 * @param {number} marks
 */
function statesOf(marks) {
  return [
    { bit: IDLE, name: "idle", words: "Idle" },
    { bit: UNAVAILABLE, name: "unavailable", words: "Unavailable" },
    { bit: UNWANTED, name: "unwanted", words: "Rather not" },
  ].filter(state => marks & state.bit);
}

/** @type {(marks: number) => string} */
const warningOf = marks => marks & CLASH ? "Clash" : marks & UNAVAILABLE ? "Unavailable" : marks & UNWANTED ? "Rather not" : "";

/** @type {(block: Block, times: number[]) => string} */
const describeBlock = (block, times) => [data.meets[block.meet].name, ...block.company ?? [], ...block.linked ?? [], nameTimes(times)].join("\n");

/** @type {(grid: Grid, time: number, row: number, focus?: Finding) => Element} */
function drawSlot(grid, time, row, focus) {
  const states = statesOf(marksAt(grid, [time]));
  const classes = ["slot", ...states.map(state => state.name), focus?.times.includes(time) ? "focus" : ""];
  return make("div", { class: classes.join(" "), title: data.times[time], style: { "grid-row": row + 2 } },
    data.namesInCells && make("small", {}, data.times[time]), states[0]?.words);
}

/** @type {(grid: Grid, block: Block, focus?: Finding) => Element} */
function drawBlock(grid, block, focus) {
  const { lane = 0, beside = 0, company = [], linked = [] } = block;
  const meet = data.meets[block.meet], day = data.days[block.day];
  const times = day.times.filter((_, at) => covers(block, day.rows[at]));
  const marks = marksAt(grid, times), warning = warningOf(marks);
  const focused = focus && (focus.meets.includes(block.meet) || times.some(time => focus.times.includes(time)));
  const classes = ["block", marks & (CLASH | UNAVAILABLE) ? "broken" : "", beside > 0 ? "narrow" : "", focused ? "focus" : ""];
  const style = { "grid-row": `${block.row + 2} / span ${block.length}`, "--lane": lane, "--lanes": beside + 1, ...colours(meet) };
  return make("div", { class: classes.join(" "), title: describeBlock(block, times), "data-meet": block.meet, style },
    data.namesInCells && make("small", {}, nameTimes(times)),
    warning && make("em", {}, warning), make("b", {}, block.name ?? meet.name), make("span", {}, drawNames(company)),
    linked.map(names => make("span", { class: "linked" }, names)));
}

/** @type {(grid: Grid, day: Day, column: number, focus?: Finding) => Element} */
function drawDay(grid, day, column, focus) {
  const blocks = grid.blocks.filter(block => block.day === column);
  return make("div", { class: "day" },
    make("h3", {}, day.name),
    day.rows.map((row, at) => [drawPeriod(row), !blocks.some(block => covers(block, row)) && drawSlot(grid, day.times[at], row, focus)]),
    blocks.map(block => drawBlock(grid, block, focus)));
}

/**
 * drawWeek marks the meets or times of the finding in focus, if there is one.
 * @type {(grid: Grid, focus?: Finding) => Element}
 */
function drawWeek(grid, focus) {
  const rows = data.rows.length;
  return make("div", { class: `week${rows > 12 ? " long" : ""}${data.days.length > 7 ? " wide" : ""}`, style: { "--days": data.days.length, "--rows": rows } },
    make("div", { class: "periods" }, data.rows.map((_, row) => drawPeriod(row))),
    data.days.map((day, column) => drawDay(grid, day, column, focus)));
}

/** @type {(grid: Grid, focus?: Finding) => Child} */
function drawUntimed(grid, focus) {
  return grid.untimed.length > 0 && make("div", { class: "untimed" }, make("h3", {}, "Without a time"),
    grid.untimed.map(index => {
      const meet = data.meets[index];
      return make("div", { class: focus?.meets.includes(index) ? "block focus" : "block", "data-meet": index, style: colours(meet) },
        make("b", {}, meet.name), make("span", {}, plural(meet.duration, "period")));
    }));
}
