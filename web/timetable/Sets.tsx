// The sets with their lists, and how the pupils' choices have fared.

import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { type Grid, type PupilSet, useSetting } from "./model";
import { Figure } from "./Overview";
import { Card, Heading } from "./Sheet";
import type { Miss, Outcome } from "./types";
import { capital, classes, figure, matcher, plural, withIsolates } from "./words";

export function Heads({ titles, hasActions }: { titles: string[]; hasActions?: boolean }) {
  return (
    <thead>
      <tr>
        {titles.map(title => (
          <th scope="col">{title}</th>
        ))}
        {hasActions && (
          <th scope="col">
            <span class="unseen">Actions</span>
          </th>
        )}
      </tr>
    </thead>
  );
}

interface ListingProps<Item> {
  items: Item[];
  noun: string;
  most: number;
  textOf: (item: Item) => string;
  children: (shown: Item[]) => ComponentChildren;
}

/** Draws the first few of a long list, with a filter, until all are asked for. */
export function Listing<Item>({ items, noun, most, textOf, children }: ListingProps<Item>) {
  const [isWhole, setWhole] = useState(false);
  const [search, setSearch] = useState("");
  const fits = matcher(search);
  const found = items.filter(item => fits(textOf(item)));
  return (
    <>
      {(items.length > most || search) && (
        <input type="search" placeholder="Filter" aria-label={`Filter the ${noun}`} onInput={event => setSearch(event.currentTarget.value)} />
      )}
      {children(found.slice(0, isWhole ? undefined : most))}
      {!isWhole && found.length > most && (
        <button type="button" class="link" onClick={() => setWhole(true)}>
          Show all {figure(found.length)}
        </button>
      )}
    </>
  );
}

export function PupilLink({ grid }: { grid: number }) {
  const { timetable, linkTo } = useSetting();
  return (
    <a href={linkTo(grid)}>
      <bdi>{timetable.grids[grid].name}</bdi>
    </a>
  );
}

export function SetLink({ set }: { set: PupilSet }) {
  return (
    <a href={useSetting().linkToSet(set)}>
      <bdi>{set.title}</bdi>
    </a>
  );
}

const Text = ({ names }: { names: string[] }) => <td>{withIsolates(names.join(", "))}</td>;

export const sizeOf = ({ pupils, places }: PupilSet) => `${figure(pupils.length)} of ${figure(places)}`;

const Crowding = ({ set }: { set: PupilSet }) => (set.crowding ? <span class="tag hard">Too full: {withIsolates(set.crowding)}</span> : undefined);

function Size({ set }: { set: PupilSet }) {
  return (
    <td class="size">
      <span class={classes("gauge", set.pupils.length >= set.places && "full")}>
        <i style={{ width: `${Math.min((100 * set.pupils.length) / Math.max(set.places, 1), 100)}%` }} />
      </span>
      {sizeOf(set)} <Crowding set={set} />
    </td>
  );
}

export function ChoiceFigures({ outcome: { choices, met, reserves, left } }: { outcome: Outcome }) {
  return (
    <div class="figures" id="choices">
      <Figure name="Choices met" value={met} note={`Of ${figure(choices)}`} tone={met === choices ? "good" : ""} />
      <Figure name="Reserves used" value={reserves} note="Each in place of a choice" />
      <Figure name="Left without" value={left} note="Choices with nothing in their place" tone={left > 0 ? "bad" : ""} />
    </div>
  );
}

/** For an overview. */
export function ChoiceNotice({ href }: { href: string }) {
  const { outcome } = useSetting().timetable;
  if (!outcome || outcome.choices === 0) return undefined;
  const { choices, met, reserves, left } = outcome;
  return (
    <p class={classes("notice", left > 0 && "hard", met === choices && "calm")} id="choice-notice">
      <b>{met === choices ? `Every choice is met: ${figure(choices)}.` : `${figure(met)} of ${plural(choices, "choice")} met.`}</b>{" "}
      {met < choices && `${figure(reserves)} replaced by a reserve, ${figure(left)} left open. `}
      <a class="link" href={href}>
        {met === choices ? "See the sets" : "See who, and why"}
      </a>
    </p>
  );
}

export function Unmet({ outcome: { unmet, collisions }, action }: { outcome: Outcome; action?: (miss: Miss) => ComponentChildren }) {
  const mostPairs = 10;
  return (
    <>
      {unmet.length > 0 && (
        <Card title="Choices that are not met" id="unmet">
          <Listing items={unmet} noun="choices" most={15} textOf={miss => [miss.pupil, miss.class, miss.subject, miss.reserve].join(" ")}>
            {shown => (
              <table class="plain">
                <Heads titles={["Pupil", "Class", "Lacks", "Reserve instead", "Why"]} hasActions={Boolean(action)} />
                <tbody>
                  {shown.map(miss => (
                    <tr key={`${miss.grid}/${miss.option}`}>
                      <th scope="row">
                        <PupilLink grid={miss.grid} />
                      </th>
                      {[miss.class, miss.subject, miss.reserve].map(text => (
                        <Text names={[text ?? "–"]} />
                      ))}
                      <Text names={[capital(miss.reason)]} />
                      {action && <td class="actions">{action(miss)}</td>}
                    </tr>
                  ))}
                </tbody>
              </table>
            )}
          </Listing>
        </Card>
      )}
      {collisions.length > 0 && (
        <Card title="Subjects that collide most" id="collisions">
          <table class="plain">
            <Heads titles={["Subjects", "Pupils who lack one of them"]} />
            <tbody>
              {collisions.slice(0, mostPairs).map(({ subjects, pupils }) => (
                <tr>
                  <th scope="row">{withIsolates(subjects.join(" with "))}</th>
                  <td>{figure(pupils)}</td>
                </tr>
              ))}
            </tbody>
          </table>
        </Card>
      )}
    </>
  );
}

export function SetTable({ sets }: { sets: PupilSet[] }) {
  return (
    <table class="plain">
      <Heads titles={["Set", "Pupils", "Teacher", "Room", "Times"]} />
      <tbody>
        {sets.map(set => (
          <tr key={set.id}>
            <th scope="row">
              <SetLink set={set} />
            </th>
            <Size set={set} />
            <Text names={set.teachers} />
            <Text names={set.rooms} />
            <Text names={set.times} />
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function AllSets() {
  const { sets } = useSetting().timetable;
  return (
    <Card title={plural(sets.length, "set")} id="all-sets">
      <Listing items={sets} noun="sets" most={60} textOf={set => [set.title, ...set.teachers, ...set.rooms].join(" ")}>
        {shown => <SetTable sets={shown} />}
      </Listing>
    </Card>
  );
}

function Marks({ set, pupil }: { set: PupilSet; pupil: number }) {
  const clash = set.clashes.find(({ grid }) => grid === pupil);
  return (
    <>
      {set.reserves.includes(pupil) && <span class="tag soft">Reserve</span>}{" "}
      {clash && <span class="tag hard">{withIsolates(capital(clash.text))}</span>}
    </>
  );
}

/** The pupils who are in a set that does not fit their week. */
export function Clashes({ action }: { action?: (pupil: number, set: PupilSet) => ComponentChildren }) {
  const { sets, grids } = useSetting().timetable;
  const clashes = sets.flatMap(set => set.clashes.map(clash => ({ ...clash, set }))).sort((a, b) => a.grid - b.grid);
  if (clashes.length === 0) return undefined;
  return (
    <Card title={`${plural(new Set(clashes.map(({ grid }) => grid)).size, "pupil")} with a clash`} id="clashing-pupils">
      <Listing items={clashes} noun="clashes" most={15} textOf={({ grid, set }) => [grids[grid].name, grids[grid].class, set.title].join(" ")}>
        {shown => (
          <table class="plain">
            <Heads titles={["Pupil", "Class", "Set", "Clash"]} hasActions={Boolean(action)} />
            <tbody>
              {shown.map(({ grid, set, text }) => (
                <tr key={`${grid}/${set.id}`}>
                  <th scope="row">
                    <PupilLink grid={grid} />
                  </th>
                  <Text names={[grids[grid].class]} />
                  <td>
                    <SetLink set={set} />
                  </td>
                  <Text names={[capital(text)]} />
                  {action && <td class="actions">{action(grid, set)}</td>}
                </tr>
              ))}
            </tbody>
          </table>
        )}
      </Listing>
    </Card>
  );
}

interface SetProps {
  set: PupilSet;
  action?: (pupil: Grid) => ComponentChildren;
  below?: ComponentChildren;
  children?: ComponentChildren;
}

/** One set's list, above the sets of its subject. */
export function SetView({ set, action, below, children }: SetProps) {
  const { grids, sets } = useSetting().timetable;
  const siblings = sets.filter(({ subject }) => subject === set.subject);
  return (
    <>
      <Heading above={`Set · ${sizeOf(set)} places taken`} title={set.title}>
        {children}
      </Heading>
      <p>
        {withIsolates([set.teachers, set.rooms, set.times].flatMap(names => (names.length > 0 ? [names.join(", ")] : [])).join(" · "))}{" "}
        <Crowding set={set} />
      </p>
      <Card title={plural(set.pupils.length, "pupil")} id="set-list">
        {set.pupils.length > 0 && (
          <table class="plain">
            <Heads titles={["Pupil", "Class"]} hasActions={Boolean(action)} />
            <tbody>
              {set.pupils.map(pupil => (
                <tr key={pupil}>
                  <th scope="row">
                    <PupilLink grid={pupil} /> <Marks set={set} pupil={pupil} />
                  </th>
                  <Text names={[grids[pupil].class]} />
                  {action && <td class="actions">{action(grids[pupil])}</td>}
                </tr>
              ))}
            </tbody>
          </table>
        )}
      </Card>
      {below}
      {siblings.length > 1 && (
        <Card title={`The sets of ${set.subject}`}>
          <SetTable sets={siblings} />
        </Card>
      )}
    </>
  );
}

/** What one pupil lacks, and why. */
export function Lacks({ pupil }: { pupil: Grid }) {
  const own = useSetting().timetable.outcome?.unmet.filter(miss => miss.grid === pupil.index) ?? [];
  return own.map(({ subject, reserve, reason }) => (
    <p class={classes("notice", !reserve && "hard")}>
      <b>{withIsolates(reserve ? `Has the reserve ${reserve} in place of ${subject}:` : `Is left without ${subject}:`)}</b> {withIsolates(reason)}.
    </p>
  ));
}
