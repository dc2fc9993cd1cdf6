// What the page and Bellsat say to each other, as the package serve declares it.

import type { SentTimetable } from "../timetable/types";

export interface State {
  version: number;
  examples: { Name: string; Description: string }[];
  failure?: string;
  unsaved?: string;
  notices?: string[];
  saved?: SavedSchool[];
  offer?: Offer;
  question?: Question;
  school?: School;
  /** These two answer a request: where its lesson is now, and what else has happened. */
  selected?: number;
  said?: string[];
}

export interface School {
  key: number;
  edited: number;
  gridIds: string[];
  /** How many of the first grids are each someone's. */
  resources: number;
  lessonIds: number[];
  draft: string;
  drafts: Draft[];
  hasData: boolean;
  file: string;
  timetable: SentTimetable;
  hard: string;
  soft: string;
  isBlank: boolean;
  isFET: boolean;
  isRevised: boolean;
  undo?: string;
  redo?: string;
  warnings: string[];
  unfinished: number;
  pinned: number[];
  pinnedPupils: { grid: number; set: number; isOut?: boolean }[];
  moved: LessonChange[];
  movedPupils: PupilMove[];
  /** The ways in which classes split up, if pupils choose. */
  divisions?: { class: string; name: string; groups: string[] }[];
  absences: Record<number, number[] | undefined>;
  search?: { seconds: number; limit: number };
  rules?: { file: string; failure?: string; warnings?: string[] };
  why?: Why;
}

export interface Named {
  id: string;
  name: string;
}
export interface Draft extends Named {
  placed: number;
  pinned: number;
}
export interface LessonChange {
  lesson: number;
  course: string;
  people: string;
  from: string;
  to: string;
}

/** It lacks a set that is left if the pupil only joins one, and the other way round. */
export interface PupilMove {
  pupil: string;
  class?: string;
  subject: string;
  from?: string;
  to?: string;
  change: "lost the subject" | "now has a reserve" | "now has the subject" | "changed sets" | "no longer needs it";
}
/** A subject that a pupil wants. */
export interface PupilOption {
  subject: string;
  isReserve: boolean;
  /** Below 0 if the pupil is in none. */
  set: number;
  sets: SetOffer[];
}
export interface SetOffer {
  set: number;
  free: number;
  clash?: string;
}

export interface Why {
  id: number;
  isRunning: boolean;
  status: string;
  causes: Cause[];
}
export interface Cause {
  summary: string;
  reasons: { sentence: string; cell?: string; wish?: string }[];
  changes: { sentence: string; hard_cost: number }[];
  advice: string;
  grids: number[];
  lessons: number[];
}

export interface SavedSchool {
  key: number;
  name: string;
  file: string;
  saved: string;
  placed: number;
  pinned: number;
  removed?: boolean;
}
export interface Offer {
  id: number;
  file: string;
  warnings: string[];
  choices: Choice[];
}
export interface Choice {
  school: SavedSchool;
  isAlike: boolean;
  isSame: boolean;
  hasWork: boolean;
  summary: string;
  sections: ReportSection[];
}
export interface ReportSection {
  title: string;
  lines: string[];
  isLoss: boolean;
  /** Of what it lists, where a line may have several. */
  count?: number;
}
export interface Question {
  id: number;
  file: string;
  previews?: Preview[];
  titles?: string[];
  schools?: (Named & { size: string })[];
}
export interface Columns {
  sheet: string;
  header: number;
  titles: string[];
}
export interface Preview extends Columns {
  rows: { number: number; cells: string[] }[];
}
export interface History {
  version: number;
  at: number;
  steps: { what: string; when: string; isUndone: boolean }[];
}

export interface Target {
  hard: number;
  soft: number;
  bar?: string;
  breaks?: boolean;
  isClosed?: boolean;
}
export interface Chain {
  id: number;
  breaks: string[];
  failure?: string;
  /** The lessons that are tied to the one in hand. */
  along: LessonChange[];
  /** Each has the lessons that move together. */
  steps: LessonChange[][];
  hard: number;
  soft: number;
}
export interface LessonPosts {
  lesson: number;
  course: string;
  posts: Post[];
}
export interface Post {
  role: number;
  kind: string;
  holder: number;
  isOpen: boolean;
  forLesson?: Candidate[];
  forCourse?: Candidate[];
}
export interface Candidate {
  grid: number;
  isSuited: boolean;
  obstacle?: string;
}

export interface Pair {
  from: number;
  to: number;
}
export interface Comparison {
  hard: Pair;
  soft: Pair;
  by_wish: { name: string; required: boolean; cost: Pair }[];
  by_teacher: { name: string; changed: number; days: Pair; gaps: Pair; soft: Pair }[];
  lessons: number;
  changes: LessonChange[];
  pupils?: PupilMove[];
}

export interface Tables {
  edited: number;
  tables: Table[];
  problems: Problem[];
  loads: Record<string, Load | undefined>;
  slots: Slot[];
  availability: Record<string, string | undefined>;
  wishes: WishState[];
  kinds: WishState[];
  choices: Record<string, Named[] | undefined>;
}

export type TableName = "Weeks" | "Days" | "Periods" | "Classes" | "Teachers" | "Rooms" | "Subjects" | "Courses" | "Choices";
export interface Table {
  name: TableName;
  noun: string;
  isOrdered: boolean;
  columns: Column[];
  rows: Row[];
}
export interface Column {
  title: string;
  help: string;
  isNumber?: boolean;
  offers?: string[];
  words?: string[];
}
export interface Row {
  id: string;
  cells: string[];
  isNew?: boolean;
}
export interface TypedRow {
  table: TableName;
  id: string;
  cells: Record<string, string>;
}
export interface Problem {
  table: TableName | "Wishes";
  row: string;
  column: string;
  text: string;
  isFault?: boolean;
}
export interface Load {
  periods: number;
  available: number;
}
export interface Slot {
  week: string;
  day: string;
  period: string;
}

export interface Wish {
  id: string;
  kind: string;
  importance: number;
  who?: { all?: string[]; named?: string[] };
  subjects?: string[];
  others?: string[];
  when?: { weeks?: string[]; days?: string[]; periods?: string[] };
  course?: string;
  number?: number;
  notes?: Record<string, string>;
}

export type Blank = "who" | "subjects" | "others" | "course" | "days" | "periods" | "number";
export interface Phrase {
  words: string;
  blank?: Blank;
  filling?: string;
  isEmpty?: boolean;
  isOptional?: boolean;
}
export interface WishState {
  wish: Wish;
  phrases: Phrase[];
  isGeneral: boolean;
  mayNamePupils?: boolean;
  problem?: string;
}

export interface Dates {
  first: string;
  last: string;
}
export interface DayPlace {
  name: string;
  weekday: string;
  week?: number;
}
export interface Term extends Dates {
  holidays?: Dates[];
  zone?: string;
  first_week?: string;
  pauses_weeks?: boolean;
  rotates_from?: string;
  days?: DayPlace[];
}
export interface Cycle {
  days: DayPlace[];
  weeks: string[];
  hasNamedWeeks: boolean;
  isClear: boolean;
}
export interface Downloads {
  /** For each kind that can be made, what it leaves out. */
  notes: Record<string, string[] | undefined>;
  cycle: Cycle;
  term?: Term;
}

export interface Request {
  term?: Term;
  version?: number;
  school?: number;
  offer?: number;
  name?: string;
  lessons?: number[];
  grid?: number;
  times?: number[];
  role?: number;
  set?: number;
  pupil?: { name: string; class: string; subjects: string[]; reserves: string[]; groups: string[] };
  forCourse?: boolean;
  isPinned?: boolean;
  seconds?: number;
  fewChanges?: boolean;
  step?: number;
  draft?: string;
  other?: string;
  isBlank?: boolean;
  table?: TableName | "Wishes";
  rows?: TypedRow[];
  ids?: string[];
  by?: number;
  wish?: Wish;
  slots?: Slot[];
  importance?: number;
  columns?: Columns;
}

export type Action =
  | "solve"
  | "stop"
  | "term"
  | "undo"
  | "redo"
  | "back"
  | "clear"
  | "pin"
  | "absence"
  | "move"
  | "follow"
  | "assign"
  | "seat"
  | "unseat"
  | "pin-pupil"
  | "unpin-pupils"
  | "place"
  | "add-pupil"
  | "inquire"
  | "remedy"
  | "rename"
  | "type"
  | "remove-rows"
  | "shift-row"
  | "wish"
  | "paint"
  | "remove-rules"
  | "copy"
  | "draft"
  | "add-draft"
  | "rename-draft"
  | "remove-draft"
  | "new"
  | "open"
  | "answer"
  | "clarify"
  | "cancel"
  | "remove"
  | "restore";

/** The questions that change nothing, with their answers. */
export interface Answers {
  targets: Target[];
  chain: Chain;
  posts: LessonPosts[];
  options: PupilOption[];
  tables: Tables;
  problems: Problem[];
  sentence: WishState;
  comparison: Comparison;
  history: History;
  downloads: Downloads;
}
