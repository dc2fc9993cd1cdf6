// The school's drafts, and how two of them differ.

import { useState } from "preact/hooks";
import { Card, Heading } from "../../timetable/Sheet";
import { capital, classes, figure, plural } from "../../timetable/words";
import type { Comparison, Draft, Pair } from "../api";
import { NameDialog, Opener } from "../Dialog";
import { act, useAnswer, useSchool } from "../server";
import { ChangeTable, PupilTable, countPupils } from "./Changes";
import { describeWork } from "./Welcome";

function DraftRow({ draft }: { draft: Draft }) {
  const school = useSchool();
  const isCurrent = draft.id === school.draft;
  const request = { draft: draft.id };
  const rename = (name: string) => act("rename-draft", { ...request, name });
  return (
    <li data-draft={draft.id}>
      <div>
        <b>{draft.name}</b>
        {isCurrent && <span class="tag soft">Open</span>}
        <p class="quiet">{capital(describeWork(draft))}</p>
      </div>
      <span class="group">
        {!isCurrent && (
          <button type="button" class="switch" onClick={() => act("draft", request)}>
            Open
          </button>
        )}
        <Opener class="rename" label="Rename">
          {close => <NameDialog title="Rename the draft" verb="Rename" name={draft.name} onName={rename} onClose={close} />}
        </Opener>
        {school.drafts.length > 1 && (
          <button type="button" class="delete" onClick={() => act("remove-draft", request)}>
            Delete
          </button>
        )}
      </span>
    </li>
  );
}

/** Less is better. */
function Difference({ pair: { from, to } }: { pair: Pair }) {
  return (
    <span class={classes("change", to < from && "better", to > from && "worse")}>
      {to === from ? "same" : `${to > from ? "+" : "−"}${figure(Math.abs(to - from))}`}
    </span>
  );
}

const Both = ({ pair }: { pair: Pair }) => (
  <>
    <td class="number">{figure(pair.from)}</td>
    <td class="number">{figure(pair.to)}</td>
    <td class="number">
      <Difference pair={pair} />
    </td>
  </>
);

const Arrow = ({ pair: { from, to } }: { pair: Pair }) => (
  <td class="number">
    {from === to ? (
      figure(to)
    ) : (
      <span class={`change ${to < from ? "better" : "worse"}`}>
        {figure(from)} → {figure(to)}
      </span>
    )}
  </td>
);

function Differences({ comparison, names, hasLinks }: { comparison: Comparison; names: [string, string]; hasLinks: boolean }) {
  const { hard, soft, by_wish: wishes, by_teacher: teachers, changes, lessons, pupils } = comparison;
  const heads = (...titles: string[]) => (
    <thead>
      <tr>
        {titles.map((title, at) => (
          <th scope="col" class={classes(at > 0 && "number")}>
            {title}
          </th>
        ))}
      </tr>
    </thead>
  );
  return (
    <>
      <div class="charts">
        <Card title="By wish" id="by-wish">
          <table class="plain">
            {heads("Cost of", ...names, "Change")}
            <tbody>
              <tr class="total">
                <th scope="row">All requirements</th>
                <Both pair={hard} />
              </tr>
              <tr class="total">
                <th scope="row">All wishes</th>
                <Both pair={soft} />
              </tr>
              {wishes.map(({ name, required, cost }) => (
                <tr>
                  <th scope="row">
                    {name} {required && <span class="tag hard">must</span>}
                  </th>
                  <Both pair={cost} />
                </tr>
              ))}
            </tbody>
          </table>
        </Card>
        <Card title="By teacher" id="by-teacher">
          {teachers.length === 0 ? (
            <p class="quiet">Every teacher has the same week in both.</p>
          ) : (
            <div class="limited" tabIndex={0}>
              <table class="plain">
                {heads("Teacher", "Lessons changed", "Days", "Gaps", "Soft cost")}
                <tbody>
                  {teachers.map(each => (
                    <tr>
                      <th scope="row">
                        <bdi>{each.name}</bdi>
                      </th>
                      <td class="number">{each.changed}</td>
                      <Arrow pair={each.days} />
                      <Arrow pair={each.gaps} />
                      <Arrow pair={each.soft} />
                    </tr>
                  ))}
                </tbody>
              </table>
            </div>
          )}
        </Card>
      </div>
      <Card title={`${figure(changes.length)} of ${plural(lessons, "lesson")} differ`} id="differing">
        {changes.length > 0 && <ChangeTable changes={changes} titles={names} hasLinks={hasLinks} />}
      </Card>
      {pupils && (
        <Card title={`${countPupils(pupils)} in other sets`} id="differing-pupils">
          {pupils.length > 0 && <PupilTable moves={pupils} titles={names} />}
        </Card>
      )}
    </>
  );
}

function Comparing() {
  const { drafts, draft } = useSchool();
  const [chosen, setChosen] = useState<(string | undefined)[]>([]);
  const find = (id: string | undefined) => drafts.find(each => each.id === id);
  const second = find(chosen[1]) ?? find(draft) ?? drafts[1];
  const first = find(chosen[0]) ?? drafts.find(each => each !== second) ?? second;
  const comparison = useAnswer("comparison", { draft: first.id, other: second.id });
  const chooser = (side: number, label: string) => (
    <select
      aria-label={label}
      value={[first, second][side].id}
      onChange={event => setChosen([first.id, second.id].with(side, event.currentTarget.value))}
    >
      {drafts.map(({ id, name }) => (
        <option key={id} value={id}>
          {name}
        </option>
      ))}
    </select>
  );
  return (
    <>
      <div class="group" id="comparing">
        <h2>Compare</h2>
        {chooser(0, "The first draft")} with {chooser(1, "The second draft")}
      </div>
      {comparison && <Differences comparison={comparison} names={[first.name, second.name]} hasLinks={second.id === draft} />}
    </>
  );
}

export function Drafts() {
  const { drafts } = useSchool();
  const adding = (id: string, label: string, isBlank: boolean) => (
    <Opener id={id} label={label}>
      {close => (
        <NameDialog
          title={label}
          verb="Add"
          name={`Draft ${drafts.length + 1}`}
          onName={name => act("add-draft", { name, isBlank })}
          onClose={close}
        />
      )}
    </Opener>
  );
  return (
    <>
      <Heading above="Each has its own timetable, pins and absences. The school's data is the same in all." title="Drafts">
        {adding("copy-draft", "Copy the open draft", false)}
        {adding("blank-draft", "Add a blank draft", true)}
      </Heading>
      <ul class="card rows saved">
        {drafts.map(draft => (
          <DraftRow key={draft.id} draft={draft} />
        ))}
      </ul>
      {drafts.length > 1 ? <Comparing /> : <p class="quiet">Copy the draft to try something out. You can then compare the two.</p>}
    </>
  );
}
