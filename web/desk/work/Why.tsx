// Why requirements are broken, and the changes that have been found to help.

import { useState } from "preact/hooks";
import { useSetting } from "../../timetable/model";
import { Card } from "../../timetable/Sheet";
import type { Cause, Why } from "../api";
import { address, gridAddress } from "../route";
import { act, useSchool } from "../server";
import { solve } from "../Toolbar";
import { lessonAddress } from "./Changes";

function Links({ cause, at }: { cause: Cause; at: number }) {
  const most = 10;
  const { timetable } = useSetting();
  const courses = new Map(cause.lessons.map(lesson => [timetable.meets[lesson].name, lesson]));
  return (
    <p class="chips">
      {cause.grids.slice(0, most).map(grid => (
        <a href={gridAddress(grid, { kind: "cause", at })}>{timetable.grids[grid].name}</a>
      ))}
      {[...courses].slice(0, most).map(([name, lesson]) => (
        <a href={lessonAddress(timetable, lesson)}>{name}</a>
      ))}
    </p>
  );
}

/** A sentence, of which a long one shows only its start until the rest is asked for. */
function Folded({ text }: { text: string }) {
  const most = 240;
  const [isWhole, setWhole] = useState(false);
  if (text.length < 1.5 * most) return <>{text}.</>;
  return (
    <>
      {isWhole ? `${text}. ` : `${text.slice(0, most).replace(/\s+\S*$/, "")} … `}
      <button type="button" class="link" aria-expanded={isWhole} onClick={() => setWhole(!isWhole)}>
        {isWhole ? "Show less" : "Show all"}
      </button>
    </>
  );
}

function CauseView({ why, cause, at }: { why: Why; cause: Cause; at: number }) {
  const { isRevised } = useSchool();
  const outcome = (cost: number) => (cost === 0 ? "Tried: every requirement is then met." : "Tried: this conflict goes, but others may remain.");
  return (
    <section class="rule">
      <h3>
        <Folded text={cause.summary} />
      </h3>
      <ul class="reasons">
        {cause.reasons.map(({ sentence, cell, wish }) => (
          <li>
            {wish ? (
              <>
                <a href={address("data", "Wishes", wish)}>{sentence}</a>.
              </>
            ) : (
              <Folded text={sentence} />
            )}{" "}
            {!isRevised && <span class="quiet">{cell}</span>}
          </li>
        ))}
      </ul>
      <Links cause={cause} at={at} />
      <ul class="rows remedies">
        {cause.changes.map(({ sentence, hard_cost: cost }) => (
          <li key={sentence}>
            <div>
              <b>{sentence}</b>
              <p class="quiet">{outcome(cost)}</p>
            </div>
            <button type="button" aria-label={`Apply: ${sentence}`} onClick={() => act("remedy", { offer: why.id, name: sentence })}>
              Apply
            </button>
          </li>
        ))}
      </ul>
      {!why.isRunning && cause.changes.length === 0 && (
        <p>
          <b>What it would take:</b> <Folded text={cause.advice} />
        </p>
      )}
    </section>
  );
}

function Verdict({ why }: { why?: Why }) {
  const { isBlank } = useSchool();
  const mend = (
    <button type="button" onClick={() => solve(!isBlank)}>
      {isBlank ? "Solve" : "Re-plan"}
    </button>
  );
  if (why?.isRunning)
    return (
      <p class="working" role="status">
        Looking for the reason…
      </p>
    );
  if (why?.status === "feasible") return <p class="group">There is a timetable that meets them all. {mend}</p>;
  if (why) return <p class="group">No reason was found, so there may still be a timetable. A longer search may find it.</p>;
  return (
    <p class="group">
      Re-plan mends what it can with few changes. {mend}
      <button type="button" id="inquire" onClick={() => act("inquire")}>
        Look for a reason
      </button>
    </p>
  );
}

export function WhyCard() {
  const { why, hard, isBlank, search } = useSchool();
  if (search || hard === "0" || (isBlank && !why)) return null;
  if (!why?.causes.length)
    return (
      <Card class="why" title="Some requirements are not met">
        <Verdict why={why} />
      </Card>
    );
  return (
    <Card class="why" title="Why no timetable can meet every requirement">
      {why.causes.map((cause, at) => (
        <CauseView key={at} why={why} cause={cause} at={at} />
      ))}
      {why.isRunning && (
        <p class="working" role="status">
          Trying changes that could help…
        </p>
      )}
    </Card>
  );
}
