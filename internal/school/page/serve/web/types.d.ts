// What the server sends, as state.go writes it. Only the type checker reads this file.

interface State {
  version: number;
  examples: { Name: string; Description: string }[];
  failure?: string;
  school?: School;
  selected?: number;
}

interface School {
  file: string;
  timetable: Partial<PageData>;
  hard: string;
  soft: string;
  isBlank: boolean;
  isFET: boolean;
  hasClock: boolean;
  canUndo: boolean;
  canRedo: boolean;
  warnings: string[];
  pinned: number[];
  moved: { lesson: number; from: number; to: number }[];
  absences: Record<number, number[]>;
  search?: { seconds: number; limit: number };
  why?: { status: string; conflicts: Conflict[] };
}

interface Conflict { summary: string; least_change: string; constraints: { id: string; sentence: string }[]; grids: number[]; lessons: number[] }
interface Edit { lessons?: number[]; grid?: number; times?: number[]; isPinned?: boolean; seconds?: number; fewChanges?: boolean }
interface MoveCost { Hard: number; Soft: number }
