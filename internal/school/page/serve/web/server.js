// Talking to Bellsat.

/** @type {State} */
let state = { version: -1, examples: [] };
let receivedAt = 0;

/** @type {(heading: string, lines?: string[]) => void} */
function showFailure(heading, lines = []) {
  byId("failure").replaceChildren();
  append(byId("failure"), heading && make("div", { class: "notice hard" },
    make("div", {}, make("b", {}, heading), make("ul", {}, lines.map(line => make("li", {}, line)))),
    button("Close", () => showFailure(""))));
}

const UNREACHABLE = "Bellsat is not running. Your work is saved: start it again, and use the page that it opens.";

/**
 * ask shows a refusal under a heading, and then gives nothing.
 * @type {(path: string, options: RequestInit, heading?: string) => Promise<Response | undefined>}
 */
async function ask(path, options, heading = "That did not work.") {
  const response = await fetch(path, options).catch(() => undefined);
  if (response?.ok) return response;
  if (!response || response.status === 403) showFailure(UNREACHABLE);
  else showFailure(heading, (await response.text()).trim().split("\n"));
}

/** @param {Response | undefined} response */
async function receive(response) {
  if (response?.status !== 200) return;
  /** @type {State} */
  const sent = await response.json();
  if (sent.version < state.version) return;
  state = sent;
  receivedAt = performance.now();
  // Here an absence is a requirement like any other, and no rule apart.
  if (state.school) useData({ ...state.school.timetable, hard: state.school.hard, ruled: undefined });
  if (state.failure) showFailure(state.failure);
  draw();
}

/** @type {(edit: Edit) => RequestInit} */
const posting = edit => ({ method: "POST", body: JSON.stringify({ version: state.version, ...edit }) });

/** The last request that changes the school. Each waits for the one before, so that quick clicks take effect in order. */
let lastChange = Promise.resolve();

/** @type {(change: () => Promise<void>) => Promise<void>} */
function inTurn(change) {
  showFailure("");
  lastChange = lastChange.then(change, change);
  return lastChange;
}

/** @type {(kind: string, edit?: Edit) => Promise<void>} */
function send(kind, edit = {}) {
  // Indices are those of the state that was in view. An edit without any applies to whatever is there by its turn.
  const asSeen = edit.lessons || edit.times ? posting(edit) : undefined;
  return inTurn(async () => receive(await ask(`/api/${kind}`, asSeen ?? posting(edit))));
}

/** @type {(name: string, file?: File) => Promise<void>} */
const load = (name, file) => inTurn(async () => {
  document.body.classList.add("busy");
  const response = await ask(`/api/load?name=${encodeURIComponent(name)}`, { method: "POST", body: file }, `${name} cannot be read. Mend this in the file, and open it again.`);
  document.body.classList.remove("busy");
  if (response) history.replaceState(null, "", "#");
  await receive(response);
});

/** @param {string} path */
async function download(path) {
  const response = await ask(path, {}, "That cannot be downloaded.");
  if (!response) return;
  const [, encoded, plain] = response.headers.get("Content-Disposition")?.match(/filename(?:\*=utf-8''(.*)|="?([^"]*))/) ?? [];
  const href = URL.createObjectURL(await response.blob());
  make("a", { href, download: plain ?? decodeURIComponent(encoded) }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

async function poll() {
  await receive(await ask(`/api/state?known=${state.version}`, {}));
  drawProgress();
  setTimeout(poll, state.school?.search || state.school?.why?.status === "" ? 400 : 2000);
}
