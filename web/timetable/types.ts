// A timetable as report/page.go writes it.

export interface SentTimetable {
  school: string;
  /** It has no costs, violations or wishes. */
  isHandOut?: boolean;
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
  /** The break after a time, with its clock times. */
  pauses?: Record<number, string | undefined>;
  /** The times that are breaks themselves. */
  closed?: number[];
  namesInCells?: boolean;
  days?: Day[];
  meets?: Meet[];
  grids: SentGrid[];
  sections: Section[] | null;
  rules?: Rule[];
  ruled?: { hard: string; soft: string; totalHard: string; totalSoft: string };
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
  /** A break before its first period. */
  opening?: string;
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
  short?: string;
  /** As in class, teacher, room or pupil, if that is known. */
  is?: string;
  /** It is a year or a group that is made of others. */
  isSet?: boolean;
  marks: string;
  /** The lessons that it has without being booked for them. */
  options?: number[];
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
  short?: string;
  classes?: string[];
  groups?: string[];
  /** The grids of all who attend. */
  who?: number[];
  /** It only books the classes of some options. */
  isFrame?: boolean;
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
