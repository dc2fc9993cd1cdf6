// What every hand-out is: a table whose cells hold lessons or plain words.

/** A lesson, or without a title some plain words. */
export interface Entry {
  title?: string;
  /** Each list is names of one kind. */
  details: string[][];
  fill?: string;
  ink?: string;
}

export interface Cell {
  column: number;
  entries: Entry[];
  columns?: number;
  rows?: number;
  /** The school has no lessons then. */
  isClosed?: boolean;
}

export interface Row {
  head: Entry;
  cells: Cell[];
  isBreak?: boolean;
}

export interface Table {
  title: string;
  caption: string;
  /** The columns' headings, in one row or two. */
  heads: Cell[][];
  rows: Row[];
  /** Each column's share of the width. */
  shares: number[];
  foot?: string[];
  /** In points, if it is more than a footnote. */
  footSize?: number;
  isRightToLeft?: boolean;
}

export const plain = (...names: string[]): Entry => ({ details: [names] });

export const headed = (title: string, column: number, columns = 1): Cell => ({ column, columns, entries: [{ title, details: [] }] });

/** Joins the neighbours that are alike into one cell, down a column or along a row. */
export function runsOf<Item>(items: Item[], isAlike: (a: Item, b: Item) => boolean) {
  const runs: { first: number; length: number; item: Item }[] = [];
  items.forEach((item, at) => {
    const last = runs.at(-1);
    if (last && isAlike(last.item, item)) last.length++;
    else runs.push({ first: at, length: 1, item });
  });
  return runs;
}

/** On paper, only the date tells this week's sheet from the one that it replaces. */
export const printedCaption = ({ caption }: Table) => `${caption} · Printed ${new Date().toLocaleDateString("en-GB", { dateStyle: "medium" })}`;
