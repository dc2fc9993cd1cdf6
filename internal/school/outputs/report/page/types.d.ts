// The page's data, as page.go writes it and data.js completes it. Only the type checker reads this file.

interface PageData {
  school: string;
  caption: string;
  hard: string;
  soft: string;
  timed: number;
  periods: number;
  status?: string;
  lowerBound?: string;
  trace: Progress[];
  times: string[];
  rows: string[];
  namesInCells?: boolean;
  days: Day[];
  meets: Meet[];
  grids: SentGrid[];
  sections: Section[];
  rules: Rule[];
  ruled?: { hard: string; soft: string; totalSoft: string };
}

interface Progress { seconds: number; hard: number; soft: number; lower_bound: number }
interface Day { name: string; times: number[]; rows: number[] }
interface Meet { name: string; duration: number; fill: string; ink: string }
interface Section { name: string; grids: number[] }
interface Block { meet: number; name?: string; day: number; row: number; length: number; lane?: number; beside?: number; company?: string[]; linked?: string[] }
interface SentGrid { name: string; id: string; kind: string; marks: string; blocks?: Block[]; untimed?: number[] }
interface Grid extends Required<SentGrid> { index: number; hard: bigint; soft: bigint }
interface SentFinding { line: string; cost: string; cell?: string; grid: number; meets?: number[]; times?: number[] }
interface Finding extends Required<SentFinding> { rule: Rule; index: number }
interface Rule { name: string; type: string; hard: boolean; own: boolean; cost: string; findings: SentFinding[] }

type Attributes = Record<string, string | number | Record<string, string | number>> & { style?: Record<string, string | number> };
type Child = Node | string | false | undefined | Child[];
