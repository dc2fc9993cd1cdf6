// The one input of a table. It lies on the cursor's cell, and has the focus even at rest, so that any key, accent or paste reaches it.

import type { RefObject } from "preact";
import { useEffect, useId, useLayoutEffect, useState } from "preact/hooks";
import { capital, classes, fold } from "../../timetable/words";
import type { Problem } from "../api";
import { ask } from "../server";
import type { Sheet } from "./sheet";

const PAGE_OF_ROWS = 15;
const FAR = 1e6;

/** The names that could complete the last one of a text, each with the text that it would make. */
function completions(text: string, offers: string[]) {
  const most = 8;
  const [, before = "", last = ""] = text.match(/^(.*(?:;|\sor\s)\s*)?(.*)$/s) ?? [];
  const wanted = fold(last);
  const rank = (name: string) => Number(!fold(name).startsWith(wanted));
  const found = offers.filter(name => fold(name).includes(wanted) && name !== last).sort((a, b) => rank(a) - rank(b));
  return found.slice(0, most).map(name => ({ name, text: before + name }));
}

/** What is wrong with a text as it stands, once typing has paused. */
function useProblems(sheet: Sheet, text: string | undefined) {
  const pause = 200;
  const [last, setLast] = useState<{ text: string; problems: Problem[] }>();
  useEffect(() => {
    let isWanted = true;
    const timer = setTimeout(async () => {
      const problems = text ? await ask("problems", { rows: [sheet.typed(text)] }) : undefined;
      if (isWanted) setLast(text && problems ? { text, problems } : undefined);
    }, pause);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [text]);
  return last && last.text === text ? last.problems : [];
}

/** Returns what a key does while nothing is being typed. */
function restingAction(sheet: Sheet, event: KeyboardEvent) {
  const isCommand = event.ctrlKey || event.metaKey;
  const far = isCommand ? FAR : 1;
  const step = (rows: number, columns: number) => () => sheet.move(rows, columns, event.shiftKey);
  const selectAll = () => {
    sheet.select({ row: 0, column: 0 });
    sheet.select({ row: sheet.rows.value.length - 2, column: FAR }, true);
  };
  const actions: Record<string, (() => void) | false> = {
    ArrowLeft: step(0, -far),
    ArrowRight: step(0, far),
    ArrowUp: event.altKey && sheet.table.value.isOrdered ? () => sheet.shift(-1) : step(-far, 0),
    ArrowDown: event.altKey && sheet.table.value.isOrdered ? () => sheet.shift(1) : step(far, 0),
    PageUp: step(-PAGE_OF_ROWS, 0),
    PageDown: step(PAGE_OF_ROWS, 0),
    Home: step(isCommand ? -FAR : 0, -FAR),
    End: step(isCommand ? FAR : 0, FAR),
    Delete: () => sheet.clear(),
    Backspace: () => sheet.clear(),
    a: isCommand && selectAll,
    d: isCommand && (() => sheet.fillDown()),
    " ": event.shiftKey && (() => sheet.select(sheet.corner.value, true, true)),
  };
  return actions[event.key];
}

interface Props {
  sheet: Sheet;
  input: RefObject<HTMLInputElement | null>;
  problems: Problem[];
  onLeave: () => void;
}

export function CellInput({ sheet, input, problems: standing, onLeave }: Props) {
  const typing = sheet.typing.value;
  const { row, column } = sheet.cursor.value;
  const { title, offers = [] } = sheet.table.value.columns[column];
  const id = useId();
  const [chosen, setChosen] = useState(-1);
  const [isOpened, setOpened] = useState(false); // with F2, after which the arrows stay in the text
  const live = useProblems(sheet, typing);
  const problems = typing === undefined ? standing : live;
  const offered = typing === undefined ? [] : completions(typing, offers);

  // The text is put in at once, and not when the page is next drawn, so that quick typing cannot get ahead of it.
  useLayoutEffect(() => sheet.cursor.subscribe(rest), [sheet]);
  useLayoutEffect(rest);
  function rest() {
    if (!input.current || sheet.typing.peek() !== undefined) return;
    input.current.value = sheet.text;
    if (document.activeElement === input.current) input.current.select();
  }
  function type(text: string | undefined) {
    sheet.typing.value = text;
    setChosen(-1);
  }
  function open() {
    if (sheet.typing.value === undefined) input.current?.setSelectionRange(FAR, FAR);
    type(input.current?.value);
    setOpened(true);
  }
  function typingAction(key: string) {
    const leave = (rows: number, columns: number) => () => sheet.move(rows, columns);
    const actions: Record<string, (() => void) | false> = {
      Escape: () => type(undefined),
      ArrowLeft: !isOpened && leave(0, -1),
      ArrowRight: !isOpened && leave(0, 1),
      ArrowDown: offered.length > 0 ? () => setChosen(Math.min(chosen + 1, offered.length - 1)) : leave(1, 0),
      ArrowUp: chosen >= 0 ? () => setChosen(chosen - 1) : leave(-1, 0),
    };
    return actions[key];
  }
  function onKeyDown(event: KeyboardEvent) {
    const { key } = event;
    const isTyping = sheet.typing.value !== undefined;
    const step = event.shiftKey ? -1 : 1;
    if (event.isComposing) return;
    if ((key === "Enter" || key === "Tab") && offered[chosen]) type(offered[chosen].text);
    if (key === "Tab" && !sheet.tab(step)) return;
    const general: Record<string, (() => void) | false> = {
      Tab: () => undefined,
      Enter: () => sheet.enter(step),
      F2: open,
      Escape: !isTyping && onLeave,
    };
    const action = general[key] || (isTyping ? typingAction(key) : restingAction(sheet, event));
    if (!action) return;
    event.preventDefault();
    action();
    if (sheet.typing.value === undefined) setOpened(false);
    rest();
  }
  function onCopy(event: ClipboardEvent) {
    if (sheet.typing.value !== undefined) return;
    event.preventDefault();
    event.clipboardData?.setData("text/plain", sheet.copy());
    if (event.type === "cut") sheet.clear();
  }
  function onPaste(event: ClipboardEvent) {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    if (sheet.typing.value !== undefined && !/[\t\n]./.test(text)) return;
    event.preventDefault();
    sheet.paste(text);
  }
  /** A click on a cell at rest leaves its text selected, so that typing replaces it. */
  function onMouseDown(event: MouseEvent) {
    if (sheet.typing.value !== undefined || event.button !== 0) return;
    event.preventDefault();
    input.current?.focus();
  }
  function complete(event: Event, text: string) {
    event.preventDefault(); // which keeps the focus here
    type(text);
    sheet.commit();
  }
  return (
    <>
      <input
        ref={input}
        type="text"
        class={classes("cursor", typing === undefined && "resting")}
        autocomplete="off"
        spellcheck={false}
        role="combobox"
        aria-label={`${title}, row ${row + 1}`}
        aria-invalid={problems.some(problem => problem.isFault)}
        aria-describedby={`${id}-note`}
        aria-expanded={offered.length > 0}
        aria-controls={`${id}-list`}
        aria-activedescendant={offered[chosen] && `${id}-${chosen}`}
        onInput={event => type(event.currentTarget.value)}
        onKeyDown={onKeyDown}
        onMouseDown={onMouseDown}
        onDblClick={open}
        onFocus={rest}
        onBlur={() => {
          sheet.commit();
          setOpened(false);
        }}
        onCopy={onCopy}
        onCut={onCopy}
        onPaste={onPaste}
      />
      <div class="popups">
        <div id={`${id}-note`} role="status">
          {problems.map(({ text, isFault }) => (
            <p class={classes("bubble", isFault && !offered.length && "hard")}>
              {capital(text)}
              {text.endsWith("?") ? "" : "."}
            </p>
          ))}
        </div>
        <ul id={`${id}-list`} role="listbox" aria-label="Known names" hidden={offered.length === 0}>
          {offered.map(({ name, text }, at) => (
            <li id={`${id}-${at}`} role="option" aria-selected={at === chosen} onPointerDown={event => complete(event, text)}>
              <bdi>{name}</bdi>
            </li>
          ))}
        </ul>
      </div>
    </>
  );
}
