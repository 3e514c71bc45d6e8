"""The checks around any transcriber, tried on engines that go wrong in known ways."""

import json
from dataclasses import replace

import numpy as np
import pytest

from recognizer.language import get_language
from recognizer.speech import TRANSCRIBERS, Ability, Hints, Transcript, Word
from recognizer.speech.checking import checked, heard_turn
from recognizer.speech.dictation import WhisperTranscriber, recognised_again, transcribed
from recognizer.speech.dictation._prepared import in_stretches
from recognizer.speech.dictation._whisper_model import load_whisper
from recognizer.speech.testing import check_transcriber
from tests.caller import silence, speech
from tests.media import SENTENCES, talk, whisper_base

GREETING, VISIT, THANKS = SENTENCES
SURNAMES = [a + b for a in ("Etxe", "Goiko", "Urru", "Aizpu", "Ibarr") for b in ("barria", "tikoa")]
NAMES = [f"{first} {last}" for last in SURNAMES for first in "Iker Maite Unai Nerea Ane".split()]


class Scripted:
    """Gives its answers in turn, and then nothing. Its times are all wrong."""

    version = "scripted"

    def __init__(self, *answers, confidence=1.0, packs=True):
        self.abilities = frozenset({Ability.WINDOWS} if packs else ())
        self._answers, self._confidence = iter(answers), confidence
        self.clips, self.hints = [], []

    def transcribe(self, clips, hints):
        for clip in clips:
            self.clips.append(clip)
            self.hints.append(hints)
            tokens = next(self._answers, "").split()
            yield Transcript(tuple(Word(token, 0, 0, self._confidence) for token in tokens))


def heard(engine, sentences=SENTENCES, language="es", **hints):
    clips = [np.concatenate([silence(0.3), speech(each), silence(0.3)]) for each in sentences]
    return list(checked(engine, language).transcribe(clips, Hints(**hints)))


def texts(transcripts):
    return [each.text for each in transcripts]


def test_clips_share_one_pass_and_words_get_the_times_that_our_own_engine_finds():
    engine = Scripted(" ".join(SENTENCES))
    found = heard(engine)
    assert (texts(found), len(engine.hints)) == (SENTENCES, 1)
    assert not any(each.unread for each in found)
    ours = heard(TRANSCRIBERS.open("builtin", "es"))[2].words
    assert [w.start_seconds for w in found[2].words[:2]] == pytest.approx(
        [w.start_seconds for w in ours[:2]], abs=0.1
    )


@pytest.mark.parametrize(("usual", "odd"), [(1, 1 / 50), (1 / 50, 1)])
def test_a_faint_and_a_loud_turn_in_one_clip_reach_the_engine_alike(usual, odd):
    turns = [speech(VISIT) * usual, silence(0.2), speech(THANKS) * odd, speech(GREETING) * usual]
    list(checked(engine := Scripted(), "es").transcribe([np.concatenate(turns)], Hints()))
    first, _, second, _ = np.split(engine.clips[0], np.cumsum(list(map(len, turns[:-1]))))
    assert 1 / 8 < second.std() / first.std() < 8


def test_a_turn_that_is_passed_over_is_heard_again():
    assert texts(heard(Scripted(f"{GREETING} {THANKS}", VISIT))) == SENTENCES


def test_half_a_turn_that_is_passed_over_is_heard_alone_and_no_word_is_doubled():
    engine = Scripted(GREETING, f"todos. {VISIT}", packs=False)
    assert texts(heard(engine, [f"{GREETING} {VISIT}"])) == [f"{GREETING} {VISIT}"]


def test_what_stays_unread_is_a_passage_without_words():
    samples, starts = talk()

    def passages(**options):
        engine = Scripted(f"{GREETING} {THANKS}")
        return list(transcribed(samples, lambda _: engine, "es", **options))

    found = passages(with_unread=True)
    assert [bool(each.words) for each in found] == [True, False, True]
    assert [each.start for each in found] == pytest.approx(starts, abs=0.4)
    assert passages() == found[::2]


@pytest.mark.parametrize(
    "invention",
    ["¡Suscríbete al canal!", "Subtítulos realizados por la comunidad.", "por la tarde. " * 40],
    ids=["plea", "credits", "loop"],
)
def test_invented_text_is_left_out(invention):
    assert texts(heard(Scripted(f"{' '.join(SENTENCES)} {invention}"))) == SENTENCES


def test_a_loop_in_the_place_of_speech_is_heard_again():
    engine = Scripted(GREETING + " a todos." * 50, f"{VISIT} {THANKS}")
    assert texts(heard(engine)) == SENTENCES


def test_what_is_really_repeated_stays():
    said = "Gracias, gracias, gracias, gracias."
    assert texts(heard(Scripted(said), [said])) == [said]


def test_text_on_silence_is_left_out_and_nothing_is_unread():
    clips = [silence(2), silence(0)]
    engine = checked(Scripted("Gracias.", "Gracias.", packs=False), "es")
    assert list(engine.transcribe(clips, Hints())) == [Transcript(), Transcript()]


def test_a_wrong_word_is_doubted_and_the_right_one_offered_though_the_engine_is_sure():
    (found,) = heard(Scripted("Muchas grecias por la tarde."), [THANKS])
    least = min(found.words, key=lambda word: word.confidence)
    assert (least.text, least.alternatives[0], least.is_doubtful) == ("grecias", "gracias", True)
    assert not found.words[0].is_doubtful
    assert Word.from_json(json.loads(json.dumps(least.as_json()))) == least


def test_a_misspelling_that_the_engine_doubts_is_mended():
    (found,) = heard(Scripted("Muchas grasias por la tarde.", confidence=0.5), [THANKS])
    assert (found.text, found.words[1].alternatives[0]) == (THANKS, "grasias")


@pytest.mark.parametrize("kind", ["vocabulary", "learned_words"])
@pytest.mark.parametrize("written", ["Suluaga.", "su loaga."])
def test_a_term_is_written_where_it_is_said_however_long_the_list(kind, written):
    engine = Scripted(f"{GREETING} Mañana vamos a casa de {written} {THANKS}")
    assert texts(heard(engine, **{kind: [*NAMES, "Tardel", "Zuloaga"]})) == SENTENCES


def test_the_names_that_seem_to_be_said_come_first_in_a_long_vocabulary():
    heard(engine := Scripted(" ".join(SENTENCES)), vocabulary=[*NAMES, "Zuloaga"])
    assert engine.hints[0].vocabulary[0] == "Zuloaga"


@pytest.mark.parametrize(
    ("language", "written"), [("es", "Muchas спасибо por la tarde."), ("ru", "Большое вам спасибо")]
)
def test_words_that_we_cannot_say_share_the_speech(language, written):
    (found,) = heard(Scripted(written), [THANKS], language)
    times = [time for word in found.words for time in (word.start_seconds, word.end_seconds)]
    assert (found.text, found.unread, times) == (written, (), sorted(times))
    assert all(word.end_seconds - word.start_seconds > 0.05 for word in found.words)
    assert times[0] > 0.2


def test_a_clip_that_is_longer_than_a_window_is_cut_at_a_pause():
    samples, starts = talk([GREETING, THANKS], pause_seconds=14)
    engine = checked(Scripted(GREETING, THANKS), "es")
    (found,) = engine.transcribe([samples], Hints())
    assert found.text == f"{GREETING} {THANKS}"
    assert found.words[4].start_seconds == pytest.approx(starts[1], abs=0.3)


def test_a_checked_engine_keeps_the_contract_and_the_abilities_of_the_one_inside():
    class Plain:
        version, abilities = "plain", frozenset({Ability.GRAMMARS})

        def __getattr__(self, name):
            return getattr(TRANSCRIBERS.open("builtin", "es"), name)

    engine = checked(Plain(), "es")
    check_transcriber(engine, speech(THANKS), THANKS, "es")
    assert checked(engine, "es") is engine


def test_recognising_again_keeps_the_words_of_speech_that_it_cannot_read():
    words = [Word("algo", 0.1, 1, 0.2)]
    assert recognised_again(words, 0, speech(THANKS), checked(Scripted(), "es")) == words


def test_audio_is_gathered_into_stretches_that_end_in_pauses():
    sound = np.ones(700 * 16_000, np.float32)
    for second in (280, 570):
        sound[second * 16_000 : second * 16_000 + 6400] = 0
    seconds = [len(each) / 16_000 for each in in_stretches(np.array_split(sound, 999))]
    assert np.cumsum(seconds) == pytest.approx([280.2, 570.2, 700], abs=0.02)


def test_whispers_prompt_holds_whole_terms_and_the_latest_words_and_no_commands():
    model = load_whisper(whisper_base())
    hints = Hints(["x" * 5000, "<|endoftext|>", *NAMES * 9], before="uno " * 900 + "último")
    first, *tokens = model.prompt(hints)
    listed, before = model._text(tokens).split(".")
    assert len(tokens) < 224
    assert max(tokens) < first - 100
    assert set(listed.split(", ")[1:]) <= set(NAMES)
    assert before.endswith("uno último")
    assert model.prompt(replace(hints, vocabulary=(), before=" ")) == []


def test_whisper_hears_a_faint_turn_between_loud_ones_under_any_hints():
    clips = [speech(GREETING), speech(THANKS) / 100, speech(VISIT)]
    whisper = WhisperTranscriber(whisper_base(), "whisper", "es")
    found = texts(whisper.transcribe(clips, Hints([*NAMES, "Zuloaga"], before="Pues sí. " * 400)))
    assert "gracias" in found[1]
    assert "Zuloaga" in found[2]


def test_a_turn_is_heard_once_and_loses_its_loop_and_shows_what_was_passed_over():
    clip = np.concatenate([silence(0.3), speech(f"{GREETING} {VISIT}"), silence(0.3)])
    looping, deaf = Scripted(f"{GREETING} {VISIT} {VISIT} {VISIT}"), Scripted(GREETING)
    whole, half = (heard_turn(engine, clip, get_language("es")) for engine in (looping, deaf))
    assert (whole.text, whole.unread) == (f"{GREETING} {VISIT}", ())
    assert (half.text, len(half.unread), len(deaf.hints)) == (GREETING, 1, 1)


def test_whisper_hears_a_turn_in_the_language_that_it_is_in_and_nothing_in_noise():
    engine, spanish = WhisperTranscriber(whisper_base(), "base", "es"), get_language("es")
    clip = speech("Good morning, is there anywhere to park near the cinema?", language="en")
    turn = heard_turn(engine, clip, spanish, other_languages={"en": -4.0, "ca": -4.0})
    assert (turn.language, "good morning" in turn.text.lower()) == ("en", True)
    hiss = np.random.default_rng(0).normal(0, 0.05, 16_000).astype(np.float32)
    assert heard_turn(engine, hiss, spanish, Hints(NAMES)).words == ()
