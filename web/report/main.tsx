// The report: one file that holds a timetable as data, and draws only what is looked at.

import { signal } from "@preact/signals";
import { render } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { ownerOf } from "../handout/lessons";
import { PrintForm, onPrinting } from "../handout/Printing";
import { LoadsView, OwnerView } from "../handout/Tables";
import { type Grid, SettingContext } from "../timetable/model";
import { Costs, Figures } from "../timetable/Overview";
import { PupilIndex } from "../timetable/Pupils";
import { AllSets, ChoiceFigures, ChoiceNotice, Clashes, Lacks, SetTable, SetView, Unmet } from "../timetable/Sets";
import { Card, Heading, Sheet, Violations } from "../timetable/Sheet";
import { Index } from "./Index";
import { SchoolTable } from "./SchoolTable";
import { choosersOf, hash, jobInView, matches, setting, shown, showsCosts, timetable } from "./state";
import "../timetable/screen.css";
import "../handout/handout.css";

const isPrinting = signal(false);

function PrintDialog() {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current?.showModal(), []);
  const close = () => {
    isPrinting.value = false;
  };
  return (
    <dialog ref={dialog} class="wide" aria-label="Print" onClose={close}>
      <div class="heading">
        <h2>Print</h2>
        <button type="button" id="close" onClick={() => dialog.current?.close()}>
          Close
        </button>
      </div>
      <PrintForm job={jobInView()} />
    </dialog>
  );
}

const chip = ({ name, href }: { name: string; href: string }) => (
  <a href={href}>
    <bdi>{name}</bdi>
  </a>
);

function Directory() {
  return matches.value.map(({ name, links }) => (
    <Card key={name} title={name}>
      <div class="directory">
        {links[0].grid?.chooses ? (
          <PupilIndex pupils={choosersOf(links)} link={grid => chip({ name: grid.name, href: `#grid-${grid.index}` })} />
        ) : (
          links.map(chip)
        )}
      </div>
    </Card>
  ));
}

function OwnSets({ pupil }: { pupil: Grid }) {
  const sets = timetable.sets.filter(set => set.pupils.includes(pupil.index));
  return (
    <>
      <Lacks pupil={pupil} />
      {sets.length > 0 && (
        <Card title="Sets">
          <SetTable sets={sets} />
        </Card>
      )}
    </>
  );
}

function View() {
  const { grid, focus, section, subject, set, isSets, isLoads } = shown.value;
  const { outcome } = timetable;
  useLayoutEffect(() => {
    const name = (grid ?? section ?? subject)?.name ?? set?.title;
    document.title = name ? `${name}: ${timetable.school}` : `${timetable.school}: timetable`;
    document.querySelector("nav section [aria-current]")?.scrollIntoView({ block: "nearest" });
    scrollTo(0, 0);
    document.getElementById(location.hash.slice(1))?.scrollIntoView();
    document.querySelector(".focus")?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }, [hash.value]);
  const open = () => {
    isPrinting.value = true;
  };
  const button = (
    <button type="button" id="print" onClick={open}>
      Print
    </button>
  );
  const crowded = grid?.isSet ? ownerOf(setting.value.timetable, grid) : subject;
  if (crowded) return <OwnerView owner={crowded}>{button}</OwnerView>;
  if (set) return <SetView set={set}>{button}</SetView>;
  if (isSets) {
    return (
      <>
        <Heading above={timetable.school} title="Sets">
          {button}
        </Heading>
        {outcome && [<ChoiceFigures outcome={outcome} />, <Clashes />, <Unmet outcome={outcome} />]}
        <AllSets />
      </>
    );
  }
  if (isLoads) return <LoadsView>{button}</LoadsView>;
  if (section) return <SchoolTable section={section}>{button}</SchoolTable>;
  if (grid) {
    return (
      <>
        <Sheet grid={grid} focus={focus}>
          {button}
        </Sheet>
        {grid.chooses && <OwnSets pupil={grid} />}
        {showsCosts.value && <Violations grid={grid} focus={focus} />}
      </>
    );
  }
  return (
    <>
      <Heading above={showsCosts.value ? timetable.caption : "Timetables"} title={timetable.school}>
        {button}
      </Heading>
      <ChoiceNotice href="#sets" />
      {showsCosts.value ? [<Figures />, <Costs />] : <Directory />}
    </>
  );
}

function Report() {
  return (
    <SettingContext.Provider value={setting.value}>
      <Index />
      <main>
        <View />
      </main>
      {isPrinting.value && <PrintDialog />}
    </SettingContext.Provider>
  );
}

render(<Report />, document.body.appendChild(document.createElement("div")));
onPrinting(jobInView);
