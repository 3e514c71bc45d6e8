// The socket that says when jobs and documents change. Pages fetch the details themselves.
const RECONNECT_MS = 2000;

const lastStates = new Map();
const fire = (name, detail) => document.body.dispatchEvent(new CustomEvent(name, { detail }));

function showJob({ id, state, percent }) {
  const shown = document.querySelector(`[data-job="${id}"]`);
  const bar = shown?.querySelector("progress");
  if (bar) bar.value = percent;
  // A running job that this page doesn't show would otherwise refresh it every second.
  if (lastStates.get(id) !== state || (shown && shown.dataset.state !== state)) fire("jobs-changed");
  lastStates.set(id, state);
}

export function listen(path) {
  const socket = new WebSocket(new URL(path, location.href.replace(/^http/, "ws")));
  socket.onopen = () => {
    // Anything may have happened while it was closed.
    fire("jobs-changed");
    fire("document-changed", {});
  };
  socket.onmessage = ({ data }) => {
    const message = JSON.parse(data);
    message.type === "job" ? showJob(message) : fire("document-changed", message);
  };
  socket.onclose = () => setTimeout(listen, RECONNECT_MS, path);
}
