// Joins the editor to its page.
import { byId } from "../kit/dom.js";
import { takeHit } from "../kit/editing/hit.js";
import { bindShell, firstToShow } from "../kit/editing/shell.js";
import { clock, wordsOf } from "../kit/editing/words.js";
import { bindCommands } from "./commands.js";
import { bindComments } from "./comments.js";
import { Editor } from "./editor.js";
import { bindFinding } from "./finding.js";
import { bindGestures } from "./gestures.js";
import { bindPicture } from "./picture.js";
import { bindPublishing } from "./publishing.js";
import { labelsIn } from "./rows.js";
import { bindTranslations } from "./translations.js";

const settings = byId("editor").dataset;
const [list, alternatives] = ["segments", "alternatives"].map(byId);
export const editor = new Editor(settings);
const { store, player, waveform, rows, undo } = editor;

bindShell(editor, settings);
bindCommands(editor, settings, { ...bindFinding(editor), ...bindComments(editor, settings) });
bindGestures(byId("waveform"), byId("overview"), editor);
bindPicture(editor);
bindPublishing(editor, bindTranslations(editor, settings));

/** Loads the sound, which is not there until a worker has decoded the upload. A dictation's grows. */
async function loadSound() {
  const { seconds } = byId("sound").dataset;
  if (waveform.duration && waveform.duration >= seconds) return;
  const response = await fetch(`${settings.base}peaks`).catch(() => null);
  if (!response?.ok || response.redirected) return;
  const query = waveform.duration ? `?seconds=${seconds}` : "";
  waveform.peaks = new Uint8Array(await response.arrayBuffer());
  player.source = `${settings.base}audio.wav${query}`;
}

function showAlternatives() {
  const texts = editor.word?.alternatives ?? [];
  if (alternatives.dataset.shown === texts.join(" ")) return;
  alternatives.dataset.shown = texts.join(" ");
  const buttons = texts.map((text, index) => {
    const button = Object.assign(document.createElement("button"), {
      className: "small",
      textContent: text,
      title: `Alt+${index + 1}`,
    });
    button.onclick = () => editor.takeAlternative(index);
    return button;
  });
  alternatives.replaceChildren(...buttons);
}

function showLanguage() {
  byId("language").value = editor.active?.language ?? "";
}

function listSpeakers() {
  const names = [...new Set(store.all().map(({ speaker }) => speaker))].filter(Boolean);
  byId("speakers").replaceChildren(...names.map((name) => new Option(name, name)));
}

editor.addEventListener("activate", () => {
  const row = rows.row(editor.activeId);
  showAlternatives();
  showLanguage();
  if (!row || row.matches(".active")) return;
  list.querySelector(".active")?.classList.remove("active");
  row.classList.add("active");
  waveform.reveal(editor.active.start, editor.active.end);
  waveform.redraw();
  history.replaceState(null, "", `#${editor.activeId}`);
});

store.addEventListener("change", () => {
  waveform.redraw();
  showAlternatives();
  showLanguage();
});

let lastHeard = null;
player.addEventListener("tick", () => {
  const { seconds, isPlaying } = player;
  const covers = (segment) => segment?.start <= seconds && seconds < segment?.end;
  const heard = isPlaying
    ? covers(editor.active)
      ? editor.active
      : store.all().find(covers)
    : null;
  rows.follow(heard, seconds);
  // The list keeps up with the sound, unless the person is at work in it.
  if (heard && heard.id !== lastHeard?.id && !list.contains(document.activeElement))
    rows.row(heard.id).scrollIntoView({ block: "nearest" });
  lastHeard = heard;
  if (isPlaying && !editor.preview) waveform.reveal(seconds);
  waveform.redraw();
  byId("clock").value = clock(seconds);
  document.querySelector('[data-command="play"]').ariaPressed = isPlaying;
});

const idOf = (element) => element.closest(".segment")?.dataset.id;

list.addEventListener(
  "focusin",
  ({ target }) => target.matches("textarea, input, select") && editor.activate(idOf(target)),
);
list.addEventListener("keyup", showAlternatives);
document.addEventListener(
  "focusin",
  ({ target }) => target.list?.id === "speakers" && listSpeakers(),
);

list.oninput = ({ target }) => {
  const id = idOf(target);
  if (target.matches("textarea")) editor.retype(target.value, `text ${id}`);
  else if (target.matches(".speaker"))
    undo.change([{ id, speaker: target.value }], `speaker ${id}`);
  else
    undo.change(
      [{ id, labels: labelsIn(target.closest(".labels")), status: "corrected" }],
      `labels ${id}`,
    );
};

list.onclick = ({ target }) => {
  const id = idOf(target);
  if (target.matches(".time")) editor.visit(store.get(id));
  if (target.matches("textarea") && target.selectionStart === target.selectionEnd)
    editor.playWord();
  showAlternatives();
};

byId("language").onchange = ({ target }) => editor.active && editor.setLanguage(target.value);
byId("speed").onchange = ({ target }) => (player.speed = Number(target.value));

byId("rename").onsubmit = (event) => {
  event.preventDefault();
  const { old, new: renamed } = event.target.elements;
  editor.renameSpeaker(old.value, renamed.value);
  event.target.reset();
  byId("more").hidePopover();
};

/** Opens at a search hit's word or moment; or, without one, at the start of the first segment to show. */
function openAt({ wordIndex, seconds }) {
  const isHeard = seconds !== undefined;
  const segment = isHeard
    ? store.all().find(({ id }) => `#${id}` === location.hash)
    : firstToShow(store);
  const words = segment ? wordsOf(segment) : [];
  const word = isHeard
    ? words.find(({ start, end }) => (start + end) / 2 > seconds)
    : words[wordIndex];
  if (segment) editor.focus(segment.id, word?.from, word?.to);
  const nearest = segment ?? store.all().findLast(({ start }) => start <= seconds);
  rows.row(nearest?.id)?.scrollIntoView({ block: "center" });
  if (segment && settings.next) return editor.playSegment();
  const moment = seconds ?? word?.start ?? segment?.start ?? 0;
  player.seek(moment);
  waveform.reveal(moment);
  waveform.redraw();
}

document.body.addEventListener("document-changed", loadSound);
byId("state").addEventListener("htmx:afterSwap", loadSound);

await Promise.all([store.refresh(), loadSound()]);
store.save();
if (!editor.activeId) openAt(takeHit());
