// The overview's charts.

// drawCosts gives hard and soft costs a scale each, as they do not compare.
function drawCosts() {
  /** @param {boolean} hard */
  const greatest = hard => Math.max(...data.rules.filter(rule => rule.hard === hard).map(rule => Number(rule.cost)));
  const mostBars = 12;
  const bars = data.rules.slice(0, mostBars).map((rule, index) => make("a", { class: `bar ${strength(rule)}`, href: `#rule-${index}`, title: rule.type },
    make("span", { class: "name" }, rule.own ? `Rule: ${rule.name}` : rule.name),
    make("span", { class: "track" }, make("i", { style: { width: `${100 * Number(rule.cost) / greatest(rule.hard)}%` } })),
    make("b", {}, figure(rule.cost) + (rule.hard ? " hard" : ""))));
  const rest = data.rules.slice(mostBars);
  return make("div", { class: "bars" }, bars, rest.length > 0 && make("p", { class: "quiet" }, `${plural(rest.length, "more constraint")} in the list below`));
}

// drawTrace has a logarithmic scale, since costs fall by orders of magnitude.
function drawTrace() {
  const width = 460, height = 230, left = 42, right = 16, top = 10, bottom = 24;
  const last = data.trace[data.trace.length - 1];
  const seconds = Math.max(last.seconds, 0.001);
  const highest = data.trace.reduce((most, point) => Math.max(most, point.hard, point.soft), 10);
  /** @param {number} time */
  const x = time => left + (width - left - right) * time / seconds;
  /** @param {number} cost */
  const y = cost => height - bottom - (height - top - bottom) * Math.log1p(cost) / Math.log1p(highest);
  const chart = make("svg", { viewBox: `0 0 ${width} ${height}`, role: "img", "aria-label": "Cost over time", class: "trace" });

  const short = new Intl.NumberFormat("en", { notation: "compact" });
  for (let cost = 0; cost <= highest; cost = cost === 0 ? 10 : cost * (highest > 1e8 ? 1000 : 10)) {
    chart.append(make("line", { x1: left, x2: width - right, y1: y(cost), y2: y(cost) }),
      make("text", { x: left - 8, y: y(cost) + 4, "text-anchor": "end" }, short.format(cost)));
  }
  const unit = 10 ** Math.floor(Math.log10(seconds / 5));
  const step = [1, 2, 5].map(factor => factor * unit).find(size => seconds / size <= 6) ?? 10 * unit;
  for (let tick = 0; tick * step <= seconds; tick++) {
    chart.append(make("text", { x: x(tick * step), y: height - 6, "text-anchor": "middle" }, `${Number((tick * step).toPrecision(3))} s`));
  }

  /** @type {[keyof Progress, string][]} */
  const series = [["soft", "Soft cost"], ["hard", "Hard cost"], ["lower_bound", "Lower bound"]];
  const lines = series.filter(([key]) => key === "soft" || data.trace.some(point => point[key] > 0));
  for (const [key] of lines) {
    const steps = data.trace.map((point, index) => `${index ? "H" : "M"}${x(point.seconds).toFixed(1)}${index ? "V" : " "}${y(point[key]).toFixed(1)}`);
    chart.append(make("path", { class: key, d: steps.join("") }), make("circle", { class: key, cx: x(seconds), cy: y(last[key]), r: 3.5 }));
  }
  return [chart, make("p", { class: "legend" }, lines.map(([key, name]) => make("span", { class: key }, name)))];
}
