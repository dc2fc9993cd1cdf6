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

function showUnreachable() {
  showFailure(`Bellsat is not running. ${state.unsaved ? "Your latest changes may not have been saved." : "Your work is saved."} Start it again, and use the page that it opens.`);
}

function drawUnsaved() {
  byId("unsaved").replaceChildren();
  append(byId("unsaved"), state.unsaved && make("div", { class: "notice hard" },
    make("div", {}, make("b", {}, "This school is not saved: "), `${state.unsaved}. Bellsat keeps trying. Until that works, leave it running, or download the school's file.`),
    button("Download it", () => download("/download/bellsat"))));
}

/**
 * ask shows a refusal under a heading, and then gives nothing.
 * @type {(path: string, options: RequestInit, heading?: string) => Promise<Response | undefined>}
 */
async function ask(path, options, heading = "That did not work.") {
  const response = await fetch(path, options).catch(() => undefined);
  if (response?.ok) return response;
  if (!response || response.status === 403) return void showUnreachable();
  showFailure(heading, (await response.text()).trim().split("\n"));
  if (options.method === "POST") await receive(await ask(`/api/state?known=${state.version}`, {})); // it may have been refused as out of date
}

/**
 * keepInView follows the class or teacher in the address, whose number a new edition or another school changes.
 * @type {(before?: School, after?: School) => void}
 */
function keepInView(before, after) {
  const [, grid] = location.hash.match(/^#grid-(\d+)/) ?? [];
  const id = before?.gridIds[Number(grid)];
  if (!before || !id || before.key === after?.key && after.gridIds[Number(grid)] === id) return;
  const now = before.key === after?.key ? after.gridIds.indexOf(id) : -1;
  history.replaceState(null, "", now < 0 ? "#" : `#grid-${now}`);
}

/** @param {Response | undefined} response */
async function receive(response) {
  if (response?.status !== 200) return;
  /** @type {State} */
  const sent = await response.json();
  if (sent.version < state.version) return;
  keepInView(state.school, sent.school);
  state = sent;
  receivedAt = performance.now();
  if (state.school) useData(state.school.timetable);
  if (state.failure) showFailure(state.failure);
  drawUnsaved();
  draw();
  drawOffer();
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

/** @type {(kind: string, edit?: Edit, onSuccess?: () => void) => Promise<void>} */
function send(kind, edit = {}, onSuccess = undefined) {
  // Indices are those of the state that was in view. An edit without any applies to the same school as it is by its turn.
  const asSeen = posting(edit), seenSchool = state.school?.key;
  return inTurn(async () => {
    const response = await ask(`/api/${kind}`, edit.lessons || edit.times || state.school?.key !== seenSchool ? asSeen : posting(edit));
    if (response) onSuccess?.();
    await receive(response);
  });
}

/** @type {(name: string, file?: File) => Promise<void>} */
const load = (name, file) => inTurn(async () => {
  document.body.classList.add("busy");
  const response = await ask(`/api/load?name=${encodeURIComponent(name)}`, { method: "POST", body: file }, `${name} cannot be read, and nothing has changed.`);
  document.body.classList.remove("busy");
  await receive(response);
  if (response && !state.offer) location.hash = "#";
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
