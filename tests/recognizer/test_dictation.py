import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from recognizer import InputError
from recognizer.language import get_language
from recognizer.speech import Hints, Word, load_acoustic_model
from recognizer.speech.audio import resample
from recognizer.speech.dictation import (
    ScorerTranscriber,
    Spotter,
    WhisperTranscriber,
    aligned_lines,
    edited_words,
    english_translator,
    phone_scores,
    recognised_again,
    spoken_language,
    transcribed,
    unpacked_scores,
)
from recognizer.speech.dictation._phone_index import packed_scores
from recognizer.speech.dictation._segments import segments
from tests.caller import silence, speech
from tests.media import SENTENCES, talk, whisper_base

SPANISH = get_language("es")
LONG = [
    "La reunión del lunes empieza temprano en la sala grande",
    "Nadie sabe cuándo volverá el director de su largo viaje",
]


def other_voice(text):
    """Lower and slower, as from a longer throat."""
    return resample(speech(text), 16_000, 21_000)


def scores():
    return unpacked_scores(
        packed_scores(phone_scores(talk()[0], load_acoustic_model(), SPANISH)), SPANISH
    )


@pytest.fixture(scope="module", params=["ours", "whisper"])
def engine(request):
    if request.param == "ours":
        return ScorerTranscriber(load_acoustic_model(), SPANISH)
    return WhisperTranscriber(whisper_base(), "whisper", "es")


def test_words_lie_in_their_segments_however_long_the_pauses(engine):
    samples, starts = talk(pause_seconds=11)
    passages = transcribed(samples, lambda _: engine, "es", 100, Hints(["Zuloaga"]))
    found = [passage[:3] for passage in passages]
    assert [start - 100 for start, _, _ in found] == pytest.approx(starts, abs=0.4)
    assert "Zuloaga" in " ".join(word.text for word in found[1][2])
    assert "gracias" in [word.text for word in found[2][2]]
    for start, end, words in found:
        assert all(
            start <= w.start_seconds <= w.end_seconds <= end and 0 <= w.confidence <= 1
            for w in words
        )


def test_silence_and_hiss_give_no_text(engine):
    hiss = np.random.default_rng(0).normal(0, 0.05, 80_000).astype(np.float32)
    assert list(transcribed(np.concatenate([silence(5), hiss]), lambda _: engine, "es")) == []


def test_whisper_translates_each_segment_to_english():
    translator = english_translator(WhisperTranscriber(whisper_base(), "whisper", "es"))
    passages = list(transcribed(talk()[0], lambda _: translator, "es"))
    assert len(passages) == len(SENTENCES)
    assert "thank" in " ".join(word.text for word in passages[2].words).lower()


def test_whisper_tells_the_language_whichever_it_was_made_for():
    whisper = WhisperTranscriber(whisper_base(), "whisper", "en")
    chances = spoken_language(talk()[0], whisper, among=["en", "es"])
    assert list(chances) == ["es", "en"]
    assert sum(chances.values()) == pytest.approx(1)
    assert spoken_language(silence(2), whisper) == {}


def test_an_engine_is_refused_what_it_does_not_declare():
    ours = ScorerTranscriber(load_acoustic_model(), SPANISH)
    with pytest.raises(InputError, match="cannot translate"):
        english_translator(ours)
    with pytest.raises(InputError, match="cannot tell which language"):
        spoken_language(silence(2), ours)


def test_a_change_of_voice_without_a_pause_is_a_cut():
    first = speech(LONG[0])
    (_, cut), _ = segments(np.concatenate([first, other_voice(LONG[1])]))
    assert cut == pytest.approx(len(first), abs=6000)
    assert len(segments(np.concatenate([first, speech(LONG[1])]))) == 1


def test_known_text_is_aligned_around_speech_that_it_lacks():
    runs = aligned_lines([f"— {SENTENCES[0]}", SENTENCES[2]], scores(), SPANISH)
    assert [" ".join(word.text for word in run) for run in runs] == [
        f"— {SENTENCES[0]}",
        SENTENCES[2],
    ]
    assert [run[0].start_seconds for run in runs] == pytest.approx(talk()[1][::2], abs=0.3)


def test_another_text_does_not_align():
    assert aligned_lines(LONG, scores(), SPANISH) == []


def test_a_name_is_spotted_where_it_is_said_and_only_if_it_is():
    (hit,) = Spotter("Zuloaga", SPANISH).hits(scores())
    assert talk()[1][1] + 1 < hit.start_seconds < talk()[1][2] - 1.5
    assert Spotter("Fernández", SPANISH).hits(scores()) == []


OLD = [Word(text, n, n + 1, 0.5) for n, text in enumerate("uno dos tres cuatro".split())]


def test_an_edit_keeps_the_other_words_times():
    words = edited_words(OLD, "uno de os tres cuatro".split(), 0, 4)
    assert [(w.start_seconds, w.is_typed) for w in words] == [
        (0, False),
        (1, True),
        (1.5, True),
        (2, False),
        (3, False),
    ]


@given(st.lists(st.sampled_from("uno dos tres cuatro otra".split()), max_size=8))
def test_any_edit_gives_its_own_words_in_order_of_time(tokens):
    words = edited_words(OLD, tokens, 0, 4)
    times = [time for word in words for time in (word.start_seconds, word.end_seconds)]
    assert [word.text for word in words] == tokens
    assert times == sorted(times)


def test_recognising_again_mends_only_what_nobody_typed():
    engine, samples = ScorerTranscriber(load_acoustic_model(), SPANISH), speech(SENTENCES[2])
    heard = next(engine.transcribe([samples])).words
    wrong = [Word("mal", word.start_seconds, word.end_seconds, 0.1) for word in heard]
    words = edited_words(wrong, [*["mal"] * (len(heard) - 1), "TARDE"], 0, 3)
    again = [word.text for word in recognised_again(words, 1, samples, engine)]
    assert (again[:2], again[-1]) == (["mal", "gracias"], "TARDE")
