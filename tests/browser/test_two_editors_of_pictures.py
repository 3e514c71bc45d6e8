"""Two people correct one manuscript, or one video, at random. See `two_editors.py`."""

import itertools
import json

from recognizer.handwriting.exchange import read_sheets
from tests.browser.conftest import meanwhile
from tests.browser.exports import exported, shot_rows
from tests.browser.two_editors import each_seed, followed_word, open_two, play
from tests.pages import line_shape
from webapp.corpora.history import changing
from webapp.manuscripts.text_lines import new_text_line
from webapp.manuscripts.words import as_typed

MANUSCRIPT_ACTIONS = """(() => {
  const on = (action) => (turn) => {
    turn.editor.focus(turn.segment.id, Math.floor(turn.random() * turn.segment.text.length));
    return action(turn);
  };
  const type = (replacedCount) => on(({ editor, segment, word, random }) => {
    const words = segment.text.split(" ");
    words.splice(Math.floor(random() * words.length), replacedCount, word);
    editor.box.value = words.join(" ").trim();
    editor.box.dispatchEvent(new Event("input", { bubbles: true }));
  });
  return {
    insert: type(0),
    overtype: type(1),
    split: on(({ editor, segment, random }) => {
      const gaps = [...segment.text.matchAll(/ /g)];
      editor.focus(segment.id, gaps[Math.floor(random() * gaps.length)]?.index ?? 0);
      editor.split();
    }),
    draw: on(({ editor }) => editor.addBelow()),
    reorder: on(({ editor, random }) => editor.reorder(random() < 0.5 ? -1 : 1)),
    // It may well overhang the page, which the server must then put right.
    move: on(({ editor, segment: { labels }, random }) => {
      const down = Math.round(random() * 800 - 400);
      const moved = (points) => points.map(([x, y]) => [x, y + down]);
      return editor.reshape({ polygon: moved(labels.polygon), baseline: moved(labels.baseline) });
    }),
    remove: on(({ editor }) => editor.lines.length > 3 && editor.remove()),
    approve: on(({ editor }) => editor.setStatus([editor.active], "approved")),
  };
})()"""

VIDEO_ACTIONS = """(() => {
  // Few frames, so that two people often choose the same one.
  const at = (action) => (turn) => {
    turn.editor.focus(turn.segment.id);
    turn.editor.goTo(10 * Math.floor(turn.random() * 18));
    action(turn);
  };
  const addTo = (editor, { id, text }, word) => editor.retitle(id, `${text} ${word}`.trim());
  return {
    title: ({ editor, segment, word }) => addTo(editor, segment, word),
    retitle: ({ editor, segment, word }) => editor.retitle(segment.id, word),
    titleFirst: ({ editor, word }) => addTo(editor, editor.opening, word),
    cut: at(({ editor }) => editor.add()),
    moveStart: at(({ editor }) => editor.active && editor.setEdge("start")),
    moveEnd: at(({ editor }) => editor.active && editor.setEdge("end")),
    remove: at(({ editor }) => editor.active && editor.changes.length > 2 && editor.remove()),
    approve: ({ editor, segment }) => editor.undo.change([{ id: segment.id, status: "approved" }]),
  };
})()"""


def fill_with_followed_words(manuscript):
    page = manuscript.pages.get()
    with changing(manuscript) as change:
        change.discard(manuscript.segments.all())
        for row in range(4):
            fields = as_typed(" ".join(followed_word(10 * row + n) for n in range(5)))
            line = new_text_line(page, row, line_shape(row), **fields)
            # With no room between them, every new place needs a rank.
            line.start, line.end = 1001 + row / 1000, 1002 + row / 1000
            change.add([line])


@each_seed
def test_a_manuscript_keeps_its_words_in_one_order(
    site, open_page, annotator, reviewer, manuscript, seed
):
    meanwhile(fill_with_followed_words, manuscript)
    pages = open_two(open_page, manuscript, annotator, reviewer)

    play(pages, manuscript, MANUSCRIPT_ACTIONS, seed, covering=["split", "draw", "reorder", "move"])

    lines = list(manuscript.pages.get().text_lines())
    texts = [line.text for line in lines]
    assert all(0 <= y <= 540 for line in lines for _x, y in line.labels["polygon"])
    for page in pages:
        assert page.locator("#lines .line").all_text_contents() == [text or "…" for text in texts]
    assert exported(pages[0], manuscript, "txt").decode().splitlines() == texts
    for format_name in ("page", "alto"):
        (sheet,) = read_sheets(exported(pages[0], manuscript, format_name), "carta.xml")
        found = [(line.text, line.review.status) for line in sheet.lines]
        assert found == [(line.text, line.status) for line in lines]


@each_seed
def test_a_video_keeps_its_titles_and_its_changes_apart(
    site, open_page, annotator, reviewer, video, seed
):
    pages = open_two(open_page, video, annotator, reviewer)

    play(pages, video, VIDEO_ACTIONS, seed, covering=["cut", "moveStart", "titleFirst"])

    rows = shot_rows(pages[0], video)
    for page in pages:
        titles = page.locator(".shot input").evaluate_all("all => all.map(each => each.value)")
        assert titles == [row["title"] for row in rows]
    changes = json.loads(exported(pages[0], video, "json"))["boundaries"]
    assert len(changes) == len(rows) - 1
    assert all(a["end_frame"] < b["start_frame"] for a, b in itertools.pairwise(changes))
