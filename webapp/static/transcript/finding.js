// Find and replace. Replacing every match is one operation, so one undo takes it back.
import { byId } from "../kit/dom.js";
import { tidy } from "../kit/editing/words.js";

const MOST_HIGHLIGHTED = 500;
const LETTER = "[\\p{L}\\p{N}\\p{M}]";

/** Returns the pattern of what was typed, in which no character is special, or null if nothing was. */
function patternOf({ sought, whole, cased }) {
  const literal = tidy(sought.value)
    .replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&")
    .replaceAll(" ", "\\s+");
  // A mark at either end of what is sought, as in "¿qué", is a word's edge in itself.
  const edge = `(?:(?<!${LETTER})|(?!${LETTER}))`;
  return literal
    ? new RegExp(whole.checked ? edge + literal + edge : literal, cased.checked ? "gu" : "giu")
    : null;
}

/** Returns the range of some characters in an element, however its text is divided among nodes. */
function rangeIn(element, from, to) {
  const range = new Range();
  const nodes = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  let passed = 0;
  for (let node = nodes.nextNode(); node; node = nodes.nextNode()) {
    if (passed <= from && from < passed + node.length) range.setStart(node, from - passed);
    if (passed < to && to <= passed + node.length) range.setEnd(node, to - passed);
    passed += node.length;
  }
  return range;
}

/** Joins the form to the editor, and returns its command. */
export function bindFinding(editor) {
  const { store, rows, undo } = editor;
  const form = byId("finder");
  const fields = form.elements;
  /** Each is `{id, from, to}`, in the order of the text. */
  let matches = [];
  let current = 0;

  function search() {
    const pattern = !form.hidden && patternOf(fields);
    const matchesIn = ({ id }) =>
      [...rows.box(id).value.matchAll(pattern)].map(({ 0: text, index }) => ({
        id,
        from: index,
        to: index + text.length,
      }));
    matches = pattern
      ? store
          .all()
          .filter(({ is_deleted }) => !is_deleted)
          .flatMap(matchesIn)
      : [];
    if (current >= matches.length) current = 0;
    fields.count.value = pattern ? `${matches.length && current + 1}/${matches.length}` : "";
    fields.one.ariaDisabled = fields.all.ariaDisabled = !matches.length;
    const first = Math.max(current - MOST_HIGHLIGHTED / 2, 0);
    highlight("found", matches.slice(first, first + MOST_HIGHLIGHTED));
    highlight("current", matches.slice(current, current + 1));
  }

  function highlight(name, shown) {
    CSS.highlights?.set(
      name,
      new Highlight(
        ...shown.map(({ id, from, to }) => rangeIn(rows.row(id).querySelector(".words"), from, to)),
      ),
    );
  }

  function goTo(index) {
    current = matches.length && (index + matches.length) % matches.length;
    search();
    if (!matches.length) return;
    editor.activate(matches[current].id);
    rows.row(matches[current].id).scrollIntoView({ block: "nearest" });
  }

  /** A segment that nobody has listened to stays to be corrected, and an approved one needs approving again. */
  function replace(chosen) {
    const texts = new Map();
    for (const { id, from, to } of chosen.toReversed()) {
      const text = texts.get(id) ?? rows.box(id).value;
      texts.set(id, text.slice(0, from) + fields.replacement.value + text.slice(to));
    }
    const changed = [...texts].filter(([id, text]) => tidy(text) !== tidy(store.get(id).text));
    undo.change(
      changed.map(([id, text]) => ({
        id,
        text,
        ...(store.get(id).status === "approved" && { status: "corrected" }),
      })),
    );
  }

  function replaceCurrent() {
    if (!matches.length) return;
    // The replacement may itself match, so the next one is counted from the end.
    const following = matches.length - current - 1;
    replace([matches[current]]);
    goTo(matches.length - following);
  }

  function close() {
    const match = matches[current];
    form.hidden = true;
    search();
    editor.focus(match?.id ?? editor.activeId, match?.from, match?.to);
  }

  form.oninput = ({ target }) => target !== fields.replacement && goTo(0);
  form.onsubmit = (event) => {
    event.preventDefault();
    goTo(current + 1);
  };
  form.onkeydown = (event) => {
    const isEnter = event.key === "Enter" && !event.isComposing;
    if (event.key === "Escape") close();
    else if (isEnter && event.shiftKey) goTo(current - 1);
    else if (isEnter && event.target === fields.replacement) replaceCurrent();
    else return;
    event.preventDefault();
    event.stopPropagation();
  };
  fields.one.onclick = replaceCurrent;
  fields.all.onclick = () => replace(matches);
  fields.close.onclick = close;
  store.addEventListener("change", () => form.hidden || search());

  return {
    find() {
      const { box } = editor;
      if (box && box === document.activeElement)
        fields.sought.value =
          box.value.slice(box.selectionStart, box.selectionEnd) || fields.sought.value;
      form.hidden = false;
      fields.sought.focus();
      fields.sought.select();
      search();
    },
  };
}
