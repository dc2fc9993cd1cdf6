// One timetable with its heading, and what it breaks.

import type { ComponentChildren } from "preact";
import { type Finding, type Grid, colours, strength, timesOf, useSetting } from "./model";
import { Weeks } from "./Week";
import { classes, plural } from "./words";

export function Heading({ above, title, children }: { above: string; title: string; children?: ComponentChildren }) {
  return (
    <header class="heading">
      <div>
        <p class="quiet">{above}</p>
        <h1>
          <bdi>{title}</bdi>
        </h1>
      </div>
      {children && <div class="group">{children}</div>}
    </header>
  );
}

export function Card({ title, children, ...rest }: { title: string; children?: ComponentChildren; class?: string; id?: string }) {
  return (
    <section id={rest.id} class={classes("card", rest.class)}>
      <h2>{title}</h2>
      {children}
    </section>
  );
}

export function FindingLink({ finding, grid, isCurrent }: { finding: Finding; grid: number; isCurrent?: boolean }) {
  const { linkTo } = useSetting();
  const title = [finding.rule.name, finding.cell].filter(Boolean).join(", ");
  return (
    <li>
      <a href={linkTo(grid, finding)} class={strength(finding.rule)} title={title} aria-current={isCurrent || undefined}>
        {finding.line}
      </a>
    </li>
  );
}

function Untimed({ grid, focus }: { grid: Grid; focus?: Finding }) {
  const { meets } = useSetting().timetable;
  return (
    grid.untimed.length > 0 && (
      <div class="untimed">
        <h2>Without a time</h2>
        {grid.untimed.map(index => (
          <div class={classes("block", focus?.meets.includes(index) && "focus")} style={colours(meets[index])}>
            <b>
              <bdi>{meets[index].name}</bdi>
            </b>
            <span>{plural(meets[index].duration, "period")}</span>
          </div>
        ))}
      </div>
    )
  );
}

export function useCaption(grid: Grid) {
  const { school } = useSetting().timetable;
  const saysMore = grid.id.replaceAll("_", " ") !== grid.name.replaceAll("_", " ");
  return [school, grid.kind, grid.class, saysMore && grid.id].filter(Boolean).join(" · ");
}

export function Sheet({ grid, focus, children }: { grid: Grid; focus?: Finding; children?: ComponentChildren }) {
  return (
    <article class="sheet">
      <Heading above={useCaption(grid)} title={grid.name}>
        {children}
      </Heading>
      {focus && <p class={`notice ${strength(focus.rule)}`}>{focus.line}</p>}
      <Weeks grid={grid} focus={focus} />
      <Untimed grid={grid} focus={focus} />
    </article>
  );
}

export function Violations({ grid, focus }: { grid: Grid; focus?: Finding }) {
  const meets = new Set([...grid.blocks.map(block => block.meet), ...grid.untimed]);
  const { timetable } = useSetting();
  const concernsLesson = ({ rule, grid: other, times }: Finding) =>
    rule.hard &&
    timetable.grids[other].is !== "class" &&
    grid.blocks.some(
      block => timetable.meets[block.meet].who?.includes(other) && timesOf(block, timetable.days[block.day]).some(time => times.includes(time)),
    );
  const concernsPupils = ({ rule, pupils, times }: Finding) =>
    rule.hard &&
    !grid.chooses &&
    grid.blocks.some(
      block =>
        timetable.meets[block.meet].clashing &&
        timesOf(block, timetable.days[block.day]).some(time => times.includes(time)) &&
        pupils.some(pupil => timetable.grids[pupil].blocks.some(({ meet }) => meet === block.meet)),
    );
  const isOwn = (finding: Finding) => finding.grid === grid.index || finding.pupils.includes(grid.index);
  const own = timetable.findings.filter(
    finding => isOwn(finding) || finding.meets.some(meet => meets.has(meet)) || concernsLesson(finding) || concernsPupils(finding),
  );
  return (
    own.length > 0 && (
      <Card title="Violations" class="listing">
        <ul class="findings">
          {own.map(finding => (
            <FindingLink finding={finding} grid={grid.index} isCurrent={finding === focus} />
          ))}
        </ul>
      </Card>
    )
  );
}
