// The list of all that the report has.

import { signal } from "@preact/signals";
import { teachersOf } from "../handout/lists";
import { type Grid, isOfChoosers } from "../timetable/model";
import { PupilIndex } from "../timetable/Pupils";
import { figure, fold } from "../timetable/words";
import { choosersOf, hash, matches, search, shown, showsCosts, timetable } from "./state";

const narrow = matchMedia("screen and (max-width: 760px)");
const isNarrow = signal(narrow.matches);
narrow.addEventListener("change", () => {
  isNarrow.value = narrow.matches;
});

function Link({ href, name, grid }: { href: string; name: string; grid?: Grid }) {
  const cost = showsCosts.value && grid && (grid.hard > 0n ? "hard" : grid.soft > 0n && "soft");
  const isCurrent = grid ? grid.index === shown.value.grid?.index : href === (hash.value || "#");
  return (
    <a href={href} aria-current={isCurrent ? "page" : undefined}>
      <bdi>{name}</bdi>
      {grid && cost && (
        <span class={`tag ${cost}`} title={`Hard cost ${grid.hard}, soft cost ${grid.soft}`}>
          {figure(grid[cost])}
        </span>
      )}
    </a>
  );
}

function openBestMatch() {
  const all = matches.value.flatMap(({ links }) => links);
  const best = all.find(({ name }) => fold(name) === fold(search.value.trim())) ?? all.at(0);
  if (best) location.hash = best.href;
}

function Cost({ hard, soft, names }: { hard: string; soft: string; names: [string, string] }) {
  return (
    <p class="costs">
      <span>
        {names[0]} <b>{hard}</b>
      </span>{" "}
      <span>
        {names[1]} <b>{soft}</b>
      </span>
    </p>
  );
}

function toggleCosts() {
  if (showsCosts.value) location.hash = shown.value.grid ? `#grid-${shown.value.grid.index}` : "#";
  hash.value = location.hash;
  showsCosts.value = !showsCosts.value;
}

export function Index() {
  const { ruled, hard, soft, isHandOut, school, sections, sets } = timetable;
  const prompt = sets.length > 0 ? "Find by name" : "Find a class, teacher or room";
  return (
    <aside>
      <header>
        <a class="school" href="#">
          <bdi>{school}</bdi>
        </a>
        {showsCosts.value && <Cost hard={ruled?.totalHard ?? hard} soft={ruled?.totalSoft ?? soft} names={["Hard cost", "Soft cost"]} />}
        {showsCosts.value && ruled && <Cost hard={ruled.hard} soft={ruled.soft} names={["Of the rules: hard", "soft"]} />}
        <input
          id="search"
          type="search"
          placeholder={prompt}
          aria-label={prompt}
          autocomplete="off"
          onInput={event => {
            search.value = event.currentTarget.value;
          }}
          onKeyDown={event => event.key === "Enter" && openBestMatch()}
        />
        {!isHandOut && (
          <label class="costs-switch">
            <input type="checkbox" id="show-costs" checked={showsCosts.value} onChange={toggleCosts} /> Show costs and violations
          </label>
        )}
      </header>
      <details id="index" key={isNarrow.value && hash.value} open={!isNarrow.value || search.value !== ""}>
        <summary>Timetables</summary>
        <nav aria-label="Timetables">
          <Link href="#" name="Overview" />
          {sections.map((each, at) => !isOfChoosers(timetable, each) && <Link href={`#school-${at}`} name={`Whole school: ${each.name}`} />)}
          {sets.length > 0 && <Link href="#sets" name="Sets" />}
          {teachersOf(timetable).length > 0 && <Link href="#loads" name="Teachers' loads" />}
          {matches.value.map(({ name, links }) => (
            <section key={name}>
              <h2>{name}</h2>
              {links[0].grid?.chooses ? (
                <PupilIndex
                  pupils={choosersOf(links)}
                  current={shown.value.grid}
                  link={grid => <Link key={grid.index} href={`#grid-${grid.index}`} name={grid.name} grid={grid} />}
                />
              ) : (
                links.map(link => <Link key={link.href} {...link} />)
              )}
            </section>
          ))}
          {matches.value.length === 0 && <p class="quiet">No timetable matches.</p>}
        </nav>
      </details>
    </aside>
  );
}
