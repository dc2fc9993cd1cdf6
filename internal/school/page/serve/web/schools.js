// The saved schools, the question about a file that is opened, and the history.

/** @param {string} when */
const dateOf = when => new Date(when).toLocaleString("en-GB", { day: "numeric", month: "short", year: "numeric", hour: "2-digit", minute: "2-digit" });

/** @param {SavedSchool} saved */
function describeSaved({ file, saved, placed, pinned }) {
  const work = placed > 0 ? `${plural(placed, "lesson")} placed${pinned > 0 ? `, ${figure(pinned)} pinned` : ""}` : "no timetable yet";
  return `From ${file}; ${work}. Saved ${dateOf(saved)}.`;
}

/** @type {(kind: string, edit: Edit) => Promise<void>} Sends a request that leads to a school's overview. */
const sendAndShow = (kind, edit) => send(kind, edit, () => history.replaceState(null, "", "#"));

/** @param {SavedSchool} saved */
function drawSaved(saved) {
  const school = saved.key, isOpen = school === state.school?.key;
  const actions = saved.removed ? [button("Bring back", () => send("restore", { school }))] : [
    button(isOpen ? "Go on" : "Open", () => { if (isOpen) location.hash = "#"; else sendAndShow("open", { school }); }, { class: "primary" }),
    button("Remove", () => send("remove", { school }), { title: "Takes it off this list. It can be brought back." })];
  return make("li", { "data-school": school },
    make("div", {}, make("b", {}, saved.name), isOpen && make("span", { class: "tag soft" }, "Open"), make("p", { class: "quiet" }, describeSaved(saved))),
    make("span", { class: "group" }, actions));
}

function drawSavedSchools() {
  const saved = state.saved ?? [], listed = saved.filter(school => !school.removed), removed = saved.filter(school => school.removed);
  return [
    listed.length > 0 && [make("h2", {}, "Your schools"), make("ul", { class: "card saved", id: "saved" }, listed.map(drawSaved))],
    removed.length > 0 && make("details", { id: "removed" }, make("summary", {}, plural(removed.length, "removed school")), make("ul", { class: "card saved" }, removed.map(drawSaved))),
  ];
}

/** @param {ReportSection} section */
function drawSection({ title, lines, isLoss }) {
  const list = make("details", { class: isLoss ? "loss" : "" }, make("summary", {}, `${title} (${figure(lines.length)})`), make("ul", {}, lines.map(line => make("li", {}, line))));
  list.toggleAttribute("open", isLoss || lines.length <= 8);
  return list;
}

/** @type {(offer: Offer, choice: Choice, isAdvised: boolean) => Element} */
function drawChoice(offer, { school, isAlike, isSame, hasWork, summary, sections }, isAdvised) {
  const effect = isSame ? "The file has nothing new." : hasWork ? summary : "It has no timetable to lose.";
  const details = sections.map(drawSection);
  if (!isAlike) for (const list of details) list.removeAttribute("open");
  return make("section", { class: "choice" },
    make("div", { class: "heading" },
      make("div", {}, make("h3", {}, `A new edition of ${school.name}`), make("p", { class: "quiet" }, describeSaved(school))),
      button("New edition", () => sendAndShow("answer", { offer: offer.id, school: school.key }), { class: isAdvised ? "primary edition" : "edition" })),
    !isAlike && make("p", { class: "doubt" }, "This looks unlikely: most of its classes, teachers and rooms are not in the file."),
    make("p", {}, make("b", {}, effect), !isSame && " Undo takes it back."), details);
}

/** The Id of the offer that the dialog shows. */
let offerInView = 0;

function drawOffer() {
  const { offer } = state;
  if ((offer?.id ?? 0) === offerInView) return;
  offerInView = offer?.id ?? 0;
  if (!offer) return closeDialog();
  const isEdition = offer.choices[0].isAlike;
  const editions = offer.choices.map((choice, at) => drawChoice(offer, choice, isEdition && at === 0));
  const another = make("section", { class: "choice" }, make("div", { class: "heading" },
    make("div", {}, make("h3", {}, "Another school"), make("p", { class: "quiet" }, "It is saved by itself. Your other schools stay as they are, under Schools.")),
    button("Another school", () => sendAndShow("answer", { offer: offer.id }), { id: "another", class: isEdition ? "" : "primary" })));
  openDialog(`What is ${offer.file}?`,
    offer.warnings.length > 0 && drawSection({ title: "Worth a look in the file", lines: offer.warnings, isLoss: false }),
    isEdition ? [editions, another] : [another, editions]);
  onDismissal = () => send("cancel", { offer: offer.id });
}

async function openHistory() {
  /** @type {SchoolHistory | undefined} */
  const past = await (await ask("/api/history", {}))?.json();
  if (!past) return;
  /** @param {number} step */
  const goBack = step => {
    closeDialog();
    send("back", { step, version: past.version });
  };
  const steps = past.steps.map(({ what, when, isUndone }, step) => make("li", { class: isUndone ? "undone" : "" },
    make("span", { class: "quiet" }, String(step + 1)),
    make("div", { class: "what" }, what, make("p", { class: "quiet" }, dateOf(when), isUndone && "; undone")),
    step === past.at ? make("span", { class: "tag soft" }, "Now") : button("Go back here", () => goBack(step))));
  openDialog("History", make("p", { class: "quiet" }, "Every change is kept, also one that was undone. Going back is itself a step that can be undone."),
    make("ul", { class: "steps" }, steps.reverse()));
}

function openRenaming() {
  const name = input({ type: "text", id: "name", "aria-label": "The school's name", value: data.school, maxlength: 200 }), { version } = state;
  const rename = () => {
    closeDialog();
    send("rename", { name: name.value, version });
  };
  name.addEventListener("keydown", event => {
    if (event.key !== "Enter") return;
    event.preventDefault();
    rename();
  });
  openDialog("Rename the school", make("p", { class: "group" }, name, button("Rename", rename, { class: "primary", id: "save-name" })));
  name.select();
}

/** @param {School} school */
function drawDrafts({ drafts, draft, search }) {
  const chooser = /** @type {HTMLSelectElement} */ (byId("draft"));
  chooser.replaceChildren(...drafts.map(({ id, name }) => make("option", { value: id }, name)));
  Object.assign(chooser, { value: draft, hidden: drafts.length < 2, disabled: Boolean(search) });
}
