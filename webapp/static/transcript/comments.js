// Comments, each under its segment, or under the nearest one if that is gone.

import { byId, element, fromTemplate } from "../kit/dom.js";
import { Connection } from "../kit/editing/connection.js";
import { newId } from "../kit/editing/ids.js";
import { showRefusal } from "../kit/refusals.js";
import { Attachments, homeOf } from "./attachments.js";

const dates = new Intl.DateTimeFormat(document.documentElement.lang, {
  dateStyle: "medium",
  timeStyle: "short",
});

/** Joins the comments to the editor, and returns their commands. */
export function bindComments(editor, { base, document: documentId }) {
  const { store } = editor;
  const connection = new Connection();
  const [threads, forms] = [new Attachments(editor), new Attachments(editor)];
  /** The forms that are open, by the segment that each is about. */
  const writing = new Map();
  let comments = [];
  let version = -1;
  let shown = "";

  /** Asks the server, which always answers with all the comments. Resolves to the error, if any. */
  function ask(path, body) {
    return connection.inTurn(async () => {
      const answer =
        (await connection.request(`${base}comments/${path}`, body)) ?? connection.failure;
      if (answer.error) return answer.error;
      ({ comments, version } = answer);
      show();
    });
  }

  function lineOf({ id, author, created_at, text, is_resolved }) {
    const line = fromTemplate("comment");
    const [name, time, words, button] = line.children;
    [name.textContent, time.textContent, words.textContent] = [
      author,
      dates.format(new Date(created_at)),
      text,
    ];
    line.classList.toggle("resolved", is_resolved);
    button.textContent = is_resolved ? button.dataset.reopenLabel : button.dataset.resolveLabel;
    button.onclick = async () =>
      showRefusal((await ask("resolve/", { id, is_resolved: !is_resolved })) ?? "");
    return line;
  }

  function show() {
    forms.show(new Map([...writing].map(([id, form]) => [homeOf(store, id), form])));
    const homes = comments.map(({ segment }) => homeOf(store, segment));
    // Drawing them again would take the focus from their buttons.
    const state = JSON.stringify([comments, homes]);
    if (state === shown) return;
    shown = state;
    const byHome = new Map(
      homes.map((home) => [home, element("div", { className: "attachment comments" })]),
    );
    for (const [index, comment] of comments.entries())
      byHome.get(homes[index]).append(lineOf(comment));
    threads.show(byHome);
    byId("editor").classList.toggle(
      "has-comments",
      comments.some(({ is_resolved }) => !is_resolved),
    );
  }

  function newForm(segment) {
    const form = fromTemplate("comment-form");
    const id = newId();
    form.onreset = () => {
      writing.delete(segment);
      show();
      editor.focus(homeOf(store, segment));
    };
    form.onsubmit = async (event) => {
      event.preventDefault();
      // The server must have a new segment before its comment.
      await store.save();
      const error = await ask("add/", { id, segment, text: form.elements.text.value });
      if (error) form.elements.error.value = error;
      else form.reset();
    };
    return form;
  }

  store.addEventListener("change", show);
  document.body.addEventListener("document-changed", ({ detail }) => {
    if (!detail.id || (detail.id === Number(documentId) && detail.version > version)) ask("");
  });
  addEventListener(
    "beforeunload",
    (event) =>
      [...writing.values()].some(({ elements }) => elements.text.value) && event.preventDefault(),
  );
  ask("");

  return {
    comment() {
      const { id } = editor.active ?? {};
      if (!id) return;
      if (!writing.has(id)) writing.set(id, newForm(id));
      show();
      writing.get(id).elements.text.focus();
    },
    nextComment() {
      const open = new Set(
        comments
          .filter(({ is_resolved }) => !is_resolved)
          .map(({ segment }) => homeOf(store, segment)),
      );
      const ids = store.all().map(({ id }) => id);
      const after = ids.indexOf(editor.activeId) + 1;
      const next = [...ids.slice(after), ...ids.slice(0, after)].find((id) => open.has(id));
      if (next) editor.focus(next);
    },
  };
}
