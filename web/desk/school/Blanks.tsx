// The ways to fill in a blank of a wish.

import { useState } from "preact/hooks";
import { matcher } from "../../timetable/words";
import type { Blank, Named, Tables, Wish } from "../api";

interface List {
  title: string;
  items: Named[];
  chosen: string[];
  set: (ids: string[]) => Wish;
  isSingle?: boolean;
  /** It is so long that it shows only what is chosen, or searched for. */
  isLong?: boolean;
}

const KINDS = [
  ["class", "Classes"],
  ["teacher", "Teachers"],
  ["room", "Rooms"],
];

function listsFor(blank: Blank, wish: Wish, choices: Tables["choices"]): List[] {
  const { who = {}, when = {} } = wish;
  const items = (name: string) => choices[name] ?? [];
  const subjects = { title: "Subjects", items: items("subject") };
  switch (blank) {
    case "who":
      return [
        {
          title: "All of a kind",
          items: KINDS.map(([id]) => ({ id, name: `Every ${id}` })),
          chosen: who.all ?? [],
          set: all => ({ ...wish, who: { ...who, all } }),
        },
        ...KINDS.map(([kind, title]) => ({
          title,
          items: items(kind),
          chosen: who.named ?? [],
          set: (named: string[]) => ({ ...wish, who: { ...who, named } }),
        })),
        {
          title: "Pupils",
          items: items("pupil"),
          chosen: who.named ?? [],
          set: named => ({ ...wish, who: { ...who, named } }),
          isLong: items("pupil").length > 16,
        },
      ];
    case "subjects":
      return [{ ...subjects, chosen: wish.subjects ?? [], set: ids => ({ ...wish, subjects: ids, course: undefined }) }];
    case "others":
      return [{ ...subjects, chosen: wish.others ?? [], set: others => ({ ...wish, others }) }];
    case "course":
      return [{ title: "Courses", items: items("course"), chosen: [wish.course ?? ""], set: ([course]) => ({ ...wish, course }), isSingle: true }];
    case "days":
      return [
        { title: "Days", items: items("day"), chosen: when.days ?? [], set: days => ({ ...wish, when: { ...when, days } }) },
        {
          title: "Weeks",
          items: items("week").length > 1 ? items("week") : [],
          chosen: when.weeks ?? [],
          set: weeks => ({ ...wish, when: { ...when, weeks } }),
        },
      ];
    default:
      return [{ title: "Periods", items: items("period"), chosen: when.periods ?? [], set: periods => ({ ...wish, when: { ...when, periods } }) }];
  }
}

function Checklist({ list, search, onChange }: { list: List; search: string; onChange: (wish: Wish) => void }) {
  const fits = matcher(search);
  const { chosen, isSingle, isLong } = list;
  const found = list.items.filter(item => (isLong && !search ? chosen.includes(item.id) : fits(item.name)));
  /** It keeps the list's own order, and what was chosen from other lists. */
  function choose(items: Named[], isChosen: boolean) {
    const own = list.items.filter(item => (items.includes(item) ? isChosen : !isSingle && chosen.includes(item.id))).map(item => item.id);
    onChange(list.set([...own, ...chosen.filter(id => !list.items.some(item => item.id === id))]));
  }
  return (
    found.length > 0 && (
      <fieldset>
        <legend>
          {list.title}{" "}
          {search && !isSingle && (
            <button type="button" class="link" onClick={() => choose(found, true)}>
              Choose these {found.length}
            </button>
          )}
        </legend>
        {found.map(item => (
          <label key={item.id}>
            <input
              type={isSingle ? "radio" : "checkbox"}
              name={list.title}
              checked={chosen.includes(item.id)}
              onChange={event => choose([item], event.currentTarget.checked)}
            />
            <bdi>{item.name}</bdi>
          </label>
        ))}
      </fieldset>
    )
  );
}

interface Props {
  blank: Blank;
  wish: Wish;
  number: string;
  choices: Tables["choices"];
  onChange: (wish: Wish) => void;
}

export function BlankEditor({ blank, wish, number, choices, onChange }: Props) {
  const [search, setSearch] = useState("");
  if (blank === "number") {
    const set = (input: HTMLInputElement) => input.value !== "" && input.validity.valid && onChange({ ...wish, number: input.valueAsNumber });
    return (
      <label>
        How many <input type="number" min={0} max={2000} defaultValue={number} onInput={event => set(event.currentTarget)} />
      </label>
    );
  }
  const lists = listsFor(blank, wish, choices);
  return (
    <>
      {lists.flatMap(list => list.items).length > 16 && (
        <input
          type="search"
          placeholder={lists.some(list => list.isLong) ? "Find, pupils too" : "Find"}
          aria-label="Find"
          onInput={event => setSearch(event.currentTarget.value)}
        />
      )}
      <div class="lists">
        {lists.map(list => (
          <Checklist key={list.title} list={list} search={search} onChange={onChange} />
        ))}
      </div>
    </>
  );
}
