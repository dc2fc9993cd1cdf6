// One resource's week as a grid.

function marksAt(grid, times) {
  return times.reduce((marks, time) => marks | parseInt(grid.marks[time], 16), 0);
}

function drawSlot(grid, time, row, focus) {
  const marks = marksAt(grid, [time]);
  const states = [[IDLE, "idle", "Idle"], [UNAVAILABLE, "unavailable", "Unavailable"], [UNWANTED, "unwanted", "Rather not"]].filter(([bit]) => marks & bit);
  const classes = ["slot", ...states.map(([, name]) => name), focus?.times.includes(time) ? "focus" : ""];
  return make("div", { class: classes.join(" "), title: data.times[time], style: { "grid-row": row + 2 } }, states[0]?.[2]);
}

function drawBlock(grid, { lane = 0, beside = 0, company = [], ...block }, focus) {
  const meet = data.meets[block.meet];
  const times = data.days[block.day].times.slice(block.row, block.row + block.length);
  const marks = marksAt(grid, times);
  const warning = marks & CLASH ? "Clash" : marks & UNAVAILABLE ? "Unavailable" : marks & UNWANTED ? "Rather not" : "";
  const focused = focus && (focus.meets.includes(block.meet) || times.some(time => focus.times.includes(time)));
  const classes = ["block", marks & (CLASH | UNAVAILABLE) ? "broken" : "", focused ? "focus" : ""];
  const style = { "grid-row": `${block.row + 2} / span ${block.length}`, "--lane": lane, "--lanes": beside + 1, "background-color": meet.fill, color: meet.ink };
  return make("div", { class: classes.join(" "), title: [meet.name, ...company, data.times[times[0]]].join("\n"), style },
    warning && make("em", {}, warning), make("b", {}, meet.name),
    make("span", {}, company.flatMap((name, at) => [make("bdi", {}, at + 1 < company.length ? `${name},` : name), " "])));
}

function drawDay(grid, day, column, focus) {
  const blocks = grid.blocks.filter(block => block.day === column);
  const isBusy = row => blocks.some(block => block.row <= row && row < block.row + block.length);
  return make("div", { class: "day" },
    make("h3", {}, day.name),
    day.times.map((time, row) => [
      make("div", { class: "period", style: { "grid-row": row + 2 } }, String(row + 1)),
      !isBusy(row) && drawSlot(grid, time, row, focus),
    ]).flat(),
    blocks.map(block => drawBlock(grid, block, focus)));
}

// drawWeek marks the meets or times of the finding in focus, if there is one.
function drawWeek(grid, focus) {
  const periods = make("div", { class: "periods" },
    Array.from({ length: rows }, (_, row) => make("div", { class: "period", style: { "grid-row": row + 2 } }, String(row + 1))));
  return make("div", { class: rows > 12 ? "week long" : "week", style: { "--days": data.days.length, "--rows": rows } },
    periods, data.days.map((day, column) => drawDay(grid, day, column, focus)));
}

function drawUntimed(grid, focus) {
  return grid.untimed.length > 0 && make("div", { class: "untimed" }, make("h3", {}, "Without a time"),
    grid.untimed.map(index => {
      const meet = data.meets[index];
      return make("div", { class: focus?.meets.includes(index) ? "block focus" : "block", style: { "background-color": meet.fill, color: meet.ink } },
        make("b", {}, meet.name), make("span", {}, plural(meet.duration, "period")));
    }));
}
