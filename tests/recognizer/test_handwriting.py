from itertools import groupby

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from PIL import Image

from recognizer import InputError
from recognizer.handwriting import (
    LineModel,
    LineScores,
    Pictures,
    Reader,
    hear_command,
    in_grey,
    load_line_model,
)
from recognizer.handwriting._ink import line_ink, zoomed
from recognizer.handwriting._letters import composed, letters
from recognizer.handwriting.training import HandwritingRecipe
from recognizer.handwriting.training._lines import character_error
from tests.caller import silence, speech
from tests.pages import LINES, line_shape, page_picture, picture_file, reading_of, scores_of


def read(picture):
    return Reader(load_line_model(), "es").read_page(in_grey(picture))


def text_of(words):
    return " ".join(word.text for word in words)


@pytest.mark.parametrize("degrees", [0, 7, -12])
def test_a_page_is_levelled_and_read_in_order(degrees):
    page = read(page_picture(degrees=degrees))
    assert page.skew_degrees == pytest.approx(-degrees, abs=0.7)
    assert character_error(zip(LINES, (line.text for line in page.lines), strict=True)) < 0.1


def test_letters_that_were_scaled_too_small_are_read_at_a_better_size():
    model, page = load_line_model(), in_grey(page_picture())
    small = [zoomed(line_ink(line_shape(n).cut_from(page)), 0.5) for n in range(len(LINES))]

    def error(score):
        paths = (score(ink).argmax(axis=1) for ink in small)
        read = ("".join(model.alphabet[n - 1] for n, _ in groupby(path) if n) for path in paths)
        return character_error(zip(map(letters, LINES), read, strict=True))

    closer = error(lambda ink: model.looked_at_closer(ink, model.log_probabilities(ink)))
    assert closer < 0.5 * error(model.log_probabilities)


def test_columns_are_read_one_after_the_other():
    spread = Image.new("L", (2000, 860), 235)
    spread.paste(page_picture(LINES[:2] * 4), (0, 0))
    spread.paste(page_picture(LINES[2:] * 4), (1000, 0))
    sides = [line.shape.baseline[0, 0] > 1000 for line in read(spread).lines]
    assert sides == [False] * 8 + [True] * 8


@pytest.mark.parametrize("size", [(800, 1100), (1, 1), (3000, 2)])
@pytest.mark.parametrize("level", [0, 240])
def test_bare_paper_has_no_lines(size, level):
    grain = np.random.default_rng(0).normal(level, 4, size[::-1])
    assert read(Image.fromarray(np.clip(grain, 0, 255).astype(np.uint8))).lines == []


def _turned_by_exif(page):
    exif = Image.Exif()
    exif[0x0112] = 6
    return picture_file(page.rotate(90, expand=True), "JPEG", exif=exif, quality=95)


def _ink_on_nothing(page):
    clear = Image.new("RGBA", page.size)
    clear.putalpha(page.point(lambda level: 235 - level))
    return picture_file(clear)


@pytest.mark.parametrize(
    "saved",
    [
        _turned_by_exif,
        _ink_on_nothing,
        lambda page: picture_file(page.convert("CMYK"), "JPEG"),
        lambda page: picture_file(page.convert("P"), "WEBP"),
        lambda page: picture_file(Image.fromarray(np.asarray(page, np.uint16) * 257), "TIFF"),
        lambda page: picture_file(page, "PDF", resolution=300),
    ],
)
def test_a_picture_is_the_same_however_it_was_saved(saved):
    page = page_picture()
    opened = Pictures(saved(page), "any").page(0).resize(page.size)
    assert np.corrcoef(in_grey(opened).ravel(), in_grey(page).ravel())[0, 1] > 0.9


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "not a JPEG"),
        (b"%PDF-1.4 and no more", "cannot be read"),
        (picture_file(page_picture(), "JPEG")[:3000], "cannot be read"),
        (picture_file(Image.new("1", (9000, 9000))), "80 million pixels"),
    ],
    ids=["empty", "broken PDF", "cut short", "oversized"],
)
def test_a_bad_picture_is_refused_with_its_cause(content, cause):
    with pytest.raises(InputError, match=f"carta: .*{cause}"):
        Pictures(content, "carta").page(0)


def test_a_word_that_no_language_has_is_read():
    assert text_of(reading_of("el Xkwzzq 1907").suffix()) == "el Xkwzzq 1907"


def test_a_correction_repairs_the_rest_of_the_line():
    line = reading_of("[el][la] perr[oa] blanc[oa]")
    assert text_of(line.suffix("el perro ")) == "blanco"
    line = reading_of("buen[oa]s [dt][ia][ar][sd]es")
    assert text_of(line.suffix("buena")) == "s tardes"


@pytest.mark.parametrize(
    "prefix", ["una karta ", "unacarta ", "na carta ", "una gran carta ", "una c手rta "]
)
def test_a_prefix_that_the_model_never_saw_finds_its_place(prefix):
    assert text_of(reading_of("una carta de mi madre").suffix(prefix)) == "de mi madre"


def test_a_rejected_word_gives_way_to_the_next_best():
    line = reading_of("en la [cm]asa de piedra")
    assert text_of(line.suffix("en la ")) == "casa de piedra"
    assert text_of(line.suffix("en la ", ["casa"])) == "masa de piedra"
    assert line.suffix("en la casa de piedra ", ["nada"]) is None


@settings(max_examples=40)
@given(st.text(max_size=40), st.lists(st.text(max_size=4), max_size=2))
def test_any_prefix_gets_an_answer(prefix, rejected):
    words = reading_of("una carta").suffix(prefix, rejected) or []
    assert all(0 <= word.confidence <= 1 for word in words)
    assert not words or words[0].text not in rejected


def test_the_shipped_model_has_the_whole_alphabet():
    written = "¿¡áéíóúüñÁÉÍÓÚÑàèòïçKWkw0123456789?!"
    assert set(letters(written)) <= set(load_line_model().alphabet)
    assert composed(letters(written)) == written


def test_scores_are_stored_whole():
    scores = scores_of("una [cm]asa")
    assert np.array_equal(LineScores.from_bytes(scores.to_bytes()).costs, scores.costs)


@pytest.mark.parametrize(
    ("said", "action", "index"),
    [
        ("hasta vemos", "validate", 1),
        ("rechazar casa", "reject", 4),
        ("otra", "reject", 0),
        ("aceptar", "accept", 0),
        ("deshacer", "undo", 0),
    ],
)
def test_commands_are_about_this_lines_words(said, action, index):
    shown = "nos vemos en la casa".split()
    command = hear_command(speech(said), reading_of(" ".join(shown)), "", shown)
    assert (command.action, command.word_index) == (action, index)


@pytest.mark.parametrize("sound", [silence(0), silence(1), speech("quiero dos entradas para hoy")])
def test_other_sounds_command_nothing(sound):
    assert hear_command(sound, reading_of("la casa"), "", ["la", "casa"]).action == "nothing"


@pytest.mark.parametrize("said", ["nos vemos en la misa", "en la misa"])
def test_reading_aloud_settles_what_the_picture_leaves_open(said):
    line = reading_of("nos vemos en la [cm][ai]sa")
    shown = [word.text for word in line.suffix("nos vemos ")]
    command = hear_command(speech(said), line, "nos vemos ", shown)
    assert (shown[-1], command.action, command.heard) == ("casa", "read", "en la misa")


def test_the_recipe_trains_on_training_rows_alone(tmp_path):
    page, rows = in_grey(page_picture()), ["path\twriter\tlanguage\tsplit\ttext"]
    for row, text in enumerate(LINES):
        Image.fromarray(line_shape(row).cut_from(page)).save(tmp_path / f"{row}.png")
        rows += [f"{row}.png\tana\tes\ttrain\t{text}"] * 12 + [f"{row}.png\teva\tes\ttest\tX"] * 12
    (tmp_path / "manifest.tsv").write_text("\n".join(rows))
    HandwritingRecipe([tmp_path], tmp_path, minutes=0.02).train(tmp_path / "model")
    assert set(LineModel.load(tmp_path / "model").alphabet) == set("".join(LINES))
