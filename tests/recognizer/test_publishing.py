import io
import itertools
import random
from dataclasses import replace

import docx
import pysubs2
import pytest

from recognizer import InputError
from recognizer.speech import Word
from recognizer.speech.exchange import FORMATS, Cue, Script
from recognizer.speech.publishing import (
    FaultKind,
    Subtitle,
    SubtitleLimits,
    cut_subtitles,
    faults_of,
    write_docx,
    write_readable_text,
)

LIMITS = SubtitleLimits()
WORDS = """el la de que y no a Ana casa, pueblo. ¿Vienes? mañana extraordinariamente — ? 25 Sr.
    trabajábamos entonces <b> --> &amp; río… 😀""".split()


def said(text, start=1.0, speaker="", pace=13):
    """A cue that is spoken evenly, at so many characters a second."""
    offsets = itertools.accumulate((len(word) + 1 for word in text.split()), initial=0)
    times = [start + offset / pace for offset in offsets]
    words = [Word(word, *times[n : n + 2], 1) for n, word in enumerate(text.split())]
    return Cue(start, times[-1], text, speaker, words)


def script(*cues, language="es"):
    return Script("charla.wav", max([0, *(cue.end_seconds for cue in cues)]) + 3, language, cues)


def random_talk(chance, paces, pauses, sizes=(1, 2, 5, 12, 40)):
    cues, reached = [], 1.0
    for _ in range(chance.randint(1, 8)):
        text = " ".join(chance.choices(WORDS, k=chance.choice(sizes)))
        cue = said(text, reached, chance.choice(["Ana", "Luis"]), chance.choice(paces))
        cues.append(replace(cue, words=()) if chance.random() < 0.2 else cue)
        reached = max(cue.end_seconds + chance.choice(pauses), cue.start_seconds + 0.001)
    return script(*cues)


def kinds(subtitles, limits=LIMITS, shots=()):
    return [fault.kind for fault in faults_of(subtitles, limits, shots)]


@pytest.mark.parametrize("seed", range(4))
def test_any_talk_keeps_its_words_speakers_and_hard_limits(seed):
    chance = random.Random(seed)
    for _ in range(40):
        talk = random_talk(chance, [1, 8, 15, 25, 1000], [-0.2, 0, 0.3, 1, 5])
        limits = SubtitleLimits(
            line_characters=chance.choice([20, 37, 42]),
            lines=chance.randint(1, 3),
            characters_per_second=chance.choice([12, 17, 21.5]),
            max_seconds=chance.choice([2, 7]),
            gap_seconds=chance.choice([0, 0.08, 0.5]),
            shift_seconds=chance.choice([0, 0.5, 2]),
        )
        shots = [chance.uniform(-1, talk.seconds) for _ in range(chance.choice([0, 5, 50]))]
        subtitles = cut_subtitles(talk, limits, shots)
        assert [(word, each.speaker) for each in subtitles for word in each.text.split()] == [
            (word, cue.speaker) for cue in talk.cues for word in cue.text.split()
        ]
        for each in subtitles:
            assert 0 <= each.start_ms < each.end_ms <= each.start_ms + limits.max_seconds * 1000
            assert len(each.lines) <= limits.lines
            assert max(map(len, each.lines)) <= limits.line_characters
        for first, second in itertools.pairwise(subtitles):
            assert second.start_ms - first.end_ms >= limits.gap_seconds * 1000


def test_unhurried_talk_has_no_fault_and_stays_with_its_speech():
    chance = random.Random(0)
    for _ in range(60):
        talk = random_talk(chance, [8, 12, 15], [1.1, 3])
        talk = replace(talk, cues=[cue for cue in talk.cues if cue.words])
        shots = [chance.uniform(0, talk.seconds) for _ in range(10)]
        subtitles = cut_subtitles(talk, LIMITS, shots)
        assert set(kinds(subtitles, shots=shots)) <= {FaultKind.NEAR_SHOT}
        words = (word for cue in talk.cues for word in cue.words)
        for each in subtitles:
            own = list(itertools.islice(words, len(each.text.split())))
            assert abs(each.start_ms - own[0].start_seconds * 1000) <= 501


@pytest.mark.parametrize(
    ("language", "expected"),
    [
        (
            "es",
            "Cuando llegamos al pueblo de mi abuela,/la casa ya estaba vacía."
            "|Nadie supo decirnos nada/porque el Sr. Zuloaga se había marchado.",
        ),
        ("es", "fuimos a ver la casa de los abuelos/pero no había nadie en el pueblo"),
        ("ca", "Vam anar a veure la casa dels avis/perquè ningú no contestava el telèfon."),
        ("en", "We walked down to the old harbour/and waited for the last boat of the day."),
    ],
)
def test_breaks_follow_the_sense(language, expected):
    text = expected.replace("/", " ").replace("|", " ")
    subtitles = cut_subtitles(script(said(text), language=language), LIMITS)
    assert "|".join("/".join(each.lines) for each in subtitles) == expected


def test_a_subtitle_moves_to_the_shot_changes_beside_it():
    talk = script(said("Buenos días a todos ustedes.", 2.0))
    (free,) = cut_subtitles(talk, LIMITS)
    (snapped,) = cut_subtitles(talk, LIMITS, [1.8, 4.5])
    assert (free.start_ms, free.end_ms) == (2000, 4631)
    assert (snapped.start_ms, snapped.end_ms) == (1800, 4420)
    assert kinds([free], shots=[1.8, 4.5]) == [FaultKind.NEAR_SHOT]
    assert kinds([snapped], shots=[1.8, 4.5]) == []


def test_a_subtitle_that_has_no_time_to_end_on_a_shot_change_ends_well_after_it():
    talk = script(said("Buenos días a todos ustedes.", 2.0, pace=25))
    (subtitle,) = cut_subtitles(talk, LIMITS, [2.0, 3.6])
    assert (subtitle.start_ms, subtitle.end_ms) == (2000, 3820)
    assert kinds([subtitle], shots=[2.0, 3.6]) == []


def test_shot_changes_take_no_time_to_read_from_anyone():
    chance = random.Random(0)
    for _ in range(40):
        # Turns of one word cannot be cut otherwise to suit the shots.
        talk = script(*(said("Bueno.", 1 + n + chance.random() / 2, str(n)) for n in range(6)))
        assert kinds(cut_subtitles(talk, LIMITS)) == []
        shots = [chance.uniform(0, talk.seconds) for _ in range(10)]
        assert kinds(cut_subtitles(talk, LIMITS, shots)) == []


def test_a_quick_answer_borrows_time_from_its_neighbours():
    talk = script(
        said("¿Vienes mañana al pueblo?", 1, "Ana"),
        said("Sí.", 3, "Luis"),
        said("Pues te espero allí.", 3.4, "Ana"),
    )
    assert kinds(cut_subtitles(talk, LIMITS)) == []
    in_step = replace(LIMITS, shift_seconds=0)
    assert kinds(cut_subtitles(talk, in_step)) == [FaultKind.SHORT]


def test_what_cannot_be_mended_is_kept_and_named():
    address = "https://example.org/" + "a" * 30
    interrupted = said("Yo creo que deberíamos esperar un poco más.", 20, "Ana")
    talk = script(said(address), interrupted, said("Claro.", 21, "Luis"))
    faults = faults_of(cut_subtitles(talk, LIMITS), LIMITS)
    assert [(f.subtitle.text, f.subtitle.source, f.kind, f.amount) for f in faults] == [
        (address, 0, FaultKind.LONG_LINE, 50),
        ("Claro.", 2, FaultKind.OVERLAP, 1),
    ]


def test_the_checker_names_each_fault():
    subtitles = [
        Subtitle(0, 7001, ["a", "b", "c"]),
        Subtitle(7080, 8079, ["a" * 17]),
        Subtitle(8159, 9159, ["a" * 17]),
    ]
    assert [(fault.kind.value, fault.amount) for fault in faults_of(subtitles, LIMITS)] == [
        ("many_lines", 3),
        ("long", 7.001),
        ("fast", pytest.approx(17.017, abs=0.001)),
        ("short", 0.999),
        ("close", 0.079),
    ]


@pytest.mark.parametrize("name", ["srt", "vtt"])
def test_another_reader_finds_the_same_lines_and_times(name):
    talk = script(said("Cuando llegamos al pueblo de mi abuela, la casa ya estaba vacía."))
    (subtitle,) = cut_subtitles(talk, LIMITS)
    written = FORMATS[name].write(replace(talk, cues=[subtitle.as_cue()]))
    (read,) = pysubs2.SSAFile.from_string(written)
    assert (read.start, read.end) == (subtitle.start_ms, subtitle.end_ms)
    assert tuple(read.plaintext.split("\n")) == subtitle.lines


def test_limits_are_read_as_people_type_them():
    typed = {"lines": " 1", "max_seconds": "5,5", "gap_seconds": "", "format": "srt"}
    assert SubtitleLimits.from_texts(typed) == SubtitleLimits(lines=1, max_seconds=5.5)


@pytest.mark.parametrize(
    ("typed", "message"),
    [
        ({"lines": "1.5"}, "lines must be a whole number"),
        ({"lines": "0"}, "lines must be from 1 to 3"),
        ({"max_seconds": "nan"}, "max_seconds must be from 1 to 20"),
        ({"gap_seconds": "poco"}, "gap_seconds must be a number"),
        ({"min_seconds": "3", "max_seconds": "2"}, "shortest duration is longer"),
    ],
)
def test_impossible_limits_are_refused(typed, message):
    with pytest.raises(InputError, match=message):
        SubtitleLimits.from_texts(typed)


INTERVIEW = script(
    Cue(1, 2, "Buenos días.", "Ana"),
    Cue(2.5, 4, "Hoy, pues,", "Ana"),
    Cue(8, 9, "hablamos de <b>cine</b> & más.", "Ana"),
    Cue(12, 13, "Empecemos.", "Ana"),
    Cue(3725.9, 3727, "Gracias.\x0b", "Luis"),
    Cue(3728, 3729, "Adiós."),
)
PARAGRAPHS = [
    "[00:00:01] Ana: Buenos días. Hoy, pues, hablamos de <b>cine</b> & más.",
    "[00:00:12] Empecemos.",
    "[01:02:05] Luis: Gracias.",
    "[01:02:08] — Adiós.",
]


def test_a_readable_text_has_speakers_paragraphs_and_optional_times():
    assert write_readable_text(INTERVIEW, with_times=True) == "\n\n".join(PARAGRAPHS) + "\n"
    assert write_readable_text(INTERVIEW) == "\n\n".join(each[11:] for each in PARAGRAPHS) + "\n"
    assert write_readable_text(script()) == ""


def test_a_monologue_without_punctuation_still_has_paragraphs():
    talk = script(*(Cue(n, n + 1, "y luego fuimos a casa") for n in range(100)))
    paragraphs = write_readable_text(talk).split("\n\n")
    assert (len(paragraphs), " ".join(paragraphs).count("casa")) == (3, 100)


def test_a_word_document_has_the_same_paragraphs():
    document = docx.Document(io.BytesIO(write_docx(INTERVIEW, with_times=True)))
    assert [paragraph.text for paragraph in document.paragraphs] == ["charla.wav", *PARAGRAPHS]
    assert document.paragraphs[1].runs[1].style.name == "Strong"
    assert document.styles.element.xpath("//w:lang/@w:val") == ["es"]
