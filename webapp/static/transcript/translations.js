// The second tier: a translation under each segment, in the language that is chosen.

import { byId, fromTemplate } from "../kit/dom.js";
import { tidy } from "../kit/editing/words.js";
import { Attachments, homeOf } from "./attachments.js";
import { TranslationStore } from "./translation-store.js";

/** Shows one of a translation's remarks, with a text for each selector, or hides it. */
function remark(row, part, texts) {
  const line = row.querySelector(`[data-part="${part}"]`);
  line.hidden = !texts;
  for (const [selector, text] of Object.entries(texts || {}))
    line.querySelector(selector).textContent = text;
}

function fill(row, translation, segment, orphans = []) {
  const { text, source_text: source, theirs, error } = translation;
  const box = row.querySelector("textarea");
  // The server tidies spaces, which must not move the cursor of someone who has just typed one.
  if (tidy(box.value) !== tidy(text)) box.value = text;
  box.lang = translation.language;
  row.classList.toggle("corrected", translation.is_corrected);
  remark(row, "outdated", source && tidy(source) !== tidy(segment.text) && { q: source });
  remark(row, "orphans", orphans.length && { q: orphans.join(" / ") });
  remark(row, "conflict", theirs && { strong: theirs.corrector, q: theirs.text });
  remark(row, "failure", error && { span: error });
}

/** Joins the translations to the editor, and returns their store. */
export function bindTranslations(editor, { base, document: documentId }) {
  const { store } = editor;
  const translations = new TranslationStore(base, store);
  const attachments = new Attachments(editor);
  const choice = byId("shown-translation");
  let rows = new Map();
  let orphans = new Map();

  function newRow(id, language) {
    const row = fromTemplate("translation-row");
    const box = row.querySelector("textarea");
    box.oninput = () => translations.write(id, language, box.value);
    box.onkeydown = (event) => {
      if (event.key !== "Enter" || event.isComposing) return;
      event.preventDefault();
      rows.get(editor.neighbour(1)?.id)?.querySelector("textarea").focus();
    };
    row.onclick = ({ target: { dataset } }) => {
      if (dataset.act === "confirm") translations.write(id, language, box.value);
      else if (dataset.act)
        translations.resolve(id, language, { keepMine: dataset.act === "mine" });
    };
    return row;
  }

  /** The corrected texts of segments that are gone, by the segment that stands in their place, until that is corrected. */
  function findOrphans(language) {
    const found = new Map();
    for (const { segment, text, version } of translations.corrected(language)) {
      const home = text && homeOf(store, segment);
      if (!home || home === segment) continue;
      const own = translations.get(home, language);
      // What was typed just before a merge is saved after it.
      if (!own.is_corrected || own.version < Math.max(version, store.get(segment).version))
        found.set(home, [...(found.get(home) ?? []), text]);
    }
    return found;
  }

  function show(ids) {
    const language = choice.value;
    const formerHomes = [...orphans.keys()];
    orphans = findOrphans(language);
    for (const id of language ? new Set([...ids, ...formerHomes, ...orphans.keys()]) : []) {
      if (!editor.rows.row(id)) continue;
      if (!rows.has(id)) rows.set(id, newRow(id, language));
      fill(rows.get(id), translations.get(id, language), store.get(id), orphans.get(id));
    }
    attachments.show(rows);
  }

  function choose(language) {
    choice.value = byId("exported-translation").value = language;
    rows = new Map();
    show(store.all().map(({ id }) => id));
    if (language) translations.refresh();
  }

  choice.onchange = () => choose(choice.value);
  byId("translate").addEventListener("accepted", ({ currentTarget }) =>
    choose(currentTarget.elements.language.value),
  );
  for (const source of [store, translations])
    source.addEventListener("change", ({ detail: ids }) => show(ids));
  document.body.addEventListener("document-changed", ({ detail: { id, version } }) => {
    if (choice.value && (!id || id === Number(documentId))) translations.refresh(version);
  });
  addEventListener("beforeunload", (event) => translations.hasDrafts && event.preventDefault());
  // A browser may restore the choice on a reload.
  choose(choice.value);
  return translations;
}
