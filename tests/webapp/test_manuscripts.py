import io
import re
import zipfile
from pathlib import Path

import numpy as np
import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from PIL import Image

from recognizer.handwriting import load_line_model
from recognizer.handwriting.exchange import Sheet, TextLine, read_sheets, write_sheet
from recognizer.handwriting.training._lines import character_error
from tests.pages import LINES, line_shape, page_picture, picture_file, zipped
from tests.workspace import edit, finished_jobs, save, texts, upload
from webapp.manuscripts.models import Manuscript
from webapp.training.rows import checked_segments


def sheet_file(image_name, written, format_name="page", scale=1):
    rows = [TextLine(line_shape(n).scaled(scale, scale), text) for n, text in enumerate(written)]
    height = 220 + 80 * len(written)
    return write_sheet(Sheet(image_name, 1000 * scale, height * scale, rows), format_name)


def exported(client, manuscript, format_name):
    return b"".join(client.get(f"{manuscript.get_absolute_url()}export/{format_name}/"))


def ask(client, line, **body):
    body = {"shape": line.labels, "prefix": "", "rejected": []} | body
    url = f"{line.document.get_absolute_url()}pages/1/suffix/"
    return client.post(url, body, "application/json")


def test_images_chosen_together_are_one_manuscript_in_natural_order(site, annotator, corpus):
    files = {
        "hoja 10.png": picture_file(page_picture(LINES[2:])),
        "hoja 2": picture_file(page_picture(LINES[:2]), "JPEG"),
        "hoja 11.png": picture_file(page_picture([])),
        "rota.jpg": b"no picture",
    }
    assert "rota.jpg: not a JPEG" in upload(annotator, corpus, files).text
    assert [job.state for job in finished_jobs()] == ["done"]
    manuscript = Manuscript.objects.get()
    assert [page.text_lines().count() for page in manuscript.pages.all()] == [2, 2, 0]
    assert character_error(zip(LINES, texts(manuscript), strict=True)) < 0.1
    assert "3 pages" in annotator.get(corpus.get_absolute_url()).text
    assert load_line_model().version in exported(annotator, manuscript, "txt").decode()


@pytest.mark.parametrize("encoding", ["PDF", "TIFF"])
def test_a_file_of_pages_goes_out_and_comes_back(site, annotator, corpus, encoding):
    first, second = page_picture(LINES[:2]), page_picture(LINES[2:])
    content = picture_file(first, encoding, save_all=True, append_images=[second], resolution=300)
    upload(annotator, corpus, {f"cartas.{encoding}": content})
    finished_jobs()
    manuscript = Manuscript.objects.get()
    save(annotator, manuscript, edit(manuscript.segments.last(), text="a mano"))
    archive = exported(annotator, manuscript, "alto")
    assert zipfile.ZipFile(io.BytesIO(archive)).namelist()[:2] == [
        "001 cartas.xml",
        "001 cartas.jpg",
    ]
    upload(annotator, corpus, {"vuelta.zip": archive})
    finished_jobs()
    assert texts(Manuscript.objects.first()) == texts(manuscript)
    assert texts(manuscript)[3:] == ["a mano"]


def test_a_zip_keeps_what_is_good_and_names_what_is_not(site, annotator, corpus):
    page = picture_file(page_picture(LINES[:2]), "JPEG")
    files = {
        "doc/a.jpg": page,
        "doc/b.jpg": page[:2000],
        "doc/page/0001.xml": sheet_file("C:\\scans\\A.TIF", ["ya escrito", ""], scale=2),
        "doc/page/z.xml": sheet_file("z.jpg", ["de otra"]),
        "doc/mets.xml": "<mets/>",
        "__MACOSX/doc/._a.jpg": b"\0",
    }
    upload(annotator, corpus, {"doc.zip": zipped(files)})
    finished_jobs()
    manuscript = Manuscript.objects.get()
    imported, read = texts(manuscript)
    assert imported == "ya escrito"
    assert character_error([(LINES[1], read)]) < 0.15
    assert [problem.split(":")[0] for problem in manuscript.problems] == ["b.jpg", "z.xml"]
    assert "no page has its name" in annotator.get(manuscript.get_absolute_url()).text


def test_what_cannot_be_a_manuscript_is_refused_at_once(annotator, corpus):
    huge = picture_file(Image.new("1", (9000, 9000)))
    answer = upload(annotator, corpus, {"a.png": huge, "b.xml": sheet_file("b", ["x"])}).text
    assert "80 million pixels" in answer
    assert "b.xml: needs its page" in answer
    assert not Manuscript.objects.exists()


def import_file(client, manuscript, name, content, **fields):
    """Returns the answer's text, and the fields that its button would send, if it is a question."""
    file = SimpleUploadedFile(name, content)
    text = client.post(f"{manuscript.get_absolute_url()}import/", {"files": file, **fields}).text
    return text, dict(re.findall(r'name="(replace)" value="(\w+)"', text))


def test_an_import_over_work_asks_and_history_keeps_the_work(site, reviewer, manuscript):
    first, second, _third = manuscript.segments.all()
    save(reviewer, manuscript, edit(first, text="lo mío"), edit(second, status="approved"))
    before, file = texts(manuscript), ("carta.xml", sheet_file("carta.png", LINES, "alto"))
    question, yes = import_file(reviewer, manuscript, *file)
    assert "replace 3 lines" in question
    assert "Already approved: 1" in question
    assert (finished_jobs(), texts(manuscript)) == ([], before)

    import_file(reviewer, manuscript, *file, **yes)
    finished_jobs()
    assert texts(manuscript) == LINES
    assert "lo mío" in reviewer.get(f"/documents/{manuscript.pk}/history/").text
    (sheet,) = read_sheets(exported(reviewer, manuscript, "page"), "x")
    assert (sheet.image_name, [line.text for line in sheet.lines]) == ("carta.png", LINES)


@pytest.mark.parametrize(
    ("name", "image_name", "written", "said"),
    [
        ("carta.xml", "acta.jpg", LINES, "seems to describe “acta.jpg”, but page 1 is “carta.png”"),
        ("acta.xml", "", LINES, "seems to describe “acta”"),
        ("carta.xml", "carta.png", LINES * 3, "another shape than page 1"),
        ("carta.xml", "carta.png", [], "carta.xml: has no text lines"),
    ],
)
def test_another_pages_file_is_not_imported_unasked(
    annotator, manuscript, name, image_name, written, said
):
    assert said in import_file(annotator, manuscript, name, sheet_file(image_name, written))[0]
    assert not manuscript.jobs.exists()


@pytest.mark.parametrize("format_name", ["page", "alto"])
def test_a_file_of_the_first_release_is_still_taken_for_typed_text(format_name):
    stored = Path(__file__).parents[1] / f"production/stored/1/carta-{format_name}.xml"
    (sheet,) = read_sheets(stored.read_bytes(), stored.name)
    assert [line.review for line in sheet.lines] == [None] * 8


def test_a_page_takes_no_more_lines_than_its_export_can_hold(annotator, manuscript):
    def drawn():
        return edit(start=1005, end=1006, labels=line_shape(3).as_json())

    assert save(annotator, manuscript, *(drawn() for _ in range(497))).status_code == 200
    assert "up to 500 lines" in save(annotator, manuscript, drawn()).json()["error"]


def states(manuscript):
    lines = manuscript.pages.get().text_lines()
    return list(lines.values_list("text", "words", "status", "is_touched", "model_version"))


@pytest.mark.parametrize("format_name", ["page", "alto"])
def test_a_half_corrected_page_comes_back_half_corrected(
    site, reviewer, annotator, corpus, manuscript, format_name
):
    first, second, _untouched = manuscript.segments.all()
    begun = [{"word": "la", "confidence": 1, "validated": 3}, {"word": "nuevo", "confidence": 0.4}]
    correction = edit(second, text="la nuevo", words=begun, status="corrected")
    save(reviewer, manuscript, edit(first, status="approved"), correction)
    files = {
        "carta.png": picture_file(page_picture()),
        "carta.xml": exported(reviewer, manuscript, format_name),
    }
    upload(reviewer, corpus, files)
    upload(annotator, corpus, files)
    finished_jobs()
    by_annotator, by_reviewer, _ = Manuscript.objects.all()
    assert states(by_reviewer) == states(manuscript)
    assert [state[2] for state in states(by_annotator)] == ["corrected", "corrected", "pending"]


def test_a_line_sent_back_is_no_training_row_after_an_import(site, reviewer, corpus, manuscript):
    begun = [{"word": "nos", "confidence": 1, "validated": 3}]
    save(reviewer, manuscript, edit(manuscript.segments.first(), text="nos", words=begun))
    picture = picture_file(page_picture())
    upload(reviewer, corpus, {"a.png": picture, "a.xml": exported(reviewer, manuscript, "page")})
    upload(reviewer, corpus, {"b.png": picture, "b.xml": sheet_file("b.png", ["de otro"])})
    finished_jobs()
    checked = checked_segments(corpus, "handwriting", is_approved_only=False)
    assert [line.text for line in checked] == ["de otro"]


@pytest.mark.parametrize("shift", [(400, 0), (-300, -130), (5000, 0), (0, -900)])
def test_a_text_line_is_kept_on_its_page(annotator, manuscript, shift):
    line = manuscript.segments.first()
    labels = {name: (np.array(points) + shift).tolist() for name, points in line.labels.items()}
    assert save(annotator, manuscript, edit(line, labels=labels)).status_code == 200
    line.refresh_from_db()
    points = np.concatenate(list(line.labels.values()))
    assert ((points >= 0) & (points <= [1000, 540])).all()
    assert (np.ptp(line.labels["polygon"], axis=0) > 30).all()


def test_restoring_a_split_line_takes_its_other_half_back(annotator, manuscript):
    before, line = states(manuscript), manuscript.segments.first()
    place = {"start": line.start + 0.5, "end": line.end + 0.5, "labels": line.labels}
    save(annotator, manuscript, edit(line, text="nos vemos"), edit(**place, text="en la casa"))
    original = {"revision": line.revisions.last().pk}
    restoring = annotator.get(f"/documents/{manuscript.pk}/restoration/", original).json()
    url = f"{manuscript.get_absolute_url()}edits/"
    annotator.post(url, restoring | {"is_return": True}, "application/json")
    assert [state[:3] for state in states(manuscript)] == [state[:3] for state in before]


def test_a_suffix_comes_from_what_was_stored_or_from_a_new_shape(annotator, manuscript):
    line = manuscript.segments.first()
    words = ask(annotator, line, prefix="nos  vemos en la ", rejected=["casa"]).json()["words"]
    assert [word["word"] for word in words] == ["masa"]
    words = ask(annotator, line, shape=line_shape(3).as_json(), prefix="y que pronto ").json()[
        "words"
    ]
    assert character_error([("iremos a verte", " ".join(w["word"] for w in words))]) < 0.2
    off_the_page = {"polygon": [[-900, -900], [-900, -900], [-900, -900]], "baseline": []}
    assert ask(annotator, line, shape=off_the_page).status_code == 200


@pytest.mark.parametrize(
    "body",
    [
        {"shape": {}},
        {"shape": {"polygon": [], "baseline": []}},
        {"shape": {"polygon": [[1e9, 0]] * 3, "baseline": []}},
        {"shape": {"polygon": "x", "baseline": None}},
        {"prefix": None},
        {"rejected": [1]},
    ],
)
def test_a_malformed_question_is_refused(annotator, manuscript, body):
    assert ask(annotator, manuscript.segments.first(), **body).status_code == 400


@pytest.mark.parametrize(
    "fields",
    [
        {"labels": None},
        {"labels": line_shape(0).as_json() | {"rank": "x"}},
        {"start": 2001, "end": 2002},
        {"text": "a" * 1001},
    ],
)
def test_a_line_needs_a_shape_a_page_and_a_sane_length(annotator, manuscript, fields):
    before = manuscript.segments.first()
    assert save(annotator, manuscript, edit(before, **fields)).status_code == 400
    assert manuscript.segments.first().content() == before.content()


def test_how_much_is_validated_is_kept(annotator, manuscript):
    told = [{"word": "la", "confidence": 1, "validated": 3}, {"word": "casa", "confidence": 0.4}]
    line = manuscript.segments.first()
    answer = save(annotator, manuscript, edit(line, text="la casa roja", words=[*told, "junk"]))
    assert answer.json()["segments"][0]["words"] == [
        *told,
        {"word": "roja", "confidence": 1, "validated": 4},
    ]


def test_lines_are_reviewed_and_searched_as_speech_is(annotator, manuscript, recording):
    line = manuscript.segments.last()
    for page in (annotator.get("/review/").text, annotator.get("/search/?q=zuloaga").text):
        assert f"lines/{line.pk}.jpg" in page
        assert "page 1" in page
    picture = annotator.get(f"{manuscript.get_absolute_url()}lines/{line.pk}.jpg").content
    assert Image.open(io.BytesIO(picture)).height == 96


def test_another_language_reads_again_only_untouched_lines(site, annotator, manuscript):
    first, second, third = manuscript.segments.all()
    save(annotator, manuscript, edit(first, text="lo mío"), edit(third, is_deleted=True))
    manuscript.segments.filter(pk=second.pk).update(text="stale")
    annotator.post(f"{manuscript.get_absolute_url()}read/", {"script": "ca"})
    assert [(job.kind, job.state) for job in finished_jobs()] == [("read_again", "done")]
    manuscript.refresh_from_db()
    kept, read_again = texts(manuscript)
    assert (manuscript.language, kept) == ("ca", "lo mío")
    assert character_error([(LINES[1], read_again)]) < 0.2


def test_learning_a_hand_reads_again_only_untouched_lines(site, reviewer, corpus):
    # In this hand, what looks like an e is an x.
    written = LINES * 4
    meant = [text.replace("e", "x") for text in written[:14]]
    files = {
        "a.png": picture_file(page_picture(written)),
        "a.xml": sheet_file("a.png", [*meant, "mío", ""]),
    }
    upload(reviewer, corpus, files)
    finished_jobs()
    manuscript = Manuscript.objects.get()
    url = manuscript.get_absolute_url()
    assert "at least 10 approved lines, and there are 0" in reviewer.post(f"{url}learn/").text
    assert "x" not in texts(manuscript)[-1]
    save(
        reviewer,
        manuscript,
        *(edit(line, status="approved") for line in manuscript.segments.all()[:14]),
    )
    reviewer.post(f"{url}learn/")
    (job,) = finished_jobs()
    manuscript.refresh_from_db()
    assert manuscript.learning["after"] < manuscript.learning["before"]
    assert "On 3 others, held back" in reviewer.get(url).text
    assert texts(manuscript)[:15] == [*meant, "mío"]
    assert "x" in texts(manuscript)[-1]
    assert (
        manuscript.segments.last().model_version == job.model_version != load_line_model().version
    )
