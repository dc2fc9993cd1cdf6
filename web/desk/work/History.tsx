import { classes } from "../../timetable/words";
import { Dialog } from "../Dialog";
import { act, useAnswer } from "../server";
import { dateOf } from "./Welcome";

export function History({ onClose }: { onClose: () => void }) {
  const past = useAnswer("history", {});
  function goBack(step: number) {
    onClose();
    void act("back", { step, version: past?.version });
  }
  return (
    <Dialog title="History" onClose={onClose}>
      <p class="quiet">Every change is kept, also one that was undone. Going back is itself a step that can be undone.</p>
      <ul class="rows steps">
        {past?.steps
          .map(({ what, when, isUndone }, step) => (
            <li class={classes(isUndone && "undone")}>
              <span class="quiet">{step + 1}</span>
              <div class="what">
                {what}
                <p class="quiet">
                  {dateOf(when)}
                  {isUndone && "; undone"}
                </p>
              </div>
              {step === past.at ? (
                <span class="tag soft">Now</span>
              ) : (
                <button type="button" onClick={() => goBack(step)}>
                  Go back here
                </button>
              )}
            </li>
          ))
          .reverse()}
      </ul>
    </Dialog>
  );
}
