// Joins the shot editor to its page.
import { byId } from "../kit/dom.js";
import { bindKeys } from "../kit/editing/keys.js";
import { bindShell, showHistory } from "../kit/editing/shell.js";
import { clock } from "../kit/editing/words.js";
import { showRefusal } from "../kit/refusals.js";
import { Editor } from "./editor.js";
import { takeKeysFromClickedControls } from "./focus.js";
import { Rows } from "./rows.js";
import { Timeline } from "./timeline.js";

const settings = byId("editor").dataset;
export const editor = new Editor(settings);
const { store, undo, player } = editor;
const [list, picture] = ["shots", "picture"].map(byId);
const rows = new Rows(list, editor);
const timeline = new Timeline(byId("timeline"), byId("overview"), editor);

async function finish(status) {
  const change = editor.activeShot?.change;
  if (change && !change.is_deleted && change.status !== "approved")
    undo.change([{ id: change.id, status }]);
  if (!settings.next) return editor.step(1);
  if (await store.save()) location.href = settings.next;
}

const revisit = (edits) =>
  edits.some(({ id }) => !store.get(id).is_deleted) && editor.focus(edits[0].id);

const commands = {
  play: () => (player.isPlaying ? player.pause() : player.play()),
  playShot: () => (player.isPlaying ? player.pause() : editor.playShot()),
  back: () => editor.goTo(editor.frame - 1),
  forward: () => editor.goTo(editor.frame + 1),
  leapBack: () => editor.goTo(editor.frame - 10),
  leapForward: () => editor.goTo(editor.frame + 10),
  previous: () => editor.step(-1),
  next: () => editor.step(1),
  zoomIn: () => timeline.zoom(1.6),
  zoomOut: () => timeline.zoom(1 / 1.6),
  undo: () => revisit(undo.undo()),
  redo: () => revisit(undo.redo()),
  history: () => showHistory(store, settings.history, editor.active?.id),
  add: () => editor.add(),
  startHere: () => editor.active && editor.setEdge("start"),
  endHere: () => editor.active && editor.setEdge("end"),
  remove: () => editor.active && editor.remove(),
  done: () => finish("corrected"),
  approve: () => finish("approved"),
};

bindShell(editor, settings);
takeKeysFromClickedControls(byId("editor"));
bindKeys(
  (name) => commands[name](),
  (keys, { target }) => {
    if (keys === " " && target === document.body) return commands.play;
    if (!target.matches(".shot input")) return;
    const step = { Enter: 0, ArrowUp: -1, ArrowDown: 1 }[keys];
    if (step !== undefined) {
      return () => {
        target.blur();
        if (step) editor.step(step);
      };
    }
  },
);

editor.addEventListener("show", () => {
  byId("frame").value = editor.frame;
  byId("clock").value = clock(Math.max(editor.timeOf(editor.frame), 0), 2);
  rows.markActive();
  timeline.reveal();
});
store.addEventListener("change", () => {
  rows.draw();
  timeline.draw();
});
player.addEventListener(
  "tick",
  () => (document.querySelector('[data-command="play"]').ariaPressed = player.isPlaying),
);
picture.onclick = commands.play;
picture.onpause = () => editor.goTo(editor.frameAt(player.seconds), { seeks: false });
picture.onloadedmetadata = () => editor.goTo(editor.frame);

list.onclick = ({ target }) => {
  const row = target.closest(".shot");
  if (row && !target.matches("a") && (!row.matches(".active") || !target.matches("input, select")))
    editor.focus(row.dataset.id);
  if (target.closest(".thumbnail")) {
    editor.playShot();
    document.activeElement.blur();
  }
};
list.oninput = ({ target }) => {
  const { id } = target.closest(".shot").dataset;
  if (target.matches("select")) editor.reshape(id, { kind: target.value });
  else editor.retitle(id, target.value);
};

byId("sensitivity").onchange = async ({ target }) => {
  await store.save();
  const percent = target.value;
  const answer = await store.query(`${settings.base}sensitivity/`, { percent: Number(percent) });
  const error = (answer ?? store.failure)?.error ?? "";
  showRefusal(error);
  if (error) target.value = target.defaultValue;
  else target.defaultValue = percent;
  await store.refresh();
};

/** Loads the timeline and the proxy, which are not there until a worker has made them. */
async function load() {
  if (!picture.src || picture.error) picture.src = `${settings.base}media`;
  const response = await fetch(`${settings.base}timeline`).catch(() => null);
  if (!response?.ok || response.redirected) return;
  const content = await response.arrayBuffer();
  // Drafts from an earlier visit can only be drawn over the server's segments.
  await store.refresh();
  if (store.failure) return;
  const [count, isFirst] = [content.byteLength / 9, !editor.seconds.length];
  [editor.seconds, editor.curve] = [
    new Float64Array(content, 0, count),
    new Uint8Array(content, 8 * count),
  ];
  rows.draw();
  timeline.draw();
  if (!isFirst || editor.frame) return;
  const asked = new URLSearchParams(location.search).get("t");
  asked
    ? editor.goTo(editor.frameAt(Number(asked)), { follows: true })
    : editor.focus(location.hash.slice(1));
}

document.body.addEventListener("jobs-changed", load);
document.body.addEventListener("document-changed", ({ detail: { id } }) => {
  if (!id || id === Number(list.dataset.transcript)) rows.fetchSpoken();
  if (!editor.seconds.length) load();
});
await Promise.all([load(), rows.fetchSpoken()]);
store.save();
