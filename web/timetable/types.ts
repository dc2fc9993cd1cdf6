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
  choices?: { sets: SentSet[]; outcome?: Outcome; blocks: Block[] };
}

/** Lessons with places for pupils who choose their subject. */
export interface SentSet {
  /** By which a request names it. */
  index: number;
  id: string;
  title: string;
  subject: string;
  places: number;
  /** Their grids. */
  pupils?: number[];
  meets?: number[];
  teachers?: string[];
  rooms?: string[];
  times?: string[];
  /** The pupils who have it as a reserve. */
  reserves?: number[];
  /** Each text follows the set's title. */
  clashes?: { grid: number; text: string }[];
  /** As in "Studio holds only 10", if it has more pupils than that. */
  crowding?: string;
}
export interface Outcome {
  choices: number;
  met: number;
  reserves: number;
  left: number;
  unmet: Miss[];
  collisions: { subjects: string[]; pupils: number }[];
}
/** A subject that a pupil has chosen and does not get. */
export interface Miss {
  grid: number;
  option: number;
  pupil: string;
  class?: string;
  subject: string;
  reserve?: string;
  reason: string;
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
  /** The grids of those whose fault it is. */
  pupils?: number[];
  /** Of the cost, if it stands for several. */
  shares?: { grid: number; cost: string }[];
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
  /** A pupil's. */
  class?: string;
  /** A pupil's blocks, by their positions among those of the choices. */
  shared?: number[];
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
  /** The grids of all who attend, but for pupils who choose. */
  who?: number[];
  /** It only books the classes of some options. */
  isFrame?: boolean;
  /** The title of its set. */
  set?: string;
  /** How many of its pupils have another lesson then. */
  clashing?: number;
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
