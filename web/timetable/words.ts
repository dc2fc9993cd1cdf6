export const figure = (number: number | bigint | string) => BigInt(number).toLocaleString("en");

export function plural(count: number, noun: string) {
  if (count === 1) return `1 ${noun}`;
  return `${figure(count)} ${noun}${/(s|sh)$/.test(noun) ? "es" : "s"}`;
}

/** Makes a search blind to letter case and accents. */
export const fold = (text: string) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

/** Returns a test for the texts that have every word of a search. */
export function matcher(search: string) {
  const words = fold(search).split(/\s+/).filter(Boolean);
  return (text: string) => words.length === 0 || words.every(word => fold(text).includes(word));
}

export const capital = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);

/** Joins the names of some CSS classes, and leaves out those that do not apply. */
export const classes = (...names: (string | false | undefined)[]) => names.filter(Boolean).join(" ");

const RIGHT_TO_LEFT = /[\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Thaana}]/u;
const RIGHT_TO_LEFT_WORDS = new RegExp(`[^\\s,]*${RIGHT_TO_LEFT.source}[^\\s,]*(?: [^\\s,]*${RIGHT_TO_LEFT.source}[^\\s,]*)*`, "gu");

export const isRightToLeft = (text: string) => RIGHT_TO_LEFT.test(text);

/** Keeps a right-to-left name from mixing with what stands beside it, as 1م2 would turn into 12م. */
export const isolated = (name: string) => (isRightToLeft(name) ? `\u2068${name}\u2069` : name);

/** Does that for the names within a sentence. */
export const withIsolates = (text: string) => (isRightToLeft(text) ? text.replace(RIGHT_TO_LEFT_WORDS, isolated) : text);
