// Talking to Bellsat, and what it has said last.

import { batch, computed, signal } from "@preact/signals";
import { useEffect, useState } from "preact/hooks";
import { readTimetable } from "../timetable/model";
import { capital } from "../timetable/words";
import type { Action, Answers, Request, School, State } from "./api";
import { clearFailure, fail, tell } from "./Messages";

export const state = signal<State>({ version: -1, examples: [] });
export const school = computed(() => state.value.school);
export const timetable = computed(() => school.value && readTimetable(school.value.timetable));
export const connection = signal<"open" | "lost" | "ended">("open");
/** How many changes wait for their answer. */
export const waiting = signal(0);
export let receivedAt = 0;

/** For the parts of the page that are drawn only while a school is open. */
export function useSchool(): School {
  if (!school.value) throw new Error("no school is open");
  return school.value;
}

/** Gives nothing if it has failed. With a heading, it says why. */
async function call(path: string, options: RequestInit, heading?: string) {
  const response = await fetch(path, options).catch(() => undefined);
  if (connection.value === "ended") return undefined;
  connection.value = response && response.status !== 403 ? "open" : "lost";
  if (response?.ok) return response;
  if (heading && response && connection.value === "open") fail(heading, (await response.text()).trim().split("\n"));
  return undefined;
}

async function receive(response: Response | undefined) {
  if (response?.status !== 200) return false;
  const sent: State = await response.json();
  batch(() => {
    if (sent.failure && sent.failure !== state.value.failure) fail("The search has failed.", [capital(sent.failure)]);
    if (sent.said) tell(sent.said);
    if (sent.version < state.value.version) return;
    const hasEndedBroken = state.value.school?.search && !sent.school?.search && sent.school?.hard !== "0";
    if (hasEndedBroken && !sent.said && location.hash.length > 1)
      tell(["The search has ended with requirements broken. The overview looks for the reason."]);
    receivedAt = performance.now();
    state.value = sent;
  });
  schedulePoll();
  return true;
}

const refresh = async () => receive(await call(`/api/state?known=${state.value.version}`, {}));

let poller = 0;

function schedulePoll() {
  const isBusy = school.value?.search ?? school.value?.why?.isRunning;
  clearTimeout(poller);
  poller = setTimeout(poll, isBusy ? 400 : 2000);
}

export async function poll() {
  if (connection.value === "ended") return;
  await refresh();
  schedulePoll();
}

const posting = (request: Request): RequestInit => ({
  method: "POST",
  body: JSON.stringify({ version: state.value.version, school: school.value?.key, ...request }),
});

/** Each change waits for the one before, so that quick clicks take effect in order. */
let lastChange = Promise.resolve(true);

function inTurn(change: () => Promise<Response | undefined>) {
  clearFailure();
  if (waiting.value === 0) tell([]);
  waiting.value++;
  lastChange = lastChange.then(async () => {
    try {
      const hasWorked = await receive(await change());
      if (!hasWorked) await refresh(); // it may have been refused as out of date
      return hasWorked;
    } catch {
      return false;
    } finally {
      waiting.value--;
    }
  });
  return lastChange;
}

/** Reports whether it has worked. */
export function act(action: Action, request: Request = {}) {
  // Indices are those of the state that was in view. A request without any applies to the same school as it is by its turn.
  const asSeen = posting(request);
  const seenSchool = school.value?.key;
  return inTurn(() => {
    const hasIndices = (request.lessons ?? request.times ?? request.set) !== undefined;
    const isAsSeen = hasIndices || school.value?.key !== seenSchool;
    return call(`/api/${action}`, isAsSeen ? asSeen : posting(request), "That did not work.");
  });
}

export function load(name: string, file?: File) {
  return inTurn(() =>
    call(`/api/load?name=${encodeURIComponent(name)}`, { method: "POST", body: file }, `${name} cannot be read, and nothing has changed.`),
  );
}

/** Gives nothing if the question is out of date by the time that it arrives. */
export async function ask<Question extends keyof Answers>(question: Question, request: Request = {}): Promise<Answers[Question] | undefined> {
  return (await call(`/ask/${question}`, posting(request)))?.json();
}

/** Asks again whenever the school changes. It gives no answer to an earlier question. */
export function useAnswer<Question extends keyof Answers>(question: Question, request: Request | undefined) {
  const key = JSON.stringify([question, request, school.value?.edited]);
  const [last, setLast] = useState<{ key: string; answer?: Answers[Question] }>();
  useEffect(() => {
    let isWanted = true;
    if (request) void ask(question, request).then(answer => isWanted && setLast({ key, answer }));
    return () => {
      isWanted = false;
    };
  }, [key]);
  return last?.key === key ? last.answer : undefined;
}

export async function download(path: string) {
  await lastChange;
  const response = await call(path, {}, "That cannot be downloaded.");
  if (!response) return;
  const [, encoded, plain] = response.headers.get("Content-Disposition")?.match(/filename(?:\*=utf-8''(.*)|="?([^"]*))/) ?? [];
  const href = URL.createObjectURL(await response.blob());
  Object.assign(document.createElement("a"), { href, download: plain ?? decodeURIComponent(encoded) }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export async function quit() {
  await lastChange;
  if (await call("/api/quit", { method: "POST" }, "Bellsat keeps running, so that nothing is lost.")) connection.value = "ended";
}
