// Moving a pupil to another set, taking them out of one, and pinning them.

import { type PupilSet, useSetting } from "../../timetable/model";
import { capital, classes, plural, withIsolates } from "../../timetable/words";
import type { Action, PupilOption, Request, SetOffer } from "../api";
import { focusSoon, followArrow } from "../arrows";
import { Dialog, Opener } from "../Dialog";
import { act, useAnswer, useSchool } from "../server";

interface PinProps {
  pupil: number;
  /** The pupil's set. Without one, they may be pinned out of the subject. */
  set?: PupilSet;
  subject?: string;
}

export function PinButton({ pupil, set, subject }: PinProps) {
  const { pinnedPupils, search } = useSchool();
  const { grids, sets } = useSetting().timetable;
  const meant = set ? [set] : sets.filter(each => each.subject === subject);
  const pin = pinnedPupils.find(each => each.grid === pupil && meant.some(({ index }) => index === each.set));
  if (!pin && !set) return undefined;
  const verb = pin ? "Unpin" : "Pin";
  return (
    <>
      {pin && <span class="tag soft">{pin.isOut ? "Taken out" : "Pinned"}</span>}
      <button
        type="button"
        class="pin-pupil"
        aria-label={`${verb} ${grids[pupil].name} in ${set?.title ?? subject}`}
        title="No search changes what is pinned"
        disabled={Boolean(search)}
        onClick={() => act("pin-pupil", { grid: pupil, set: pin?.set ?? set?.index, isPinned: !pin })}
      >
        {verb}
      </button>
    </>
  );
}

function Offer({ offer, option, onChoose }: { offer: SetOffer; option: PupilOption; onChoose: () => void }) {
  const set = useSetting().timetable.sets.find(({ index }) => index === offer.set);
  const isOwn = offer.set === option.set;
  // Whoever makes room needs a place in another set, which may be the one that this pupil leaves.
  const hasRoom = option.set >= 0 || option.sets.some(({ free }) => free > 0);
  const ifFull = hasRoom ? "Full, so another pupil must change sets" : "Full. Take a pupil out, or add places";
  const places = offer.free > 0 ? plural(offer.free, "free place") : isOwn ? "Full" : ifFull;
  return (
    <button type="button" aria-current={isOwn || undefined} disabled={isOwn || !hasRoom} onClick={onChoose}>
      <b>
        <bdi>{set?.title}</bdi>
      </b>{" "}
      <span class="quiet">{isOwn ? `Now. ${places}` : places}</span>{" "}
      <span class={classes("fit", offer.clash && "clash")}>{offer.clash ? withIsolates(capital(offer.clash)) : "Fits the week"}</span>{" "}
      <span class="quiet">{withIsolates([set?.teachers.join(", "), set?.times.join(", ")].filter(Boolean).join(" · "))}</span>
    </button>
  );
}

/** The pupil's own comes first, and then those that fit. */
const rankOf = (offer: SetOffer, option: PupilOption) =>
  offer.set === option.set ? -1 : 2 * Number(Boolean(offer.clash)) + Number(offer.free === 0);

/** Which of a pupil's options is meant: by its position, or by the set that they have for it. */
interface Which {
  pupil: number;
  option?: number;
  set?: PupilSet;
}

function ChangeDialog({ pupil, option, set, onClose }: Which & { onClose: () => void }) {
  const { grids, sets } = useSetting().timetable;
  const options = useAnswer("options", { grid: pupil });
  if (!options) return undefined;
  const own = option === undefined ? options.find(each => each.set === set?.index) : options.at(option);
  const taken = set ?? sets.find(({ index }) => index === own?.set);
  // A subject that the pupil lacks may have a reserve in its place.
  const reserves = own && !own.isReserve && !taken ? options.filter(each => each.isReserve) : [];
  async function change(action: Action, request: Request) {
    onClose();
    await act(action, { grid: pupil, ...request });
    setTimeout(() => document.activeElement === document.body && focusSoon("main .actions button", "main button"));
  }
  const offers = (each: PupilOption) => (
    <>
      <h3>{withIsolates(each.isReserve ? `Reserve: ${each.subject}` : each.subject)}</h3>
      {each.sets.length === 0 && <p class="quiet">It has no set. Add one under Courses, with its places.</p>}
      {each.sets
        .toSorted((a, b) => rankOf(a, each) - rankOf(b, each))
        .map(offer => (
          <Offer offer={offer} option={each} onChoose={() => change("seat", { set: offer.set })} />
        ))}
    </>
  );
  return (
    <Dialog title={`A set for ${grids[pupil].name}`} onClose={onClose}>
      <p class="quiet">The pupil is pinned in the set that you choose, so that no search moves them. No lesson moves.</p>
      <div class="set-offers" onKeyDown={event => followArrow(event, "button:enabled")}>
        {own && [own, ...reserves].map(offers)}
      </div>
      {taken && (
        <button type="button" id="take-out" onClick={() => change("unseat", { set: taken.index })}>
          Take out of <bdi>{taken.title}</bdi>
        </button>
      )}
    </Dialog>
  );
}

export function ChangeButton({ label, ...which }: Which & { label: string }) {
  return (
    <Opener class="change-set" label={label} disabled={Boolean(useSchool().search)}>
      {close => <ChangeDialog {...which} onClose={close} />}
    </Opener>
  );
}
