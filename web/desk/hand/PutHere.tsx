// A move that would break something: why, and the other moves that would mend it.

import { useLayoutEffect } from "preact/hooks";
import { useSetting } from "../../timetable/model";
import { capital, plural } from "../../timetable/words";
import type { Chain, LessonChange, Target } from "../api";
import { focusSoon } from "../arrows";
import { act, useAnswer } from "../server";
import { type Grip, chained, focusLesson, letGo, move } from "./hand";
import { signed } from "./Target";

/** Lessons that go the same way share the line that says so. */
function Together({ changes }: { changes: LessonChange[] }) {
  const ways = changes.map(({ from, to }) => `${from} → ${to}`);
  return changes.map(({ course, people }, at) => (
    <div>
      <b>
        <bdi>{course}</bdi>
      </b>{" "}
      <bdi>{people}</bdi>
      {ways[at] !== ways[at + 1] && <div>{ways[at]}</div>}
    </div>
  ));
}

function Steps({ chain }: { chain: Chain }) {
  async function follow() {
    await act("follow", { offer: chain.id });
    focusLesson();
  }
  return (
    <>
      <p>
        <b>{chain.steps.length === 0 ? "It fits if nothing changes places with it." : `It fits with ${plural(chain.steps.length, "other move")}:`}</b>
      </p>
      <ol class="chain">
        {chain.steps.map(step => (
          <li>
            <Together changes={step} />
          </li>
        ))}
      </ol>
      {chain.along.length > 0 && (
        <div id="along">
          <p>These are tied to it, and move too:</p>
          <Together changes={chain.along} />
        </div>
      )}
      <p class="quiet">
        Soft cost {signed(chain.soft)}
        {chain.hard < 0 && `, hard cost ${signed(chain.hard)}`}. It is one step to undo.
      </p>
      <button type="button" id="follow" class="primary" onClick={follow}>
        Put it here
      </button>
    </>
  );
}

function Breaches({ lines }: { lines: string[] }) {
  const most = lines.length > 5 ? 4 : 5;
  return (
    lines.length > 0 && (
      <ul class="breaches">
        {lines.slice(0, most).map(line => (
          <li>{line.replace(/: hard cost \d+.*$/, "")}.</li>
        ))}
        {lines.length > most && <li>And {lines.length - most} more.</li>}
      </ul>
    )
  );
}

export function PutHere({ lesson, grid, start, target }: Grip & { start: number; target: Target }) {
  const { timetable } = useSetting();
  const grip = { lesson, grid };
  const chain = useAnswer("chain", { lessons: [lesson], grid, times: [start] });
  const isFound = chain && !chain.failure;
  useLayoutEffect(() => {
    chained.value = chain?.steps.map(step => step.map(change => change.lesson)) ?? [];
    focusSoon("#follow", "#cancel");
  }, [chain]);
  function cancel() {
    letGo();
    focusLesson();
  }
  return (
    <div id="put-here" role="status">
      <h2>
        <bdi>{timetable.meets[lesson].name}</bdi> on {timetable.times[start]}
      </h2>
      {target.bar ? <p class="breaches">{capital(target.bar)}.</p> : chain && <Breaches lines={chain.breaks} />}
      {!chain && !target.bar && <p class="working">Looking for other moves that make room…</p>}
      {isFound && <Steps chain={chain} />}
      {chain?.failure && !target.bar && (
        <>
          <p>
            <b>{capital(chain.failure)}.</b>
          </p>
          <button type="button" id="pin-and-replan" title="A longer search, which may move many lessons" onClick={() => move(grip, start, true)}>
            Pin it there and re-plan
          </button>
        </>
      )}
      <div class="group">
        {!target.isClosed && (
          <button type="button" id="anyway" onClick={() => move(grip, start)}>
            Move it anyway
          </button>
        )}
        <button type="button" id="cancel" onClick={cancel}>
          Cancel
        </button>
      </div>
    </div>
  );
}
