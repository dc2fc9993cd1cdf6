// Breaks an entry into lines before it is drawn, so that its height is known without laying hundreds of pages out.

import { isolated } from "../timetable/words";
import type { Entry } from "./table";

/** As handout.css has it. */
const FAMILY = 'Arial, "Liberation Sans", Helvetica, sans-serif';
const SCALE = 100;
/** A printer's type may run a little wider than the screen's. */
const ALLOWANCE = 1.03;

function measurer(weight: string) {
  const known = new Map<string, number>();
  const context = document.createElement("canvas").getContext("2d");
  if (context) context.font = `${weight} ${SCALE}px ${FAMILY}`;
  return (text: string) => {
    const width = known.get(text) ?? (ALLOWANCE * (context?.measureText(text).width ?? text.length * SCALE)) / SCALE;
    known.set(text, width);
    return width;
  };
}

/** These give a text's width in ems. */
export const boldWidth = measurer("bold");
export const plainWidth = measurer("normal");

/** How many of an entry's parts begin a line: all, those after the title too, or none. */
export type Spacing = "loose" | "tight" | "running";

export interface Wrapped {
  title: string;
  details: string;
  lines: number;
  /** A word is wider than the column, and goes on in the next line. */
  breaksWord: boolean;
}

class Lines {
  count = 1;
  breaksWord = false;
  private used = 0;

  constructor(private readonly width: number) {}

  /** Returns what comes before a text that has some width. */
  private advance(needed: number, beginsLine: boolean) {
    const space = plainWidth(" ");
    const isFirst = this.used === 0;
    const fits = isFirst || (!beginsLine && this.used + space + needed <= this.width);
    this.used = fits && !isFirst ? this.used + space + needed : needed;
    if (!fits) this.count++;
    if (needed > this.width) {
      this.count += Math.floor(needed / Math.max(this.width - 1, 1));
      this.used = this.width;
      this.breaksWord = true;
    }
    return isFirst ? "" : fits ? " " : "\n";
  }

  /** A name stays on one line, unless it is wider than that. */
  add(name: string, ending: string, measure: (text: string) => number, beginsLine: boolean) {
    const whole = measure(name) + measure(ending);
    if (whole <= this.width) return this.advance(whole, beginsLine) + isolated(name) + ending;
    const words = name.split(" ");
    const text = words.map(
      (word, at) => this.advance(measure(word) + (at + 1 === words.length ? measure(ending) : 0), beginsLine && at === 0) + word,
    );
    return text.join("").replace(/\S(?:.*\S)?/g, isolated) + ending;
  }
}

/** The width is in ems. */
export function wrap({ title, details }: Entry, width: number, spacing: Spacing): Wrapped {
  const lines = new Lines(width);
  const wrappedTitle = title ? lines.add(title, "", boldWidth, false) : "";
  const parts = details.flatMap((names, part) =>
    names.map((name, at) => {
      const afterKind = spacing === "loose" || part + 1 === details.length ? "" : " ·";
      const ending = at + 1 < names.length ? "," : afterKind;
      const beginsLine = at === 0 && (spacing === "loose" || (spacing === "tight" && part === 0));
      return lines.add(name, name.endsWith(":") ? "" : ending, plainWidth, beginsLine);
    }),
  );
  return { title: wrappedTitle, details: parts.join(""), lines: lines.count, breaksWord: lines.breaksWord };
}
