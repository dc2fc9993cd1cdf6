// Whether a file is a new edition of a saved school, or another school.

import { classes, figure } from "../../timetable/words";
import type { Choice, Offer, ReportSection } from "../api";
import { Dialog } from "../Dialog";
import { act } from "../server";
import { describeSaved, thenShow } from "./Welcome";

function Section({ section: { title, lines, isLoss, count }, mayOpen }: { section: ReportSection; mayOpen: boolean }) {
  return (
    <details class={classes(isLoss && "loss")} open={mayOpen && (isLoss || lines.length <= 8)}>
      <summary>
        {title} ({figure(count ?? lines.length)})
      </summary>
      <ul tabIndex={0}>
        {lines.map(line => (
          <li>{line}</li>
        ))}
      </ul>
    </details>
  );
}

function Edition({ offer, choice, isAdvised }: { offer: Offer; choice: Choice; isAdvised: boolean }) {
  const { school, isAlike, isSame, hasWork, summary, sections } = choice;
  const effect = isSame ? "The file has nothing new." : hasWork ? summary : "It has no timetable to lose.";
  const accept = () => thenShow(act("answer", { offer: offer.id, school: school.key }));
  return (
    <section class="choice">
      <div class="heading">
        <div>
          <h3>A new edition of {school.name}</h3>
          <p class="quiet">{describeSaved(school)}</p>
        </div>
        <button type="button" class={classes("edition", isAdvised && "primary")} onClick={accept}>
          New edition
        </button>
      </div>
      {!isAlike && <p class="doubt">This looks unlikely: most of its classes, teachers and rooms are not in the file.</p>}
      <p>
        <b>{effect}</b>
        {!isSame && " Undo takes it back."}
      </p>
      {sections.map(section => (
        <Section section={section} mayOpen={isAlike} />
      ))}
    </section>
  );
}

export function OfferDialog({ offer }: { offer: Offer }) {
  const isEdition = offer.choices[0].isAlike;
  const editions = offer.choices.map((choice, at) => <Edition offer={offer} choice={choice} isAdvised={isEdition && at === 0} />);
  const another = (
    <section class="choice">
      <div class="heading">
        <div>
          <h3>Another school</h3>
          <p class="quiet">It is saved by itself. Your other schools stay as they are.</p>
        </div>
        <button
          type="button"
          id="another"
          class={classes(!isEdition && "primary")}
          onClick={() => thenShow(act("answer", { offer: offer.id, school: 0 }))}
        >
          Another school
        </button>
      </div>
    </section>
  );
  return (
    <Dialog title={`What is ${offer.file}?`} onClose={() => act("cancel", { offer: offer.id })}>
      {offer.warnings.length > 0 && <Section section={{ title: "Worth a look in the file", lines: offer.warnings, isLoss: false }} mayOpen />}
      {isEdition ? [editions, another] : [another, editions]}
    </Dialog>
  );
}
