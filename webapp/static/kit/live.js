// Keeps a page up with its jobs and its document, by firing `jobs-changed` and `document-changed`.
// Whatever listens to those fetches the details itself.
//
// The socket is quick, but any message can be missed: during a swap, a cut, or while Redis is away.
// So the page also asks for the same messages about what it shows, until it shows what is true.
const RECONNECT_MS = 2000;
const CHECK_MS = 2000;
const IDLE_CHECK_MS = 10_000;
const GIVE_UP_AFTER_MS = 20_000;
const MAX_JOBS_ASKED = 100;
const ACTIVE_JOBS = '[data-job]:is([data-state="queued"], [data-state="running"])';

const lastStates = new Map();
const fire = (name, detail) => document.body.dispatchEvent(new CustomEvent(name, { detail }));
const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

function refreshEverything() {
  fire("jobs-changed");
  fire("document-changed", {});
}

function showJob({ id, state, percent }) {
  const shown = document.querySelector(`[data-job="${id}"]`);
  const bar = shown?.querySelector("progress");
  if (bar) bar.value = percent;
  if (shown && shown.dataset.state !== state) refreshEverything();
  // A running job that this page doesn't show would otherwise refresh it every second.
  else if (!shown && lastStates.get(id) !== state) fire("jobs-changed");
  lastStates.set(id, state);
}

function show(message) {
  if (message.type === "job") showJob(message);
  else fire("document-changed", message);
}

function listen(path) {
  const socket = new WebSocket(new URL(path, location.href.replace(/^http/, "ws")));
  // Anything may have happened while it was closed.
  socket.onopen = refreshEverything;
  socket.onmessage = ({ data }) => show(JSON.parse(data));
  socket.onclose = () => setTimeout(listen, RECONNECT_MS, path);
}

/** Asks the server how the jobs and the document on the page stand. */
async function check(documentId) {
  const shown = [
    ...document.querySelectorAll(ACTIVE_JOBS),
    ...document.querySelectorAll("[data-job]"),
  ];
  const jobIds = [...new Set(shown.map(({ dataset }) => dataset.job))].slice(0, MAX_JOBS_ASKED);
  if (!jobIds.length && !documentId) return;
  const query = new URLSearchParams(jobIds.map((id) => ["job", id]));
  if (documentId) query.set("document", documentId);
  const messages = await fetch(`/live/?${query}`, {
    redirect: "error",
    signal: AbortSignal.timeout(GIVE_UP_AFTER_MS),
  })
    .then((response) => response.json())
    .then((answer) => answer.messages)
    .catch(() => null);
  if (!messages) return;
  messages.forEach(show);
  const isDeleted = (jobId) => !messages.some(({ id }) => id === jobId);
  if (jobIds.some(isDeleted)) fire("jobs-changed");
  // Its editor finds out whether it was deleted, or the person's access withdrawn.
  if (documentId && !messages.some(({ type }) => type === "document")) fire("document-changed", {});
}

async function keepChecking(documentId) {
  let checkedAt = Date.now();
  for (;;) {
    await pause(CHECK_MS);
    const isDue = document.querySelector(ACTIVE_JOBS) || Date.now() - checkedAt >= IDLE_CHECK_MS;
    if (document.hidden || !isDue) continue;
    await check(documentId);
    checkedAt = Date.now();
  }
}

/** Follows what the page shows. It takes the `data-live` path of a socket, and any `data-document`. */
export function follow({ live: socketPath, document: documentId }) {
  listen(socketPath);
  keepChecking(documentId);
}
