// What the editors of all kinds of document share: saving, history, exports and conflicts.
import { byId, element, fromTemplate } from "../dom.js";
import { showRefusal } from "../refusals.js";
import { catchDisplacedTyping } from "./cursor.js";

const MOST_QUOTED = 50;

/** Joins an editor to the controls that all editors have. `editor` has a `store`, an `undo` and a `focus(id)`. */
export function bindShell(editor, { document: documentId }) {
  const { store, undo } = editor;
  store.addEventListener("state", () => showState(store));
  catchDisplacedTyping(store);
  byId("show-trouble").onclick = revealTrouble;

  byId("history").onclick = async ({ target: { dataset } }) => {
    if (!dataset.restore) return;
    byId("history").hidePopover();
    byId("save-state").dataset.state = "saving";
    const edits = await undo.restore(dataset.restore);
    showState(store);
    showRefusal(edits.length ? "" : (store.failure?.error ?? ""));
    const shown = edits.find(({ is_deleted }) => !is_deleted);
    if (shown) editor.focus(shown.id);
  };

  // An export must have the last word that was typed.
  byId("export").onclick = async (event) => {
    if (!event.target.href) return;
    event.preventDefault();
    byId("export").hidePopover();
    if (await store.save()) location.href = event.target.href;
    else revealTrouble();
  };

  byId("editor").addEventListener("click", ({ target, detail: clickCount }) => {
    // A double click's second half would settle whichever conflict has moved under the pointer.
    if (!target.dataset.resolve || clickCount > 1) return;
    const { id } = target.closest("[data-id]").dataset;
    store.resolve(id, { keepMine: target.dataset.resolve === "mine" });
    if (!store.get(id).is_deleted) editor.focus(id);
  });

  addEventListener("beforeunload", (event) => store.hasDrafts && event.preventDefault());
  addEventListener("online", () => store.save());
  document.body.addEventListener("document-changed", ({ detail: { id, version } }) => {
    if (!id || id === Number(documentId)) store.refresh(version);
  });
}

function revealTrouble() {
  document.querySelector(".trouble")?.scrollIntoView({ block: "center" });
}

/** Shows whether everything is saved. When nothing can be saved any more, it also offers the unsaved text to copy. */
function showState(store) {
  byId("save-state").dataset.state = store.state;
  const texts = store.isCutOff ? store.unsaved.map(({ text }) => text) : [];
  byId("unsaved").hidden = !texts.length;
  const box = byId("unsaved").querySelector("textarea");
  // Setting it again would drop the selection that is being copied.
  if (box.value !== texts.join("\n")) box.value = texts.join("\n");
}

/** Returns the segment that the address names, or else the first that is still to correct. */
export function firstToShow(store) {
  const segments = store.all();
  return (
    segments.find(({ id }) => `#${id}` === location.hash) ??
    segments.find(({ status }) => status === "pending") ??
    segments[0]
  );
}

export async function showHistory(store, url, segmentId) {
  await store.save();
  await store.refresh();
  await htmx.ajax("GET", segmentId ? `${url}?segment=${segmentId}` : url, "#history");
  byId("history").showPopover();
  byId("history").focus();
}

export function showStatus(row, { id, status }) {
  Object.assign(row.dataset, { id, status });
  const mark = row.querySelector(".status");
  mark.ariaLabel = mark.title = mark.dataset[status];
}

/** Shows in a segment's row what `store.troubles` has for it, or any other `{error}`. */
export function showTrouble(row, trouble) {
  const shown = row.querySelector(".trouble");
  const notice = trouble && noticeOf(trouble, row.dataset.id);
  // An alert that is put in again is read out again.
  if (shown?.isEqualNode(notice ?? null)) return;
  shown?.remove();
  if (notice) row.append(notice);
}

function noticeOf({ draft, error, theirs = [], mine = [] }, rowId) {
  const notice = fromTemplate("conflict");
  const lines = theirs.map((segment) => {
    const line = fromTemplate("their-version");
    line.querySelector("[data-author]").textContent = segment.author;
    line.querySelector("[data-text]").textContent = segment.text;
    const verb = segment.is_deleted
      ? "removed"
      : segment.status === "approved"
        ? "approved"
        : "changed";
    for (const span of line.querySelectorAll("[data-verb]"))
      if (span.dataset.verb !== verb) span.remove();
    return line;
  });
  const elsewhere = mine
    .filter(({ id }) => id !== rowId)
    .map(({ text }) => {
      const line = fromTemplate("my-version");
      line.querySelector("[data-text]").textContent = text;
      return line;
    });
  const cause = error ? [element("p", { textContent: error })] : [];
  notice.querySelector(".grow").append(...cause, ...shortened(lines), ...shortened(elsewhere));
  const offered = !draft ? null : error ? "refusal" : "conflict";
  for (const button of notice.querySelectorAll("button"))
    if (button.dataset.for !== offered) button.remove();
  return notice;
}

function shortened(lines) {
  const more = lines.length - MOST_QUOTED;
  return more > 0
    ? [...lines.slice(0, MOST_QUOTED), element("p", { textContent: `… (+${more})` })]
    : lines;
}
