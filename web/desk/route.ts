// The address's choice of view. It names things by their Ids, which no change to the school moves.

import { signal } from "@preact/signals";
import { school } from "./server";

export type Page = "Week" | "Classes" | "Teachers" | "Rooms" | "Subjects" | "Courses" | "Choices" | "Wishes";
export const PAGES: Page[] = ["Week", "Classes", "Teachers", "Rooms", "Subjects", "Courses", "Choices", "Wishes"];

/** What a link points out in a grid. */
export interface Mark {
  kind: string;
  at: number;
}

export type Route =
  | { view: "overview" | "schools" | "drafts" | "loads" | "sets" }
  | { view: "set"; id: string }
  | { view: "subject"; name: string }
  | { view: "grid"; id: string; mark?: Mark }
  | { view: "whole"; section: number }
  | { view: "data"; page: Page; row?: string; column?: string };

function decoded(part: string) {
  try {
    return decodeURIComponent(part);
  } catch {
    return part;
  }
}

function parse(hash: string): Route {
  const [view, first, second, third] = hash.slice(1).split("/").map(decoded);
  const page = PAGES.find(name => name === first);
  if (view === "schools" || view === "drafts" || view === "loads" || view === "sets") return { view };
  if (view === "set") return { view, id: first };
  if (view === "subject") return { view, name: first };
  if (view === "grid") return { view, id: first, mark: second ? { kind: second, at: Number(third) } : undefined };
  if (view === "whole") return { view, section: Number(first) };
  if (view === "data" && page) return { view, page, row: second, column: third };
  return { view: "overview" };
}

export const route = signal(parse(location.hash));

addEventListener("hashchange", () => {
  route.value = parse(location.hash);
  if (!location.hash.startsWith("#rule-")) scrollTo(0, 0);
});

export const address = (...parts: (string | number | undefined)[]) =>
  `#${parts
    .filter(part => part !== undefined)
    .map(part => encodeURIComponent(part))
    .join("/")}`;

export const gridAddress = (grid: number, mark?: Mark) => address("grid", gridId(grid), mark?.kind, mark?.at);

/** The grid of the lessons that nobody attends has no Id. */
export const gridId = (grid: number) => school.value?.gridIds[grid] || "-";

export function go(hash: string) {
  location.hash = hash;
  route.value = parse(hash);
}
