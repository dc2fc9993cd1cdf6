// A timetable as report/page.go writes it.

export interface SentTimetable {
  school: string;
  caption: string;
  /** Costs are strings, since they may be too large for a number. */
  hard: string;
  soft: string;
  timed: number;
  periods: number;
  status?: string;
  lowerBound?: string;
  trace?: Progress[];
  times?: string[];
  periodNames?: string[];
  rows?: string[];
  /** By the row that they follow. */
  breaks?: Record<number, string>;
  namesInCells?: boolean;
  days?: Day[];
  meets?: Meet[];
  grids: SentGrid[];
  sections: Section[] | null;
  rules?: Rule[];
  ruled?: { hard: string; soft: string; totalSoft: string };
}

export interface Progress {
  seconds: number;
  hard: number;
  soft: number;
  lower_bound: number;
}
export interface Day {
  name: string;
  week?: string;
  bare: string;
  times: number[] | null;
  rows: number[] | null;
}
export interface Section {
  name: string;
  kind: string;
  grids: number[];
}
export interface Rule {
  name: string;
  type: string;
  hard: boolean;
  own: boolean;
  cost: string;
  findings: SentFinding[];
}
export interface SentFinding {
  line: string;
  cost: string;
  cell?: string;
  grid: number;
  meets?: number[];
  times?: number[];
}
export interface SentGrid {
  name: string;
  id: string;
  kind: string;
  marks: string;
  blocks?: Block[];
  untimed?: number[];
}

export interface Meet {
  name: string;
  duration: number;
  fill: string;
  ink: string;
  /** Below 0 if it has no time. */
  start: number;
  subject: string;
  classes?: string;
  teachers?: string;
  rooms?: string;
}

/** A meet in one grid, or its part of one day. */
export interface Block {
  meet: number;
  name?: string;
  day: number;
  row: number;
  length: number;
  lane?: number;
  /** How many other lanes there are. */
  beside?: number;
  company?: string[];
  linked?: string[];
}
