"use strict";
// The timetable, and the one way that its text reaches the page.

/** @param {string} id of an element that is always there */
const byId = id => /** @type {HTMLElement} */ (document.getElementById(id));

// The bits of a time's mark.
const IDLE = 1, UNAVAILABLE = 2, UNWANTED = 4, CLASH = 8;

/** @type {(rule: Rule) => "hard" | "soft"} */
const strength = rule => (rule.hard ? "hard" : "soft");

/** @type {PageData} */
let data;
/** @type {Grid[]} */
let grids;
/** @type {Finding[]} */
let findings;

/** @param {Partial<PageData>} sent the timetable to draw from now on */
function useData(sent) {
  data = /** @type {PageData} */ ({ trace: [], times: [], rows: [], days: [], meets: [], rules: [], ...sent });
  grids = data.grids.map((grid, index) => ({ blocks: [], untimed: [], ...grid, index, hard: 0n, soft: 0n }));
  findings = data.rules
    .flatMap(rule => rule.findings.map(finding => ({ cell: "", meets: [], times: [], ...finding, rule })))
    .map((finding, index) => ({ ...finding, index }));
  for (const { rule, grid, cost } of findings) {
    // A constraint that the rules change is listed twice, and counts once.
    if (!rule.own || !data.rules.some(other => !other.own && other.name === rule.name)) grids[grid][strength(rule)] += BigInt(cost);
  }
}

/**
 * append adds strings as text, never as markup.
 * @type {(parent: Element, child: Child) => void}
 */
function append(parent, child) {
  if (Array.isArray(child)) child.forEach(each => append(parent, each));
  else if (child) parent.append(child);
}

/** @type {(tag: string, attributes: Attributes, ...children: Child[]) => HTMLElement} */
function make(tag, { style = {}, ...attributes }, ...children) {
  const drawn = ["svg", "path", "line", "text", "circle"].includes(tag);
  const element = /** @type {HTMLElement} */ (drawn ? document.createElementNS("http://www.w3.org/2000/svg", tag) : document.createElement(tag));
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  for (const [name, value] of Object.entries(style)) element.style.setProperty(name, String(value));
  append(element, children);
  return element;
}

/** @type {(number: number | bigint | string) => string} */
const figure = number => BigInt(number).toLocaleString("en");

/** @type {(count: number, noun: string) => string} */
const plural = (count, noun) => `${figure(count)} ${noun}${count === 1 ? "" : "s"}`;

/**
 * fold makes search blind to letter case and accents.
 * @param {string} text
 */
const fold = text => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
