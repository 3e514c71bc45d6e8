// What the editors of all kinds of document share: saving, history, exports and conflicts.
import { byId, fromTemplate } from "../dom.js";

/** `editor` has a `store`, an `undo` and a `focus(id)`. */
export function bindShell(editor, { document: documentId }) {
  const { store, undo } = editor;
  store.addEventListener("state", () => (byId("save-state").dataset.state = store.state));

  byId("history").onclick = ({ target: { dataset } }) => {
    if (!dataset.restore) return;
    undo.change([{ id: dataset.segment, ...JSON.parse(dataset.restore), is_deleted: false }]);
    byId("history").hidePopover();
    editor.focus(dataset.segment);
  };

  // An export must have the last word that was typed.
  byId("export").onclick = async (event) => {
    if (!event.target.href) return;
    event.preventDefault();
    byId("export").hidePopover();
    if (await store.save()) location.href = event.target.href;
  };

  byId("editor").addEventListener("click", ({ target }) => {
    if (!target.dataset.resolve) return;
    const { id } = target.closest("[data-id]").dataset;
    store.resolve(id, { keepMine: target.dataset.resolve === "mine" });
    editor.focus(id);
  });

  addEventListener("beforeunload", (event) => store.state !== "saved" && event.preventDefault());
  addEventListener("online", () => store.save());
  document.body.addEventListener("document-changed", ({ detail: { id, version } }) => {
    if (!id || id === Number(documentId)) store.refresh(version);
  });
}

export function firstToShow(store) {
  const segments = store.all();
  return segments.find(({ id }) => `#${id}` === location.hash) ?? segments.find(({ status }) => status === "pending") ?? segments[0];
}

export async function showHistory(store, url, segmentId) {
  await store.save();
  await htmx.ajax("GET", segmentId ? `${url}?segment=${segmentId}` : url, "#history");
  byId("history").showPopover();
  byId("history").focus();
}

export function showStatus(row, { id, status }) {
  Object.assign(row.dataset, { id, status });
  const mark = row.querySelector(".status");
  mark.ariaLabel = mark.title = mark.dataset[status];
}

export function showTrouble(row, trouble) {
  const shown = row.querySelector(".trouble");
  if (shown?.trouble === trouble) return;
  shown?.remove();
  if (!trouble) return;
  const notice = Object.assign(fromTemplate("conflict"), { trouble });
  if (trouble.theirs) {
    notice.querySelector("[data-author]").textContent = trouble.theirs.author;
    notice.querySelector("[data-text]").textContent = trouble.theirs.text;
    notice.querySelector(trouble.theirs.is_deleted ? "[data-changed]" : "[data-deleted]").remove();
  } else {
    notice.textContent = trouble.error;
  }
  row.append(notice);
}
