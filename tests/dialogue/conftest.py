import datetime as dt

import pytest

from dialogue.domains import cinema
from recognizer.speech import Transcript, Word

MONDAY_MORNING = dt.datetime(2026, 12, 21, 10)


def transcript(text, confidence):
    return Transcript(tuple(Word(word, 0, 1, confidence) for word in text.split()), (), 1.0)


@pytest.fixture
def box_office():
    return cinema.MemoryBoxOffice(cinema.demo_programme(MONDAY_MORNING.date()))


@pytest.fixture
def conversation(box_office):
    return cinema.start_conversation(box_office, lambda: MONDAY_MORNING)


@pytest.fixture
def talk(conversation):
    """Type some turns, and get the last reply."""
    return lambda *turns: [conversation.read(turn) for turn in turns][-1].reply
