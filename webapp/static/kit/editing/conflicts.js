// What becomes of the drafts when a person settles a conflict, for their own version or the other.
import { newId } from "./ids.js";

/**
 * The edits that save a draft over what others did. Their splits and merges of its segments are
 * taken back with it, or the words that those moved would be lost or doubled.
 */
export function overriding(draft, { conflicts, reversals }) {
  const edits = new Map(reversals.map((edit) => [edit.id, { ...edit, changesWords: true }]));
  const theirVersions = new Map(conflicts.map(({ id, version }) => [id, version]));
  for (const edit of draft.edits) {
    const fields = { ...edits.get(edit.id)?.fields, is_deleted: false, ...edit.fields };
    edits.set(edit.id, { ...edit, fields, version: theirVersions.get(edit.id) ?? edit.version });
  }
  return [...edits.values()].map((edit) => ({ ...edit, mark: newId() }));
}

/**
 * The edits that go if a draft is given up: its own, and later ones that build on it. Any later draft
 * that moved those words on goes whole. One that did not, such as a renaming, loses only those edits.
 */
export function abandoned(drafts, draft, { conflicts = [] }) {
  const edits = new Set();
  const spoilt = new Set(conflicts.map(({ id }) => id));
  for (const each of drafts.slice(drafts.indexOf(draft))) {
    const built = each.edits.filter(({ id }) => spoilt.has(id));
    const goesWhole = each === draft || built.some(({ changesWords }) => changesWords);
    for (const edit of goesWhole ? each.edits : built) {
      edits.add(edit);
      if (edit.changesWords) spoilt.add(edit.id);
    }
  }
  return edits;
}
