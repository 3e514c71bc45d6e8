"""Typed paraphrases against answers that are not the demo's, and the cost of many answers."""

import csv
import itertools
import statistics
import time

import numpy as np

from dialogue.answers import Answer, read_answers, topic_questions
from dialogue.management import Customisation
from tests.benchmarks import free_calls
from tests.benchmarks.common import Figure
from tests.benchmarks.conversations import HELD_OUT
from tests.benchmarks.understanding import rows
from tests.reference import text_encoder

SHEET = HELD_OUT / "paraphrased-answers.csv"
NO_ANSWER = "none"
_TIMED_TURNS = 100


def measure():
    asked, answers = rows(HELD_OUT / "paraphrases.tsv"), tuple(read_answers(SHEET))
    for name, encoder in (("with the encoder", text_encoder()), ("letters alone", None)):
        customisation = Customisation(answers=answers, encoder=encoder)
        replies = [
            free_calls.start("cinema", customisation, row["language"])[0].read(row["text"]).reply
            for row in asked
        ]
        yield from figures(asked, replies, f"typed, {name}", 0.80 if encoder else None)
    seconds = [_turn_seconds(count) for count in (100, 1000)]
    yield Figure("Processor time for a question, with 100 answers", 1000 * seconds[0], "{:.0f} ms")
    yield Figure(
        "The same with 1,000, against it", seconds[1] / seconds[0], "{:.2f} ×", at_most=1.5
    )


def figures(asked, replies, manner, target):
    """A checked answer is right once the caller says yes, and is never given if they say no."""
    with open(SHEET, encoding="utf-8") as lines:
        sheet = list(csv.DictReader(lines))
    given, checked = (
        [{each["id"] for each in sheet if each[column] in reply.text} for reply in replies]
        for column in ("answer", "question")
    )
    ids = [row["id"] for row in asked]
    answerable = [index for index, each in enumerate(ids) if each != NO_ANSWER]
    at_once = np.mean([ids[index] in given[index] for index in answerable])
    right = np.mean([ids[index] in given[index] | checked[index] for index in answerable])
    wrong = np.mean([bool(found - {wanted}) for wanted, found in zip(ids, given, strict=True)])
    in_vain = np.mean([bool(found - {wanted}) for wanted, found in zip(ids, checked, strict=True)])
    yield Figure(
        f"Paraphrases answered rightly, {manner} ({len(answerable)})", right, at_least=target
    )
    yield Figure("The same without a check first", at_once)
    yield Figure(
        f"A wrong answer given, unanswerable questions included ({len(asked)})",
        wrong,
        at_most=0.07 if target else None,
    )
    yield Figure("A wrong answer checked with the caller", in_vain)


def many_answers(answer_count):
    """Any distinct sentences will do for timing, so the shipped ones serve, and are returned."""
    by_topic = topic_questions("es").values()
    sentences = [each for row in itertools.zip_longest(*by_topic) for each in row if each]
    answers = tuple(
        Answer(question, f"Respuesta {number}.", "es")
        for number, question in enumerate(sentences[:answer_count])
    )
    assert len(answers) == answer_count
    return Customisation(answers=answers, encoder=text_encoder()), sentences


def _turn_seconds(answer_count):
    (customisation, sentences), seconds = many_answers(answer_count), []
    for question in sentences[-_TIMED_TURNS:]:
        conversation, _ = free_calls.start("cinema", customisation)
        began = time.process_time()
        # The encoder remembers recent texts, so each count is asked in other words.
        conversation.read(f"{'Oiga' if answer_count < 1000 else 'Mire'}, {question}")
        seconds.append(time.process_time() - began)
    return statistics.median(seconds)
