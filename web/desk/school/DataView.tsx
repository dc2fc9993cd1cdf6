// The pages on which the school itself is changed.

import { useLayoutEffect } from "preact/hooks";
import { Card, Heading } from "../../timetable/Sheet";
import { fold } from "../../timetable/words";
import type { TableName, Tables } from "../api";
import { focusSoon } from "../arrows";
import type { Page } from "../route";
import { act, useSchool } from "../server";
import { thenShow } from "../work/Welcome";
import { Availability } from "./Availability";
import { type Sheet, sheetOf } from "./sheet";
import { LoadBar, Spreadsheet, hasLoads } from "./Spreadsheet";
import { tables } from "./tables";
import { Wishes } from "./Wishes";

const CAPTIONS: Record<Page, string> = {
  Week: "The periods and breaks of a day, in order",
  Classes: "With their groups, and when they can be taught",
  Teachers: "With their limits, and when they can teach",
  Rooms: "With their kinds, and when they can be used",
  Subjects: "With their short names and colours",
  Courses: "Who is taught what, by whom and how often. Type, or paste from a spreadsheet",
  Choices: "The subjects that each pupil has chosen. A course with Places and no class is a set for them",
  Wishes: "A must is never traded. High counts 25 each time that it is not met, medium 5 and low 1",
};

/** The loads of those whom the cursor's course names. */
function CourseLoads({ sheet, all }: { sheet: Sheet; all: Tables }) {
  const most = 4;
  const { cells } = sheet.rows.value[sheet.cursor.value.row];
  const { columns } = sheet.table.value;
  const named = ["Class", "Teacher", "Room"].flatMap(title => {
    const names = cells[columns.findIndex(column => column.title === title)].split(";").map(name => fold(name.trim().replace(/^"(.*)"$/, "$1")));
    return all.choices[title.toLowerCase()]?.filter(({ name }) => names.includes(fold(name))).slice(0, 2) ?? [];
  });
  return named.slice(0, most).map(
    ({ id, name }) =>
      all.loads[id] && (
        <span key={id} class="named-load">
          <bdi>{name}</bdi>
          <LoadBar load={all.loads[id]} />
        </span>
      ),
  );
}

function Foreign() {
  const { isFET, file } = useSchool();
  return (
    <Card title="This school stays as its file has it">
      <p>
        Its timetable can be solved and changed here. To change its data, edit {file} in the program that made it, and drop it on this page as a new
        edition.
      </p>
      {isFET && (
        <>
          <p>Or make a copy in Bellsat's own terms, which has tables and wishes. Its overview names whatever the copy cannot say.</p>
          <p>
            <button type="button" id="copy" onClick={() => thenShow(act("copy"))}>
              Make a copy that can be edited
            </button>
          </p>
        </>
      )}
    </Card>
  );
}

interface Props {
  page: Page;
  row?: string;
  column?: string;
}

function TablePage({ page, row, column, all }: Props & { all: Tables }) {
  const { key } = useSchool();
  const names: TableName[] = page === "Week" || page === "Wishes" ? ["Periods", "Days", "Weeks"] : [page];
  const sheets = names.map(name => sheetOf(key, name));
  const [sheet] = sheets;
  useLayoutEffect(() => {
    const holder = sheets.find(each => each.table.value.rows.some(({ id }) => id === row));
    if (row) holder?.find(row, column);
    if (document.activeElement === document.body) focusSoon(`[data-table="${(holder ?? sheet).name}"] .cursor`);
  }, [page, row, column]);
  return (
    <>
      <Heading above={CAPTIONS[page]} title={page}>
        {page === "Courses" && <CourseLoads sheet={sheet} all={all} />}
      </Heading>
      <div class={`tables filling ${page.toLowerCase()}-page`}>
        {sheets.map(each => (
          <Spreadsheet key={each.name} sheet={each} />
        ))}
        {hasLoads(sheet.table.value) && <Availability sheet={sheet} all={all} />}
      </div>
    </>
  );
}

export function DataView(props: Props) {
  const { page, row } = props;
  const all = tables.value;
  const { hasData } = useSchool();
  if (all && page !== "Wishes") return <TablePage {...props} all={all} />;
  return (
    <>
      <Heading above={CAPTIONS[page]} title={page} />
      {all && <Wishes key={row} all={all} marked={row} />}
      {!hasData && <Foreign />}
    </>
  );
}
