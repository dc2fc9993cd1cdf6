// What the school wants, as sentences with blanks.

import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { Card } from "../../timetable/Sheet";
import { capital, classes, figure, matcher } from "../../timetable/words";
import type { Blank, Tables, Wish, WishState } from "../api";
import { focusSoon } from "../arrows";
import { act, ask } from "../server";
import { BlankEditor } from "./Blanks";
import { refreshTables, tables } from "./tables";

const IMPORTANCES = new Map([
  [-1, "Must"],
  [25, "High"],
  [5, "Medium"],
  [1, "Low"],
  [0, "Off"],
]);

const plainText = ({ phrases }: WishState) =>
  phrases.map(phrase => (phrase.isOptional && phrase.isEmpty ? "" : phrase.words + (phrase.filling ?? ""))).join("");

/** It only gives one of the wishes that every school has another importance. */
const isForAll = ({ isGeneral, phrases, wish }: WishState) =>
  isGeneral && !wish.number && phrases.every(phrase => !phrase.blank || phrase.isEmpty || phrase.blank === "number");

async function save(wish: Wish) {
  const hasWorked = await act("wish", { wish });
  await refreshTables();
  return hasWorked;
}

function Importance({ state, onChange }: { state: WishState; onChange: (wish: Wish) => void }) {
  const { wish } = state;
  const usual = tables.value?.kinds.find(kind => kind.wish.kind === wish.kind)?.wish.importance ?? wish.importance;
  const levels = new Map(IMPORTANCES);
  for (const importance of [usual, wish.importance]) levels.set(importance, IMPORTANCES.get(importance) ?? `Cost ${importance}`);
  const rank = ([importance]: [number, string]) => (importance < 0 ? Infinity : importance);
  return (
    <select
      class={classes("importance", wish.importance < 0 && "must", wish.importance === 0 && "off")}
      aria-label={`Importance of: ${plainText(state)}`}
      value={wish.importance}
      onChange={event => onChange({ ...wish, importance: Number(event.currentTarget.value) })}
    >
      {[...levels]
        .sort((a, b) => rank(b) - rank(a))
        .map(([value, name]) => (
          <option value={value}>{name}</option>
        ))}
    </select>
  );
}

interface SentenceProps {
  state: WishState;
  all: Tables;
  isOpen: boolean;
  onOpen?: () => void;
  onChange: (wish: Wish) => void;
  children: ComponentChildren;
}

/** An open one shows the blanks that may be left empty too. */
function Sentence({ state, all, isOpen, onOpen, onChange, children }: SentenceProps) {
  const [chosen, setChosen] = useState<Blank>();
  const blank = isOpen ? chosen : undefined;
  const { wish, phrases } = state;
  const notes = [state.problem, ...all.problems.filter(problem => problem.row === wish.id).map(problem => problem.text)].filter(
    note => note !== undefined,
  );
  function choose(next: Blank | undefined) {
    onOpen?.();
    setChosen(next === blank ? undefined : next);
    focusSoon(".filler input");
  }
  return (
    <>
      <div class="sentence">
        <p>
          {phrases
            .filter(phrase => isOpen || !phrase.isOptional || !phrase.isEmpty)
            .map(({ words, blank: own, filling, isEmpty }) => (
              <>
                {words}
                {own && (
                  <button
                    type="button"
                    class={classes("blank", isEmpty && "empty")}
                    data-blank={own}
                    aria-expanded={own === blank}
                    onClick={() => choose(own)}
                  >
                    {filling}
                  </button>
                )}
              </>
            ))}
        </p>
        <Importance state={state} onChange={onChange} />
        {children}
      </div>
      {notes.map(note => (
        <p class="bubble" role="status">
          {capital(note)}.
        </p>
      ))}
      {blank && (
        <div class="filler" key={blank}>
          <BlankEditor
            blank={blank}
            wish={wish}
            number={phrases.find(phrase => phrase.blank === "number")?.filling?.split(" ")[0] ?? ""}
            choices={state.mayNamePupils ? all.choices : { ...all.choices, pupil: [] }}
            onChange={onChange}
          />
        </div>
      )}
    </>
  );
}

/** Returns a wish as it is being changed, whose words follow a moment later. */
function useChanging(given: WishState, onComplete?: (wish: Wish) => Promise<boolean>) {
  const [own, setOwn] = useState<WishState>();
  const latest = useRef<Wish | undefined>(undefined);
  async function change(wish: Wish) {
    latest.current = wish;
    setOwn({ ...(own ?? given), wish });
    const answer = await ask("sentence", { wish });
    if (latest.current !== wish || !answer) return;
    setOwn(answer);
    if (!onComplete || answer.problem) return;
    await onComplete(wish);
    if (latest.current === wish) setOwn(undefined);
  }
  return [own ?? given, change] as const;
}

/** Each change is saved at once, unless it leaves the wish incomplete. */
function SavedWish({ given, all, isOpen, onOpen }: { given: WishState; all: Tables; isOpen: boolean; onOpen: (id?: string) => void }) {
  const [state, change] = useChanging(given, save);
  const { id } = given.wish;
  const item = useRef<HTMLLIElement>(null);
  useLayoutEffect(() => {
    if (isOpen) item.current?.scrollIntoView({ block: "nearest" });
  }, [isOpen]);
  return (
    <li ref={item} class={classes(isOpen && "open")}>
      <Sentence state={state} all={all} isOpen={isOpen} onOpen={() => onOpen(id)} onChange={change}>
        {isOpen && (
          <button type="button" onClick={() => onOpen(undefined)}>
            Done
          </button>
        )}
        <button
          type="button"
          class="delete"
          aria-label={`Delete: ${plainText(given)}`}
          onClick={() => act("remove-rows", { table: "Wishes", ids: [id] })}
        >
          Delete
        </button>
      </Sentence>
    </li>
  );
}

function NewWish({ blank, all, onClose }: { blank: WishState; all: Tables; onClose: () => void }) {
  const [state, change] = useChanging(blank);
  const [isSent, setSent] = useState(false);
  async function add() {
    setSent(true);
    if (await save(state.wish)) onClose();
    else setSent(false);
  }
  return (
    <div class="open" id="new-wish">
      <Sentence state={state} all={all} isOpen onChange={change}>
        <button type="button" id="add-wish" class="primary" disabled={isSent || Boolean(state.problem)} onClick={add}>
          Add
        </button>
        <button type="button" onClick={onClose}>
          Cancel
        </button>
      </Sentence>
    </div>
  );
}

function Adding({ all }: { all: Tables }) {
  const [kind, setKind] = useState("");
  const blank = all.kinds.find(each => each.wish.kind === kind);
  const options = (isGeneral: boolean) =>
    all.kinds.filter(each => each.isGeneral === isGeneral).map(({ wish }) => <option value={wish.kind}>{wish.kind}</option>);
  return (
    <Card title="Add a wish">
      <select id="wish-kind" aria-label="The kind of wish" value={kind} onChange={event => setKind(event.currentTarget.value)}>
        <option value="">Choose a kind…</option>
        <optgroup label="Wishes that you ask for">{options(false)}</optgroup>
        <optgroup label="Exceptions to those that every school has">{options(true)}</optgroup>
      </select>
      {blank && (
        <NewWish
          key={kind}
          blank={blank}
          all={all}
          onClose={() => {
            setKind("");
            focusSoon("#wish-kind");
          }}
        />
      )}
    </Card>
  );
}

function General({ all, forAll }: { all: Tables; forAll: WishState[] }) {
  return (
    <Card title="Wishes that every school has" id="general">
      <ul class="wishes">
        {all.kinds
          .filter(kind => kind.isGeneral)
          .map(kind => forAll.findLast(each => each.wish.kind === kind.wish.kind) ?? kind)
          .map(state => (
            <li key={state.wish.kind}>
              <div class="sentence">
                <p>{plainText(state)}</p>
                <Importance state={state} onChange={save} />
              </div>
            </li>
          ))}
      </ul>
    </Card>
  );
}

export function Wishes({ all, marked }: { all: Tables; marked?: string }) {
  const most = 40;
  const [open, setOpen] = useState(marked);
  const [search, setSearch] = useState("");
  const [isWhole, setWhole] = useState(false);
  const fits = matcher(search);
  const own = all.wishes.filter(state => !isForAll(state) || state.wish.id === open).reverse(); // the newest first
  const found = own.filter(state => state.wish.id === open || fits(`${state.wish.kind} ${plainText(state)}`));
  const isPainted = (state: WishState) => Number(state.wish.kind === "Unavailable");
  const shown = found.sort((a, b) => isPainted(a) - isPainted(b)).filter((state, at) => isWhole || at < most || state.wish.id === open);
  return (
    <>
      <Adding all={all} />
      {own.length > 0 && (
        <Card title={`This school's wishes (${figure(own.length)})`} id="own">
          {own.length > 8 && (
            <input type="search" placeholder="Filter" aria-label="Filter the wishes" onInput={event => setSearch(event.currentTarget.value)} />
          )}
          <ul class="wishes">
            {shown.map(state => (
              <SavedWish key={state.wish.id} given={state} all={all} isOpen={state.wish.id === open} onOpen={setOpen} />
            ))}
          </ul>
          {shown.length < found.length && (
            <button type="button" class="link" onClick={() => setWhole(true)}>
              Show all {figure(found.length)}
            </button>
          )}
        </Card>
      )}
      <General all={all} forAll={all.wishes.filter(isForAll)} />
    </>
  );
}
