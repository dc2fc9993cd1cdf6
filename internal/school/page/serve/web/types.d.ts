// What the server sends, as state.go writes it. Only the type checker reads this file.

interface State {
  version: number;
  examples: { Name: string; Description: string }[];
  failure?: string;
  unsaved?: string;
  notices?: string[];
  saved?: SavedSchool[];
  offer?: Offer;
  school?: School;
  selected?: number;
}

interface School {
  key: number;
  edited: number;
  gridIds: string[];
  draft: string;
  drafts: { id: string; name: string }[];
  hasData: boolean;
  file: string;
  timetable: Partial<PageData>;
  hard: string;
  soft: string;
  isBlank: boolean;
  isFET: boolean;
  isASc: boolean;
  hasClock: boolean;
  undo?: string;
  redo?: string;
  warnings: string[];
  pinned: number[];
  moved: { lesson: number; from: number; to: number }[];
  absences: Record<number, number[]>;
  search?: { seconds: number; limit: number };
  why?: { status: string; conflicts: Conflict[] };
}

interface Conflict { summary: string; least_change: string; constraints: { id: string; sentence: string }[]; grids: number[]; lessons: number[]; cells: Record<string, string> }
interface SavedSchool { key: number; name: string; file: string; saved: string; placed: number; pinned: number; removed?: boolean }
interface Offer { id: number; file: string; warnings: string[]; choices: Choice[] }
interface Choice { school: SavedSchool; isAlike: boolean; isSame: boolean; hasWork: boolean; summary: string; sections: ReportSection[] }
interface ReportSection { title: string; lines: string[]; isLoss: boolean }
interface SchoolHistory { version: number; at: number; steps: { what: string; when: string; isUndone: boolean }[] }

interface Edit {
  version?: number;
  lessons?: number[];
  grid?: number;
  times?: number[];
  isPinned?: boolean;
  seconds?: number;
  fewChanges?: boolean;
  name?: string;
  draft?: string;
  step?: number;
  school?: number;
  offer?: number;
}

interface MoveCost { Hard: number; Soft: number }
