// Joins the manuscript editor to its page.
import { byId } from "../kit/dom.js";
import { takeHit } from "../kit/editing/hit.js";
import { bindKeys } from "../kit/editing/keys.js";
import { bindShell, firstToShow, showHistory } from "../kit/editing/shell.js";
import { holdToTalk } from "../kit/hold.js";
import { drawDesk, drawList } from "./desk.js";
import { Editor } from "./editor.js";
import { Sheet } from "./sheet.js";
import { wordsOf } from "./text.js";
import { obey } from "./voice.js";

const settings = byId("editor").dataset;
export const editor = new Editor(settings);
const { store, undo, box, suggestions } = editor;
const sheet = new Sheet(byId("sheet"), editor);
const pageNumber = byId("page-number");

async function finish(status) {
  if (suggestions.isUnseen) return editor.remark("unseen");
  editor.remark("");
  editor.setStatus([editor.active], status);
  if (!settings.next) return editor.focus(editor.neighbour(1)?.id);
  if (await store.save()) location.href = settings.next;
}

const revisit = (edits) => editor.focus(edits.find(({ id }) => !store.get(id).is_deleted)?.id);
const turn = (step) => editor.turnTo(editor.pages[pageNumber.selectedIndex + step]);

const anywhere = {
  previousPage: () => turn(-1),
  nextPage: () => turn(1),
  zoomIn: () => sheet.zoom(1.4),
  zoomOut: () => sheet.zoom(1 / 1.4),
  undo: () => revisit(undo.undo()),
  redo: () => revisit(undo.redo()),
  add: () => editor.page && editor.addBelow(),
  history: () => showHistory(store, settings.history, editor.active?.id),
  approvePage: () => editor.setStatus(editor.lines, "approved"),
  nextDoubt: () => editor.nextDoubt(),
};
const inLine = {
  previous: () => editor.focus(editor.neighbour(-1)?.id),
  next: () => editor.focus(editor.neighbour(1)?.id),
  earlier: () => editor.reorder(-1),
  later: () => editor.reorder(1),
  reject: () =>
    suggestions.reject(wordsOf(editor.active).find(({ to }) => to > box.selectionStart)),
  split: () => editor.split(),
  remove: () => editor.remove(),
  done: () => finish("corrected"),
  approve: () => finish("approved"),
};
const run = (name) => (name in anywhere ? anywhere[name]() : editor.active && inLine[name]());

bindShell(editor, settings);
bindKeys(run, (keys, { target }) =>
  keys === "Tab" && target === box && suggestions.offered
    ? () => suggestions.takeOffer()
    : undefined,
);
holdToTalk(byId("talk"), {
  onSound: (sound) => obey(editor, run, sound),
  remark: (text) => editor.remark(text),
  isKey: ({ key }) => key === "F2",
});

function draw() {
  drawDesk(editor);
  drawList(editor);
  sheet.draw();
}

store.addEventListener("change", draw);
store.addEventListener("import", () =>
  queueMicrotask(() => editor.active || editor.turnTo(editor.page)),
);
editor.addEventListener("show", () => {
  draw();
  pageNumber.value = editor.page?.number;
  sheet.reveal();
  const [list, row] = [byId("lines"), byId("lines").querySelector(".active")];
  if (row) list.scrollTop = row.offsetTop - (list.clientHeight - row.offsetHeight) / 2;
  if (editor.activeId) history.replaceState(null, "", `#${editor.activeId}`);
});
editor.addEventListener("offer", () => drawDesk(editor));
editor.addEventListener(
  "remark",
  ({ detail }) => (byId("remark").value = byId("remark").dataset[detail] ?? detail),
);

box.addEventListener(
  "beforeinput",
  (event) =>
    event.inputType === "insertText" && editor.typesOver(event.data) && event.preventDefault(),
);
box.oninput = ({ inputType, isComposing }) => {
  editor.remark("");
  editor.isComposing = isComposing;
  editor.retype({ isDeletion: inputType?.startsWith("delete") });
};
// A dead key's accent is composed with its letter, and changing the text meanwhile would part them.
box.addEventListener("compositionend", () => box.oninput({}));
byId("lines").onclick = ({ target }) => editor.focus(target.closest(".segment")?.dataset.id);
byId("take-offer").onclick = () => suggestions.takeOffer();
pageNumber.onchange = () => turn(0);
byId("learn").onclick = async ({ target }) =>
  (await store.save()) && target.dispatchEvent(new Event("saved"));

/** Loads the pages, which arrive as workers read them. */
async function load() {
  const answer = await store.query(`${settings.base}pages/`);
  if (!answer) return;
  // Drafts from an earlier visit can only be drawn over the server's segments.
  await store.refresh();
  if (store.failure) return;
  editor.pages = answer.pages;
  if (pageNumber.length !== editor.pages.length)
    pageNumber.replaceChildren(...editor.pages.map(({ number }) => new Option(number, number)));
  editor.page =
    editor.pages.find(({ number }) => number === editor.page?.number) ?? editor.pages[0];
  pageNumber.value = editor.page?.number;
  draw();
  if (isOpen || !store.all().length) return;
  isOpen = true;
  if (!editor.activeId) {
    const line = firstToShow(store);
    const word = wordsOf(line)[takeHit().wordIndex];
    editor.focus(line.id, word?.from, word?.to);
  }
  // The server loads the language on its first question, which should not be the person's.
  if (editor.active) editor.ask("suffix", { prefix: "", rejected: [] });
}

let isOpen = false;
document.body.addEventListener("jobs-changed", load);
document.body.addEventListener(
  "document-changed",
  () => (!editor.pages.length || editor.pages.some((page) => !page.is_laid_out)) && load(),
);
await load();
store.save();
