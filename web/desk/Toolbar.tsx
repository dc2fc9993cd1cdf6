import { signal } from "@preact/signals";
import { useEffect, useState } from "preact/hooks";
import { Opener } from "./Dialog";
import { act, receivedAt, school as openSchool, useSchool } from "./server";
import { Downloads } from "./work/Downloads";
import { History } from "./work/History";

const seconds = signal(60);
let isStarting = false;

/** A second click, which comes before the first is answered, starts nothing. */
export async function solve(fewChanges: boolean) {
  if (isStarting || openSchool.value?.search) return;
  isStarting = true;
  await act("solve", { fewChanges, seconds: fewChanges ? Math.min(seconds.value, 60) : seconds.value });
  isStarting = false;
}

function Progress({ search }: { search: { seconds: number; limit: number } }) {
  const [now, setNow] = useState(receivedAt);
  useEffect(() => {
    const ticker = setInterval(() => setNow(performance.now()), 250);
    return () => clearInterval(ticker);
  }, []);
  return <progress aria-label="The search's time" max={search.limit} value={search.seconds + Math.max(now - receivedAt, 0) / 1000} />;
}

function Solving() {
  const { search, isBlank } = useSchool();
  const onClick = (event: MouseEvent) => {
    if (event.detail > 1) return; // a double click would stop what it has started
    void (search ? act("stop") : solve(false));
  };
  return (
    <div class="group">
      <button type="button" id={search ? "stop" : "solve"} class="primary main" onClick={onClick}>
        {search ? "Stop" : isBlank ? "Solve" : "Improve"}
      </button>
      {search ? (
        <Progress search={search} />
      ) : (
        <>
          {!isBlank && (
            <button type="button" id="replan" title="Mend what is broken, and move as few lessons as can be" onClick={() => solve(true)}>
              Re-plan
            </button>
          )}
          <select
            id="seconds"
            aria-label="For how long"
            value={seconds.value}
            onChange={event => {
              seconds.value = Number(event.currentTarget.value);
            }}
          >
            <option value={10}>10 seconds</option>
            <option value={60}>1 minute</option>
            <option value={600}>10 minutes</option>
            <option value={3600}>1 hour</option>
          </select>
        </>
      )}
    </div>
  );
}

export function Toolbar() {
  const { search, undo, redo, draft, drafts } = useSchool();
  const title = (verb: string, step: string | undefined, key: string) => `${verb}${step ? `: ${step}` : ""} (Ctrl+${key})`;
  return (
    <div id="tools">
      <Solving />
      <div class="group end">
        {drafts.length > 1 && (
          <select id="draft" aria-label="Draft" value={draft} onChange={event => act("draft", { draft: event.currentTarget.value })}>
            {drafts.map(({ id, name }) => (
              <option key={id} value={id}>
                {name}
              </option>
            ))}
          </select>
        )}
        <button type="button" id="undo" disabled={Boolean(search) || !undo} title={title("Undo", undo, "Z")} onClick={() => act("undo")}>
          Undo
        </button>
        <button type="button" id="redo" disabled={Boolean(search) || !redo} title={title("Redo", redo, "Y")} onClick={() => act("redo")}>
          Redo
        </button>
        <Opener id="history" label="History" disabled={Boolean(search)}>
          {close => <History onClose={close} />}
        </Opener>
        <Opener id="downloads" label="Download">
          {close => <Downloads onClose={close} />}
        </Opener>
      </div>
    </div>
  );
}
