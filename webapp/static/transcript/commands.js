// Commands by name. The page's `data-command` elements give them their buttons and keys.
import { byId } from "../kit/dom.js";
import { bindKeys } from "../kit/editing/keys.js";
import { showHistory } from "../kit/editing/shell.js";
import { MIN_SECONDS } from "./editor.js";

const NUDGE_SECONDS = 0.05;
const SKIP_SECONDS = 2;
const NEW_SEGMENT_SECONDS = 3;

function commandsOf(editor, { history, next: queueUrl }, tools) {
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
    ...tools,
    play: () => (player.isPlaying ? player.pause() : player.play()),
    loop: () =>
      (document.querySelector('[data-command="loop"]').ariaPressed = player.loops = !player.loops),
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
    add() {
      const start = Math.max(Math.min(player.seconds, waveform.duration - MIN_SECONDS), 0);
      const following = store.all().find((segment) => segment.start > start + MIN_SECONDS);
      if (waveform.duration)
        editor.add(
          start,
          Math.min(start + NEW_SEGMENT_SECONDS, following?.start ?? waveform.duration),
        );
    },
    history: () => showHistory(store, history, editor.active?.id),
  };

  const inSegment = {
    playSegment() {
      if (player.isPlaying) return player.pause();
      const { start, end } = editor.active;
      // A moment back, as a foot pedal does.
      editor.playSegment(
        start < player.seconds && player.seconds < end
          ? Math.max(player.seconds - 0.5, start)
          : start,
      );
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

/** `tools` has the commands of the editor's other parts, by name. */
export function bindCommands(editor, urls, tools) {
  bindKeys(commandsOf(editor, urls, tools), (keys, { target, repeat }) => {
    // On a Mac, Option and a digit types such marks as @ and #.
    const alternative = keys.match(/^Alt\+([1-5])$/)?.[1] - 1;
    if (editor.word?.alternatives[alternative]) return () => editor.takeAlternative(alternative);
    if (target === editor.box && keys === "Backspace" && !target.selectionEnd && !repeat)
      return () => editor.merge(editor.neighbour(-1), editor.active);
    if (keys === "Enter" && target.matches(".segment input"))
      return () => editor.focus(editor.activeId);
  });
}
