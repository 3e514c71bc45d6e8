"""Telling the language of real sentences, understanding people's English, and the other voices."""

import datetime as dt
import json
import re
import zipfile
from decimal import Decimal

import numpy as np

from dialogue.domains import cinema
from recognizer.language import get_language
from recognizer.speech import load_acoustic_model
from recognizer.speech.dictation import WhisperTranscriber, spoken_language
from recognizer.speech.identification import shipped_identifier
from recognizer.speech.identification._identifier import METHODS
from tests.benchmarks.common import Figure, held_out, whisper, word_error_rate
from tests.benchmarks.data import shared
from tests.benchmarks.voice import heard
from tests.reference import converted_whisper
from tts import shipped_voice
from tts.building import own_sentences

_SETS = ("es-sentences-test", "en-sentences", "ca-sentences")
_INTENTS = {"FindMovies": "list_films", "GetTimesForMovie": "showtimes", "BuyMovieTickets": "book"}
# For each of the data's slots: ours, how its prompts ask for it, and what leads us to ask the same.
_SLOTS = {
    "show_date": ("date", r"\b(date|day|when)\b", "tickets for Zorro"),
    "show_time": ("time", r"\btime\b", "tickets for Zorro tomorrow"),
    "number_of_tickets": ("seats", r"how many|number of", "tickets for Zorro tomorrow at 8 pm"),
}
_TODAY = dt.datetime(2019, 3, 1, 8)


def measure():
    yield from identification()
    yield from identification_with_whisper()
    for name, results in written_english("test").items():
        right = np.mean([found == wanted for _, found, wanted in results])
        yield Figure(f"en-cinema-test, {name} ({len(results)} turns)", right, at_least=0.9)
    for language in map(get_language, ("en", "ca")):
        lines = own_sentences(language)[:15]
        said = heard(shipped_voice(language.code), lines)
        error = word_error_rate(lines, said, language)
        yield Figure(f"Whisper base's WER on the {language.code} voice (15 sentences)", error)


def identification():
    rows, identifier = [row for name in _SETS for row in held_out(name)], shipped_identifier()
    codes = np.array([language.code for language in identifier.languages])
    truth, clips = np.array([row.base_language for row in rows]), [row.samples() for row in rows]
    found = np.array([max(s := identifier.identify(clip), key=s.get, default="") for clip in clips])
    name = f"Language of one real sentence, as shipped: {identifier.method} ({len(rows)} clips)"
    yield Figure(name, np.mean(found == truth), at_least=0.85)
    yield from (
        Figure(f"Of those in {code}", np.mean(found[truth == code] == code)) for code in codes
    )
    evidence = [
        {kind: identifier.evidence(kind, sounds) for kind in METHODS["fusion"]}
        for sounds in (load_acoustic_model().score(clip) for clip in clips)
    ]
    for method in METHODS:
        best = [identifier.weighed(method, each).argmax() for each in evidence]
        yield Figure(f"By {method}", np.mean(codes[best] == truth))
    chances = (dict(whisper().detect_language(clip)[2]) for clip in clips)
    found = np.array([max(codes, key=each.get) for each in chances])
    yield Figure("By Whisper base, among the same three", np.mean(found == truth))


def identification_with_whisper():
    """As `identify_language --engine whisper-small` does it, with any language allowed."""
    rows = [row for name in _SETS for row in held_out(name)]
    engine = WhisperTranscriber(converted_whisper("whisper-small"), "whisper-small", "es")
    truth = np.array([row.base_language for row in rows])
    found = np.array([next(iter(spoken_language(row.samples(), engine)), "") for row in rows])
    yield Figure("With Whisper small beside ours", np.mean(found == truth), at_least=0.92)
    for code in ("es", "en", "ca"):
        yield Figure(f"Of those in {code}", np.mean(found[truth == code] == code))


def written_english(split):
    """For each measure, every turn's text, what was found and what was wanted."""
    lines = zipfile.Path(shared("data/text/text.zip"), f"en-cinema-{split}.jsonl").read_text(
        "utf-8"
    )
    turns = list(map(json.loads, lines.splitlines()))
    box_office = cinema.MemoryBoxOffice(_programme(turns))

    def answer(*texts):
        conversation = cinema.start_conversation(box_office, lambda: _TODAY, "en")
        return [conversation.read(text) for text in texts][-1]

    openings = (turn for turn in turns if not turn["prompt"])
    results = {
        "intent": [(t["text"], answer(t["text"]).intent, _INTENTS[t["intent"]]) for t in openings]
    }
    for theirs, (slot, asks, lead) in _SLOTS.items():
        results[slot] = [
            (turn["text"], str(answer(*[lead] * is_asked, turn["text"]).slots.get(slot)), values[0])
            for turn in turns
            for is_asked in [bool(re.search(asks, turn["prompt"].lower()))]
            for act, name, values in turn["acts"]
            if (act, name) == ("INFORM", theirs) and values != ["dontcare"]
        ]
    return results


def _programme(turns):
    named = {
        v for t in turns for _, name, values in t["acts"] for v in values if name == "movie_name"
    }
    starts = [
        (title, _TODAY + dt.timedelta(days=day, hours=hours))
        for title in ["Zorro", *sorted(named)]
        for day in (0, 1, 2)
        for hours in (9, 12)
    ]
    return [
        cinema.Showing(number, cinema.Film(title, "drama"), "Avenida", "1", at, Decimal(8), 50)
        for number, (title, at) in enumerate(starts)
    ]
