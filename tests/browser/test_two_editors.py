"""Two people correct one transcript at random. See `two_editors.py`."""

from recognizer.speech.dictation import edited_words
from recognizer.speech.exchange import FORMATS, read_transcript
from tests.browser.conftest import meanwhile
from tests.browser.two_editors import each_seed, followed_word, open_two, play, words_in
from webapp.corpora.history import changing
from webapp.transcripts.jobs.transcription import new_segment

ACTIONS = """(() => {
  const type = ({ editor, segment, word, random }, replacedCount) => {
    const words = segment.text.split(" ");
    words.splice(Math.floor(random() * words.length), replacedCount, word);
    editor.focus(segment.id);
    editor.box.value = words.join(" ").trim();
    editor.box.dispatchEvent(new Event("input", { bubbles: true }));
  };
  const press = (command) => ({ editor, segment, random }) => {
    editor.focus(segment.id, Math.floor(random() * segment.text.length));
    document.querySelector(`button[data-command="${command}"]`).click();
  };
  return {
    insert: (turn) => type(turn, 0),
    overtype: (turn) => type(turn, 1),
    split: press("split"),
    splitAgain: press("split"),
    merge: press("merge"),
    mergeBack({ editor, segment }) {
      editor.focus(segment.id);
      editor.merge(editor.neighbour(-1), editor.active);
    },
    remove: (turn) => turn.editor.store.all().length > 3 && press("remove")(turn),
    approve: ({ editor, segment }) => editor.undo.change([{ id: segment.id, status: "approved" }]),
    rename: ({ editor, segment, random }) =>
      editor.renameSpeaker(segment.speaker, `Voz ${Math.floor(random() * 1000)}`),
    move({ editor, segment: { id, start, end }, random }) {
      const shift = Math.max(random() * 2 - 1, -start);
      editor.undo.change([{ id, start: start + shift, end: end + shift }]);
    },
  };
})()"""


def fill_with_followed_words(recording):
    with changing(recording) as change:
        change.discard(recording.segments.all())
        for start in range(0, 12, 3):
            tokens = [followed_word(10 * start + n) for n in range(5)]
            words = edited_words([], tokens, start, start + 2.5)
            change.add([new_segment(start, start + 2.5, words, speaker="Ana")])


@each_seed
def test_no_word_is_lost_or_doubled_unseen(site, open_page, annotator, reviewer, recording, seed):
    meanwhile(fill_with_followed_words, recording)
    pages = open_two(open_page, recording, annotator, reviewer)

    play(pages, recording, ACTIONS, seed, covering=["split", "merge", "move"])

    segments = list(recording.segments.standing())
    texts = [segment.text for segment in segments]
    assert [" ".join(word["word"] for word in segment.words) for segment in segments] == texts
    for page in pages:
        boxes = page.locator(".segment textarea")
        assert boxes.evaluate_all("boxes => boxes.map(box => box.value)") == texts
    for name, chosen in FORMATS.items():
        exported = annotator.get(f"{recording.get_absolute_url()}export/{name}/").content
        layers = read_transcript(exported, f"charla{chosen.suffix}")
        read = [text for each in layers for text in [*each.lines, *(c.text for c in each.cues)]]
        found, stored = words_in(" ".join(read)), words_in(" ".join(texts))
        # A format with tiers groups the segments by speaker.
        assert (found == stored) if len(layers) == 1 else (sorted(found) == sorted(stored)), name
