// The paper that is printed on, which the browser remembers.

import { computed, effect, signal } from "@preact/signals";

/** In millimetres, the longer side first. */
export const PAPERS = { A4: [297, 210], A3: [420, 297], Letter: [279.4, 215.9], Legal: [355.6, 215.9], Tabloid: [431.8, 279.4] };
const MARGIN = 10;
const KEY = "bellsat-paper";

export interface Paper {
  name: keyof typeof PAPERS;
  isUpright: boolean;
  hasColour: boolean;
}

/** What can be printed on, in points. */
export interface Area {
  width: number;
  height: number;
}

function remembered(): Paper {
  const usesLetter = /^(en-US|en-CA|fr-CA|es-MX)$/.test(navigator.language) && /^America\//.test(Intl.DateTimeFormat().resolvedOptions().timeZone);
  const usual: Paper = { name: usesLetter ? "Letter" : "A4", isUpright: false, hasColour: true };
  try {
    const stored: Paper = { ...usual, ...JSON.parse(localStorage.getItem(KEY) ?? "{}") };
    return stored.name in PAPERS ? stored : usual;
  } catch {
    return usual;
  }
}

export const paper = signal(remembered());

export function choosePaper(change: Partial<Paper>) {
  paper.value = { ...paper.value, ...change };
  try {
    localStorage.setItem(KEY, JSON.stringify(paper.value));
  } catch {
    // A page that is opened as a file may have no storage, and then only forgets the choice.
  }
}

const sides = computed(() => (paper.value.isUpright ? PAPERS[paper.value.name].toReversed() : PAPERS[paper.value.name]));

export const area = computed((): Area => {
  const [width, height] = sides.value.map(side => ((side - 2 * MARGIN) * 72) / 25.4);
  return { width, height };
});

// The pages' policy allows no further style element.
const pageRule = new CSSStyleSheet();
document.adoptedStyleSheets = [pageRule];
effect(() => pageRule.replaceSync(`@page { size: ${sides.value[0]}mm ${sides.value[1]}mm; margin: ${MARGIN}mm; }`));
