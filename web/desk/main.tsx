// The desk: the page on which a school is typed in, solved, finished by hand and handed out.

import { render } from "preact";
import { onPrinting } from "../handout/Printing";
import { App } from "./App";
import { openDialogs } from "./Dialog";
import { route } from "./route";
import { act, poll, school, waiting } from "./server";
import { jobInView } from "./work/printing";
import { openFile } from "./work/Welcome";
import "../timetable/screen.css";
import "../handout/handout.css";
import "./styles/frame.css";
import "./styles/sets.css";
import "./styles/work.css";
import "./styles/hand.css";
import "./styles/school.css";

addEventListener("dragover", event => event.preventDefault());
addEventListener("drop", event => {
  event.preventDefault();
  void openFile(event.dataTransfer?.files[0]);
});

addEventListener("keydown", event => {
  const key = event.key.toLowerCase();
  const { target } = event;
  const isTyping = target instanceof HTMLInputElement && ["text", "search", "number"].includes(target.type) && !target.matches(".resting");
  if (!(event.ctrlKey || event.metaKey) || (key !== "z" && key !== "y") || isTyping) return;
  event.preventDefault();
  const isSeen = openDialogs.value === 0 && route.value.view !== "schools";
  if (isSeen && school.value && !school.value.search) void act(key === "y" || event.shiftKey ? "redo" : "undo");
});

addEventListener("beforeunload", event => {
  if (document.activeElement instanceof HTMLElement) document.activeElement.blur(); // which sends a cell that is being typed
  if (waiting.value > 0) event.preventDefault();
});

onPrinting(jobInView);
render(<App />, document.body.insertBefore(document.createElement("div"), document.body.firstChild));
void poll();
