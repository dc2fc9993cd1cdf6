"use strict";
// The timetable, and the one way that its text reaches the page.

const data = { trace: [], times: [], days: [], meets: [], rules: [], ...JSON.parse(document.getElementById("data").textContent) };
const rows = Math.max(0, ...data.days.map(day => day.times.length));

// The bits of a time's mark.
const IDLE = 1, UNAVAILABLE = 2, UNWANTED = 4, CLASH = 8;

const grids = data.grids.map((grid, index) => ({ blocks: [], untimed: [], ...grid, index, hard: 0n, soft: 0n }));
const findings = [];
for (const rule of data.rules) {
  for (const finding of rule.findings) {
    Object.assign(finding, { meets: [], times: [], ...finding, rule, index: findings.length });
    findings.push(finding);
    // A constraint that the rules change is listed twice, and counts once.
    if (!rule.own || !data.rules.some(other => !other.own && other.name === rule.name)) grids[finding.grid][rule.hard ? "hard" : "soft"] += BigInt(finding.cost);
  }
}

// make returns an element. Strings among its children become text, never markup.
function make(tag, attributes = {}, ...children) {
  const drawn = ["svg", "path", "line", "text", "circle"].includes(tag);
  const element = drawn ? document.createElementNS("http://www.w3.org/2000/svg", tag) : document.createElement(tag);
  const { style = {}, ...rest } = attributes;
  for (const [name, value] of Object.entries(rest)) element.setAttribute(name, value);
  for (const [name, value] of Object.entries(style)) element.style.setProperty(name, value);
  for (const child of children.flat()) {
    if (child) element.append(child);
  }
  return element;
}

const figure = number => BigInt(number).toLocaleString("en");
const plural = (count, noun) => `${figure(count)} ${noun}${count === 1 ? "" : "s"}`;
const strength = rule => (rule.hard ? "hard" : "soft");

// fold makes search blind to letter case and accents.
const fold = text => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
