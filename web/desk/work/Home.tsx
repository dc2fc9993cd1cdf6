// The overview of the open school.

import { useSetting } from "../../timetable/model";
import { Costs, Figure, Figures } from "../../timetable/Overview";
import { ChoiceNotice } from "../../timetable/Sets";
import { Card, Heading } from "../../timetable/Sheet";
import { capital, figure } from "../../timetable/words";
import { NameDialog, Opener } from "../Dialog";
import { address } from "../route";
import { pageOf, rowName, tables } from "../school/tables";
import { act, useSchool } from "../server";
import { Moved } from "./Changes";
import { PrintButton } from "./printing";
import { Notices } from "./Welcome";
import { WhyCard } from "./Why";

/** What the tables have to say now, and what was said when the file was read. */
function Warnings() {
  const most = 8;
  const { warnings, file, isRevised, isBlank } = useSchool();
  const all = tables.value;
  const problems = all?.problems ?? [];
  const ofFile = warnings.filter(warning => !problems.some(problem => warning.endsWith(problem.text)));
  return (
    <>
      {all && problems.length > 0 && (
        <section class="notice warnings" id="problems">
          <b>Worth a look</b>
          <ul>
            {problems.slice(0, most).map(problem => (
              <li>
                <a href={address("data", pageOf(problem.table), problem.row, problem.column)}>{rowName(all, problem)}</a>: {capital(problem.text)}.
                {problem.isFault && <b> What was typed there has no effect yet.</b>}
              </li>
            ))}
            {problems.length > most && <li>And {figure(problems.length - most)} more, each marked at its cell.</li>}
          </ul>
        </section>
      )}
      {ofFile.length > 0 && (
        <details class="notice warnings" open={isBlank && !isRevised}>
          <summary>
            <b>
              When {file} was read ({figure(ofFile.length)})
            </b>
          </summary>
          <ul tabIndex={0}>
            {ofFile.map(warning => (
              <li>{warning}</li>
            ))}
          </ul>
        </details>
      )}
    </>
  );
}

function Rules() {
  const { rules } = useSchool();
  return (
    rules && (
      <section class={`notice split ${rules.failure ? "hard" : "calm"}`} id="rules">
        <div>
          <b>{rules.failure ? `The rules in ${rules.file} are not in force.` : `This school is under the rules in ${rules.file}.`}</b>
          {[rules.failure, ...(rules.warnings ?? [])].map(line => line && <p>{line}</p>)}
        </div>
        <button type="button" onClick={() => act("remove-rules")}>
          Go on without them
        </button>
      </section>
    )
  );
}

function Blank() {
  const { sections, periods, times } = useSetting().timetable;
  const { search } = useSchool();
  return (
    <>
      <div class="figures">
        {sections.map(section => (
          <Figure name={section.name} value={section.grids.length} />
        ))}
        <Figure name="Periods to place" value={periods} />
        <Figure name="Periods in the cycle" value={times.length} />
      </div>
      {periods === 0 ? (
        <Card title="There are no lessons yet">
          <p>
            List them under{" "}
            <a class="link" href={address("data", "Courses")}>
              Courses
            </a>
            .
          </p>
        </Card>
      ) : (
        <Card title="There is no timetable yet">
          <p>{search ? "The search has begun." : "Press Solve, and watch it improve. You can stop at any time, and keep the best so far."}</p>
        </Card>
      )}
    </>
  );
}

export function Home() {
  const { timetable } = useSetting();
  const { file, isBlank, search, pinned, pinnedPupils, drafts, draft } = useSchool();
  const above = [file, drafts.length > 1 && drafts.find(each => each.id === draft)?.name].filter(Boolean).join(" · ") || "Overview";
  const rename = (name: string) => act("rename", { name });
  return (
    <>
      <Heading above={above} title={timetable.school}>
        <Opener id="rename" label="Rename">
          {close => <NameDialog title="Rename the school" verb="Rename" name={timetable.school} onName={rename} onClose={close} />}
        </Opener>
        {pinned.length > 0 && (
          <button type="button" id="unpin-all" disabled={Boolean(search)} onClick={() => act("pin", { lessons: pinned, isPinned: false })}>
            Unpin all
          </button>
        )}
        {!isBlank && (
          <>
            <button type="button" id="clear" disabled={Boolean(search)} title="Undo brings them back." onClick={() => act("clear")}>
              {pinned.length + pinnedPupils.length > 0 ? "Clear the timetable and its pins" : "Clear the timetable"}
            </button>
            <PrintButton label="Print all" />
          </>
        )}
      </Heading>
      {pinned.length > 0 && pinned.length === timetable.meets.length && (
        <p class="notice">Every lesson is pinned, so a search can move none. Unpin some, or all.</p>
      )}
      <Notices />
      <Rules />
      <WhyCard />
      <Warnings />
      {isBlank ? (
        <Blank />
      ) : (
        <>
          <Figures />
          <ChoiceNotice href="#sets" />
          <Moved />
          <Costs most={12} />
        </>
      )}
    </>
  );
}
