import io
import zipfile

import pympi
import pysubs2
import pytest
from hypothesis import given
from hypothesis import strategies as st
from praatio import textgrid

from recognizer import InputError
from recognizer.files import Archive, plain_line
from recognizer.speech import Word, read_audio
from recognizer.speech.exchange import (
    CORPUS_LAYOUTS,
    FORMATS,
    CorpusEntry,
    Cue,
    Script,
    read_corpus_entries,
    read_transcript,
    write_corpus,
)
from recognizer.speech.exchange._formats import FORMATS_BY_SUFFIX
from tests.caller import silence
from tests.shared import shared_data

CUES = [Cue(0.5, 2.25, '¿Dijo "año"?', "Inés"), Cue(2, 3661.001, "Sí & no", "Pau")]
TIMED = ["srt", "vtt", "textgrid", "eaf", "lab", "json"]
AWKWARD = st.lists(
    st.sampled_from(
        [
            '"',
            "<b>",
            "-->",
            "{\\an8}",
            "\\101",
            "&amp;",
            "\\N",
            "ñ",
            " ",
            "1",
            "-2.5",
            "!",
            "NOTE",
            "[",
            "///",
            "xmin = 3",
            "00:01",
        ]
    ),
    min_size=1,
)


def written(name, cues=CUES):
    return FORMATS[name].write(Script("a.wav", 4000, "es", cues))


def cues_in(content, name):
    layers = read_transcript(content if isinstance(content, bytes) else content.encode(), name)
    return [(c.start_seconds, c.end_seconds, c.text) for layer in layers for c in layer.cues]


@pytest.mark.parametrize("name", TIMED)
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_transcript_survives_however_it_is_saved(name, encoding):
    content = written(name).replace("\n", "\r\n").encode(encoding)
    assert cues_in(content, f"a.{name}") == [(c.start_seconds, c.end_seconds, c.text) for c in CUES]


@pytest.mark.parametrize("name", TIMED)
@given(AWKWARD.map("".join).map(plain_line).filter(bool))
def test_text_stays_text(name, text):
    assert cues_in(written(name, [Cue(1, 2, text), Cue(3, 4, text)]), f"a.{name}") == [
        (1, 2, text),
        (3, 4, text),
    ]


@pytest.mark.parametrize("name", ["vtt", "textgrid", "eaf", "json"])
def test_speakers_survive_and_content_outweighs_the_name(name):
    layers = read_transcript(written(name).encode(), "mislabelled.txt")
    assert [cue.speaker for layer in layers for cue in layer.cues] == ["Inés", "Pau"]


def test_our_json_keeps_each_words_marks():
    words = [Word("sí", 1, 2, 0.9, ("si",), is_doubtful=True), Word("ya", 2, 3, 1, is_typed=True)]
    (layer,) = read_transcript(written("json", [Cue(1, 3, "sí ya", words=words)]).encode(), "a")
    assert layer.cues[0].words == words


def test_other_programs_read_our_exports(tmp_path):
    for name in ("srt", "textgrid", "eaf"):
        (tmp_path / name).write_text(written(name, [*CUES, Cue(3, 5, "encima", "Pau")]))
    assert [(e.start, e.plaintext) for e in pysubs2.load(tmp_path / "srt")][:2] == [
        (500, CUES[0].text),
        (2000, CUES[1].text),
    ]
    grid = textgrid.openTextgrid(tmp_path / "textgrid", includeEmptyIntervals=False)
    assert grid.tierNames == ("Inés", "Pau", "Pau (2)")
    assert tuple(grid.getTier("Inés").entries[0]) == (0.5, 2.25, CUES[0].text)
    assert pympi.Elan.Eaf(tmp_path / "eaf").get_annotation_data_for_tier("Pau") == [
        (2000, 3661001, "Sí & no")
    ]


def test_webvtt_notes_identifiers_and_tags_are_not_text():
    text = "WEBVTT\n\nNOTE a\n\nfirst\n00:01.000 --> 00:02.000 align:start\n"
    text += "<v Ana>Uno <00:01.500><c.x>dos</c>\n\nNOTE b\n"
    assert cues_in(text, "a.vtt") == [(1, 2, "Uno dos")]


def subtitles(*bodies, suffix="vtt"):
    """Cues that follow one another at once. A body in a list is shown for only 10 ms."""
    blocks, start = ["WEBVTT"] * (suffix == "vtt"), 0
    for body in bodies:
        end = start + (0.01 if isinstance(body, list) else 2)
        blocks.append(f"00:00:{start:06.3f} --> 00:00:{end:06.3f}\n{''.join(body)}")
        start = end
    return "\n\n".join(blocks), f"a.{suffix}"


@pytest.mark.parametrize("suffix", ["srt", "vtt"])
@pytest.mark.parametrize(
    ("bodies", "said"),
    [
        (
            [" \nel<00:00:01.000><c> tren</c>", ["el tren\n "], "el tren\nya sale", ["ya sale"]],
            [(0, 2, "el tren"), (2.01, 4.01, "ya sale")],
        ),
        (["\nno", ["no"], "no\nno", ["no"]], [(0, 2, "no"), (2.01, 4.01, "no")]),
        (
            ["a", "a\nb", "a\nb\nc", "b\nc\nd"],
            [(0, 2, "a"), (2, 4, "b"), (4, 6, "c"), (6, 8, "d")],
        ),
        (
            ["el", "el tren", "el tren\nya", "el tren\nya sale"],
            [(0, 4, "el tren"), (4, 8, "ya sale")],
        ),
        (["<u>el</u> tren", "el <u>tren</u>", "<u>ya</u>"], [(0, 4, "el tren"), (4, 6, "ya")]),
    ],
    ids=["YouTube", "said twice", "three lines", "growing", "highlighted"],
)
def test_rolling_captions_say_each_line_once(bodies, said, suffix):
    assert cues_in(*subtitles(*bodies, suffix=suffix)) == said


@pytest.mark.parametrize(
    "bodies",
    [["No.", "No.", "No."], ["Yo", "Yo no fui"], ["a\nb", "b\nc", "d", "e", "f"]],
)
def test_ordinary_subtitles_keep_their_repetitions(bodies):
    texts = [text for _, _, text in cues_in(*subtitles(*bodies))]
    assert texts == [body.replace("\n", " ") for body in bodies]


@pytest.mark.parametrize("between", ["</v>\n", " ", "\n"])
def test_each_voice_of_a_cue_keeps_its_words(between):
    text, name = subtitles(f"<v Inés>¿Y\ntú?{between}<v.loud Pau>También.")
    (layer,) = read_transcript(text.encode(), name)
    assert layer.cues == [Cue(0, 2, "¿Y tú?", "Inés", []), Cue(0, 2, "También.", "Pau", [])]


def test_srt_loses_what_converters_leave_in_it():
    body = r"sal&nbsp;&amp;<BR/>pimienta\Nde\hI&notas &#241; &lt;i&gt; 2 < 3"
    assert cues_in(*subtitles(body, suffix="srt")) == [
        (0, 2, "sal & pimienta de I&notas ñ <i> 2 < 3")
    ]


@pytest.mark.parametrize("name", ["a.txt", "a.lab"])
@pytest.mark.parametrize(
    "times",
    [
        "1.000000\t2.500000\t",
        "1,000000\t2,500000\t",
        "1.000000 2.500000 ",
        "1\t2,5\t",
        "1E+00\t25e-1\t",
    ],
)
def test_audacitys_labels_keep_their_times_and_whole_texts(name, times):
    text = (
        times
        + '"vale" -3.50 o\\101\n\\\t80.0\t900.0\n'
        + "3.000000\t3.000000\t\n4.000000\t4.000000\tsil\n"
    )
    assert cues_in(text, name) == [(1, 2.5, '"vale" -3.50 o\\101'), (4, 4.001, "sil")]


def test_htk_labels_lose_their_scores_but_not_their_prices():
    text = "0\t5000\tson 7.50 euros\n5000\t10000000\tsí -310.25 SÍ"
    assert cues_in(text, "a.lab") == [(0, 0.001, "son 7.50 euros"), (0.001, 1, "sí")]


def test_a_text_that_starts_with_numbers_is_no_label_track():
    assert read_transcript(b"1.000 2.000 y 3.000", "a.txt")[0].lines == ["1.000 2.000 y 3.000"]


def test_elans_offset_is_added():
    text = written("eaf").replace("MIME_TYPE", 'TIME_ORIGIN="1500" MIME_TYPE')
    assert cues_in(text, "a.eaf")[0][:2] == (2, 3.75)


CHRONOLOGICAL = """"Praat chronological TextGrid text file"
0 9   ! Time domain.
2   ! Number of tiers.
"IntervalTier" "Inés" 0 9
"TextTier" "Pau" 0 9
! Inés:
1 0 2 "uno"
2 3 "dos"
1 4 9 "tres"
"""


def test_a_chronological_textgrid_is_sorted_into_its_tiers():
    assert cues_in(CHRONOLOGICAL, "a.txt") == [(0, 2, "uno"), (4, 9, "tres"), (3, 3.001, "dos")]


def test_an_eaf_entity_is_never_resolved(tmp_path):
    (secret := tmp_path / "secret").write_text("hidden")
    doctype = f'?>\n<!DOCTYPE a [<!ENTITY x SYSTEM "{secret.as_uri()}">]>'
    text = written("eaf").replace("?>", doctype, 1).replace("&amp; no", "&x;")
    with pytest.raises(InputError, match="declares XML entities"):
        cues_in(text, "a.eaf")


@pytest.mark.parametrize(
    ("name", "text", "cause"),
    [
        ("a.srt", "", "has no text"),
        ("a.srt", "hola", "has no subtitles"),
        ("a.srt", "1\n00:00:03,000 --> 00:00:02,000\nhola", "line 2: it ends before"),
        ("a.srt", "1\n00:00:01,000 --> 00", "line 2: the times"),
        ("a.TextGrid", written("textgrid")[:400], "cut short"),
        ("a.TextGrid", CHRONOLOGICAL + '3 1 "x"', "line 10: 3 does not belong"),
        ("a.txt", "1.000000\t2.000000\tuno\ndos", "line 2: the times"),
        ("a.txt", "Etiquetas\n1.000000\t2.000000\tuno", "line 1: the times"),
        ("a.txt", "1.000000;2.000000;uno", "line 1: the times"),
        ("a.eaf", written("eaf")[:900], "not well-formed"),
        ("a.mlf", '#!MLF!#\n"a.lab"\nhola', "cut short"),
        ("a.json", '{"segments": [{"start": 1}]}', "start, end and text"),
        ("a.json", '{"segments": [{"start": NaN, "end": 1, "text": "a"}]}', "impossible"),
        ("a.docx", "hola", "not a transcript"),
    ],
)
def test_a_bad_transcript_names_its_fault(name, text, cause):
    with pytest.raises(InputError, match=cause):
        read_transcript(text.encode(), name)


def test_other_tools_transcripts_open():
    paths = [
        p
        for p in shared_data("formats").glob("*/*")
        if p.suffix.lower() in FORMATS_BY_SUFFIX and p.suffix != ".txt"
    ]
    layers = {path.name: read_transcript(path.read_bytes(), path.name) for path in paths}
    assert len(layers) > 45
    assert layers["H.TextGrid"] == layers["H_short_UTF16.TextGrid"]
    assert layers["bom-utf-32-be.srt"] == layers["bom-utf-8.srt"]
    assert layers["words.mlf"][0].lines[0].startswith("DIAL ONE")
    assert layers["p225_001.lab"][0].cues[0].end_seconds == 0.085


def zipped(files):
    with zipfile.ZipFile(content := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in files.items():
            archive.writestr(name, data)
    return content


@pytest.mark.parametrize("layout", CORPUS_LAYOUTS)
def test_a_corpus_survives_each_layout(layout):
    rows = [
        CorpusEntry("a", '=1+1 "sí"', "José Luis", "es", "train"),
        CorpusEntry("b", '"no"', "eva", "es", "test"),
    ]
    write_corpus(
        [(row, silence(1)) for row in rows], CORPUS_LAYOUTS[layout], content := io.BytesIO()
    )
    archive = Archive(content, "corpus.zip")
    found = sorted(read_corpus_entries(archive), key=lambda row: row.path)
    assert [(row.text, row.split) for row in found] == [(row.text, row.split) for row in rows]
    assert found[0].speaker != found[1].speaker
    with archive.open(found[0].path) as clip:
        assert len(read_audio(clip.read())) == 16_000
    assert b"\t=" not in content.getvalue()


def test_a_kaldi_folder_from_another_machine():
    files = {
        "x/data/dev/wav.scp": "r1 /home/eva/x/wav/r1.wav",
        "x/wav/r1.wav": "",
        "x/data/dev/segments": "u1\tr1 0.5 2",
        "x/data/dev/text": "u1 hola",
    }
    assert read_corpus_entries(Archive(zipped(files), "a.zip")) == [
        CorpusEntry("x/wav/r1.wav", "hola", "", "", "dev", (0.5, 2))
    ]


@pytest.mark.parametrize(
    ("files", "cause"),
    [
        ({"a.wav": ""}, "not a corpus"),
        (
            {"manifest.tsv": "path\ttext\n../../etc/hostname\thola"},
            "line 2: the file .* is missing",
        ),
        ({"manifest.tsv": "path\twords\na\tb"}, "lacks the columns text"),
        ({"wav.scp": "r1 sox a.flac -t wav - |"}, "never run"),
        ({"zeros.wav": bytes(70 * 2**20)}, "would expand past"),
    ],
)
def test_a_bad_corpus_names_its_fault(files, cause):
    with pytest.raises(InputError, match=cause):
        read_corpus_entries(Archive(zipped(files), "a.zip"))
