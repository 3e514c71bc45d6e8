"""The Spanish paraphrases of `questions`, spoken in the reserved voices."""

import statistics
import time

from dialogue.answers import read_answers
from dialogue.management import Customisation
from tests.benchmarks import free_calls, questions
from tests.benchmarks.common import CountingEar, Figure, in_a_reserved_voice
from tests.benchmarks.conversations import HELD_OUT
from tests.benchmarks.understanding import rows
from tests.caller import speech
from tests.reference import text_encoder

_TIMED_TURNS = 30


def measure():
    asked = [row for row in rows(HELD_OUT / "paraphrases.tsv") if row["language"] == "es"]
    clips = [in_a_reserved_voice(row["text"], number) for number, row in enumerate(asked)]
    answers = tuple(read_answers(questions.SHEET))
    for name, encoder, ear in (
        ("with the second ear", text_encoder(), CountingEar()),
        ("with the encoder alone", text_encoder(), None),
        ("with no pretrained model", None, None),
    ):
        customisation = Customisation(answers=answers, encoder=encoder)
        replies = [_call(customisation, ear).listen(clip).reply for clip in clips]
        yield from questions.figures(asked, replies, f"spoken, {name}", 0.75 if ear else None)
    few, many = map(_turn_seconds, (100, 1000))
    name = f"A spoken question's work with 1,000 answers, against {1000 * few:.0f} ms with 100"
    yield Figure(name, many / few, "{:.2f} ×", at_most=1.5)


def _call(customisation, ear=None):
    conversation, _ = free_calls.start("cinema", customisation)
    conversation.second_ear = ear
    return conversation


def _turn_seconds(answer_count):
    """With no second ear, whose work is the same for any number of answers."""
    (customisation, sentences), seconds = questions.many_answers(answer_count), []
    for question in sentences[-_TIMED_TURNS:]:
        conversation = _call(customisation)
        # The encoder remembers recent texts, so each count is asked in other words.
        clip = speech(f"{'Oiga' if answer_count < 1000 else 'Mire'}, {question}")
        began = time.process_time()
        conversation.listen(clip)
        seconds.append(time.process_time() - began)
    return statistics.median(seconds)
