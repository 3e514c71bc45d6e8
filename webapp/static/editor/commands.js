// Commands by name. The page's `data-command` elements give them their buttons and keys.
import { MIN_SECONDS } from "./editor.js";

const NUDGE_SECONDS = 0.05;
const SKIP_SECONDS = 2;
const NEW_SEGMENT_SECONDS = 3;

const byId = (id) => document.getElementById(id);

function commandsOf(editor, { history, next: queueUrl }) {
  const { player, waveform, store, undo } = editor;

  function changeSpeed(step) {
    const speed = byId("speed");
    speed.selectedIndex = Math.min(Math.max(speed.selectedIndex + step, 0), speed.length - 1);
    player.speed = Number(speed.value);
  }

  function revisit(edits) {
    const shown = edits.find(({ id }) => editor.rows.row(id));
    if (shown && shown.id !== editor.activeId) editor.focus(shown.id);
  }

  async function finish(status) {
    const { id, status: present } = editor.active;
    if (present !== status && present !== "approved") undo.change([{ id, status }]);
    if (!queueUrl) return editor.visit(editor.neighbour(1));
    if (await store.save()) location.href = queueUrl;
  }

  const anywhere = {
    play: () => (player.isPlaying ? player.pause() : player.play()),
    loop: () => (document.querySelector('[data-command="loop"]').ariaPressed = player.loops = !player.loops),
    back: () => player.seek(player.seconds - SKIP_SECONDS),
    forward: () => player.seek(player.seconds + SKIP_SECONDS),
    slower: () => changeSpeed(-1),
    faster: () => changeSpeed(1),
    zoomIn: () => waveform.zoom(1.6),
    zoomOut: () => waveform.zoom(1 / 1.6),
    undo: () => revisit(undo.undo()),
    redo: () => revisit(undo.redo()),
    next: () => editor.visit(editor.neighbour(1)),
    previous: () => editor.visit(editor.neighbour(-1)),
    nextDoubt: () => editor.nextDoubt(),
    help: () => byId("help").togglePopover(),
    add() {
      const start = Math.max(Math.min(player.seconds, waveform.duration - MIN_SECONDS), 0);
      const following = store.all().find((segment) => segment.start > start + MIN_SECONDS);
      if (waveform.duration) editor.add(start, Math.min(start + NEW_SEGMENT_SECONDS, following?.start ?? waveform.duration));
    },
    async history() {
      await store.save();
      await htmx.ajax("GET", editor.active ? `${history}?segment=${editor.activeId}` : history, "#history");
      byId("history").showPopover();
      byId("history").focus();
    },
  };

  const inSegment = {
    playSegment() {
      if (player.isPlaying) return player.pause();
      const { start, end } = editor.active;
      // A moment back, as a foot pedal does.
      editor.playSegment(start < player.seconds && player.seconds < end ? Math.max(player.seconds - 0.5, start) : start);
    },
    playWord: () => editor.playWord(),
    speaker: () => editor.rows.row(editor.activeId).querySelector(".speaker").select(),
    redecode: () => editor.redecode(),
    split: () => editor.split(),
    merge: () => editor.merge(editor.active, editor.neighbour(1)),
    remove: () => editor.remove(),
    done: () => finish("corrected"),
    approve: () => finish("approved"),
    startEarlier: () => editor.nudge("start", -NUDGE_SECONDS),
    startLater: () => editor.nudge("start", NUDGE_SECONDS),
    endEarlier: () => editor.nudge("end", -NUDGE_SECONDS),
    endLater: () => editor.nudge("end", NUDGE_SECONDS),
  };

  return (name) => (name in anywhere ? anywhere[name]() : editor.active && inSegment[name]());
}

/** As `data-keys` writes it. Letters and digits go by position, since Alt changes what they type. */
function keysOf({ ctrlKey, metaKey, altKey, shiftKey, code, key }) {
  const name = altKey ? code.replace(/^(Key|Digit)/, "") : key?.length === 1 ? key.toUpperCase() : key;
  return [(ctrlKey || metaKey) && "Ctrl", altKey && "Alt", shiftKey && "Shift", name].filter(Boolean).join("+");
}

export function bindCommands(editor, urls) {
  const run = commandsOf(editor, urls);
  const names = new Map([["Ctrl+Y", "redo"]]);
  for (const { dataset, localName, ariaLabel } of document.querySelectorAll("[data-command]")) {
    names.set(dataset.keys, dataset.command);
    if (localName !== "button") continue;
    const entry = (tag, textContent) => Object.assign(document.createElement(tag), { textContent });
    document.querySelector(".keys").append(entry("dt", dataset.keys), entry("dd", ariaLabel));
  }

  addEventListener("keydown", (event) => {
    const { target } = event;
    const keys = keysOf(event);
    if (event.isComposing || document.querySelector(":popover-open")) return;
    // On a Mac, Option and a digit types such marks as @ and #.
    const alternative = keys.match(/^Alt\+([1-5])$/)?.[1] - 1;
    if (editor.word?.alternatives[alternative]) editor.takeAlternative(alternative);
    else if (target === editor.box && keys === "Backspace" && !target.selectionEnd && !event.repeat) editor.merge(editor.neighbour(-1), editor.active);
    else if (keys === "Enter" && target.matches(".segment input")) editor.focus(editor.activeId);
    else if (names.has(keys) && (!keys.endsWith("Enter") || target === editor.box)) run(names.get(keys));
    else return;
    event.preventDefault();
  });

  const root = byId("editor");
  root.addEventListener("click", ({ target }) => {
    const name = target.closest("button[data-command]")?.dataset.command;
    if (name) run(name);
  });
  // A tool acts on the cursor, so pressing it must leave the cursor where it is.
  root.addEventListener("mousedown", (event) => event.target.closest("#tools button, .toolbar button") && event.preventDefault());
}
