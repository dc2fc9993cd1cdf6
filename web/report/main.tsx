// The report: one file that holds a timetable as data, and draws only what is looked at.

import { computed, signal } from "@preact/signals";
import { render } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { type Grid, type Setting, SettingContext, readTimetable } from "../timetable/model";
import { Costs, Figures } from "../timetable/Overview";
import { onPrinting } from "../timetable/printing";
import { SchoolTable, daysByPage } from "../timetable/SchoolTable";
import { Heading, Sheet, Violations } from "../timetable/Sheet";
import type { Section } from "../timetable/types";
import { figure, fold, matcher, plural } from "../timetable/words";
import "../timetable/screen.css";
import "../timetable/print.css";

const timetable = readTimetable(JSON.parse(document.getElementById("data")?.textContent ?? ""));
const setting: Setting = { timetable, linkTo: (grid, finding) => `#grid-${grid}${finding ? `-${finding.index}` : ""}` };

const hash = signal(location.hash);
const search = signal("");
const narrow = matchMedia("screen and (max-width: 760px)");
const isNarrow = signal(narrow.matches);
addEventListener("hashchange", () => {
  hash.value = location.hash;
});
narrow.addEventListener("change", () => {
  isNarrow.value = narrow.matches;
});

/** What is in view: nothing for the overview. */
const shown = computed(() => {
  const [, grid, finding, section] = (hash.value.match(/^#(?:grid-(\d+)(?:-(\d+))?|school-(\d+))$/) ?? []).map(Number);
  return {
    grid: timetable.grids[grid] as Grid | undefined,
    focus: timetable.findings[finding],
    section: timetable.sections[section] as Section | undefined,
  };
});

/** The grids of each section that the search has left. */
const matches = computed(() => {
  const fits = matcher(search.value);
  return timetable.sections.map(section =>
    section.grids.map(index => timetable.grids[index]).filter(grid => fits(`${grid.name} ${grid.id} ${grid.kind}`)),
  );
});

function Link({ href, name, isCurrent, grid }: { href: string; name: string; isCurrent: boolean; grid?: Grid }) {
  const cost = grid && (grid.hard > 0n ? "hard" : grid.soft > 0n && "soft");
  return (
    <a href={href} aria-current={isCurrent ? "page" : undefined}>
      <span>{name}</span>
      {grid && cost && (
        <span class={`tag ${cost}`} title={`Hard cost ${grid.hard}, soft cost ${grid.soft}`}>
          {figure(grid[cost])}
        </span>
      )}
    </a>
  );
}

function openBestMatch() {
  const all = matches.value.flat();
  const best = all.find(grid => fold(grid.name) === fold(search.value.trim())) ?? all[0];
  if (best) location.hash = setting.linkTo(best.index);
}

function Index() {
  const { grid, section } = shown.value;
  const { ruled } = timetable;
  return (
    <aside>
      <header>
        <a class="school" href="#">
          {timetable.school}
        </a>
        <p class="costs">
          <span>
            Hard cost <b>{timetable.hard}</b>
          </span>{" "}
          <span>
            Soft cost <b>{timetable.soft}</b>
          </span>
        </p>
        {ruled && (
          <p class="costs">
            <span>
              Rules: hard <b>{ruled.hard}</b>
            </span>{" "}
            <span>
              soft <b>{ruled.soft}</b>
            </span>
          </p>
        )}
        <input
          id="search"
          type="search"
          placeholder="Find a class, teacher or room"
          aria-label="Find a class, teacher or room"
          autocomplete="off"
          onInput={event => {
            search.value = event.currentTarget.value;
          }}
          onKeyDown={event => event.key === "Enter" && openBestMatch()}
        />
      </header>
      <details id="index" key={isNarrow.value && hash.value} open={!isNarrow.value || search.value !== ""}>
        <summary>Timetables</summary>
        <nav aria-label="Timetables">
          <Link href="#" name="Overview" isCurrent={!grid && !section} />
          {timetable.sections.map((each, at) => (
            <Link href={`#school-${at}`} name={`Whole school: ${each.name}`} isCurrent={each === section} />
          ))}
          {matches.value.map(
            (members, at) =>
              members.length > 0 && (
                <section key={at}>
                  <h2>{timetable.sections[at].name}</h2>
                  {members.map(each => (
                    <Link key={each.index} href={setting.linkTo(each.index)} name={each.name} isCurrent={each === grid} grid={each} />
                  ))}
                </section>
              ),
          )}
          {matches.value.flat().length === 0 && <p class="quiet">No timetable matches.</p>}
        </nav>
      </details>
    </aside>
  );
}

function View() {
  const { grid, focus, section } = shown.value;
  useLayoutEffect(() => {
    document.title = grid || section ? `${(grid ?? section)?.name}: ${timetable.school}` : `${timetable.school}: timetable`;
    document.querySelector("nav section [aria-current]")?.scrollIntoView({ block: "nearest" });
    scrollTo(0, 0);
    document.getElementById(location.hash.slice(1))?.scrollIntoView();
    document.querySelector(".focus")?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }, [hash.value]);
  const printing = (label: string) => (
    <button type="button" id="print" onClick={() => print()}>
      {label}
    </button>
  );
  if (grid)
    return (
      <>
        <Sheet grid={grid} focus={focus}>
          {printing("Print")}
        </Sheet>
        <Violations grid={grid} focus={focus} />
      </>
    );
  if (section)
    return (
      <SchoolTable section={section} days={timetable.days}>
        {printing("Print")}
      </SchoolTable>
    );
  return (
    <>
      <Heading above={timetable.caption} title={timetable.school}>
        {printing(`Print ${plural(matches.value.flat().length, "timetable")}`)}
      </Heading>
      <Figures />
      <Costs />
    </>
  );
}

render(
  <SettingContext.Provider value={setting}>
    <Index />
    <main>
      <View />
    </main>
  </SettingContext.Provider>,
  document.body.appendChild(document.createElement("div")),
);

// The overview prints with every timetable that the search has left, and the whole school a few days at a time.
onPrinting(() => {
  const { grid, section } = shown.value;
  if (section) return { setting, sheets: daysByPage(timetable).map(days => <SchoolTable section={section} days={days} />) };
  return { setting, sheets: !grid && matches.value.flat().map(each => <Sheet grid={each} />) };
});
