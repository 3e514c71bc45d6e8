"""PAGE and ALTO."""

import pytest
from lxml import etree

from recognizer import InputError
from recognizer.handwriting.exchange import Review, Sheet, TextLine, read_sheets, write_sheet
from recognizer.handwriting.exchange._formats import WRITERS
from tests.pages import line_shape
from tests.shared import shared_data

TEXTS = ['¿Año <1900> & "más"?', "", "]]> fin"]
REVIEWS = [
    Review("corrected", 7, (1, 0.9, 0.123456, 0), "m-1 {a;b}"),
    Review("pending", 0, ()),
    Review("approved", 7, (1, 1)),
]
SHEET = Sheet(
    "carta 1.jpg",
    1000,
    540,
    [TextLine(line_shape(n), TEXTS[n], 0.5, REVIEWS[n]) for n in range(3)],
    ["m-1"],
)


def contents(sheet):
    return [(line.text, line.shape.as_json()) for line in sheet.lines]


@pytest.mark.parametrize("format_name", WRITERS)
def test_an_export_comes_back_whole(format_name):
    content = write_sheet(SHEET, format_name)
    (sheet,) = read_sheets(content, "x")
    assert (sheet.image_name, contents(sheet)) == (SHEET.image_name, contents(SHEET))
    assert [line.review for line in sheet.lines] == REVIEWS
    assert b"m-1" in content


@pytest.mark.parametrize("format_name", WRITERS)
@pytest.mark.parametrize(
    ("old", "new"),
    [
        (b" fin", b" fon"),
        (b"status:approved", b"status:perfect"),
        (b"confidences:1 1;", b"confidences:1;"),
        (b"confidences:1 1;", b"confidences:1 nan;"),
        (b"approved; validated:7", b"approved; validated:70"),
    ],
)
def test_a_review_is_void_if_its_text_or_its_note_was_changed(format_name, old, new):
    (sheet,) = read_sheets(write_sheet(SHEET, format_name).replace(old, new), "x")
    assert [line.review for line in sheet.lines] == [*REVIEWS[:2], None]


class _BesideTheSchema(etree.Resolver):
    def resolve(self, url, public_id, context):
        local = shared_data("formats/page-alto") / url.rpartition("/")[2]
        return self.resolve_filename(str(local), context)


@pytest.mark.parametrize("sheet", [SHEET, Sheet("blank.jpg", 10, 10, [])])
@pytest.mark.parametrize(("format_name", "xsd"), [("page", "pagecontent"), ("alto", "alto-4-3")])
def test_an_export_is_valid(sheet, format_name, xsd):
    parser = etree.XMLParser()
    parser.resolvers.add(_BesideTheSchema())
    schema = etree.XMLSchema(etree.parse(shared_data(f"formats/page-alto/{xsd}.xsd"), parser))
    assert schema.validate(etree.fromstring(write_sheet(sheet, format_name))), schema.error_log


def test_escriptoriums_two_formats_agree():
    files = (
        shared_data(f"handwriting/pages/timeus/PH 1858-63{end}") for end in (".xml", ".page.xml")
    )
    alto, page = (read_sheets(file.read_bytes(), file.name)[0] for file in files)
    assert len(alto.lines) > 10
    assert sorted(contents(alto), key=str) == sorted(contents(page), key=str)


def test_transkribus_is_read():
    file = shared_data("formats/page-alto/transkribus-page-2013.xml")
    (sheet,) = read_sheets(file.read_bytes(), file.name)
    assert len(sheet.lines) == file.read_text().count("<TextLine ") > 0
    assert any(line.text for line in sheet.lines)


def test_a_sloppy_page_is_read_in_its_reading_order():
    def region(name, line):
        return f'<TextRegion id="{name}"><TextLine>{line}</TextLine></TextRegion>'

    content = (
        '\n<PcGts><Page><ReadingOrder><OrderedGroup><RegionRefIndexed index="1" regionRef="a"/>'
        '<RegionRefIndexed index="0" regionRef="b"/></OrderedGroup></ReadingOrder>'
        + region(
            "a", '<Baseline points="1.5,90 80,90"/><TextEquiv><Unicode>dos</Unicode></TextEquiv>'
        )
        + region(
            "b",
            '<Coords points="0,0 80,0 80,30"/>'
            "<Word><TextEquiv><Unicode>año</Unicode></TextEquiv></Word>",
        )
        + "</Page></PcGts>"
    )
    (sheet,) = read_sheets(content.encode("utf-16"), "x")
    assert [line.text for line in sheet.lines] == ["año", "dos"]


def test_entities_are_never_resolved(tmp_path):
    (secret := tmp_path / "secret").write_text("secret")
    content = f'<!DOCTYPE PcGts [<!ENTITY x SYSTEM "{secret.as_uri()}">]><PcGts>&x;</PcGts>'
    with pytest.raises(InputError, match="entities"):
        read_sheets(content.encode(), "x")


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("<html/>", "not in the format PAGE / ALTO"),
        ("<alto/>", "has no page"),
        ("<alto><Page><TextLine/></Page></alto>", "coordinates"),
        (
            '<PcGts><Page><TextLine><Coords points="1,2 3"/></TextLine></Page></PcGts>',
            "coordinates",
        ),
    ],
)
def test_a_bad_file_is_refused_with_its_cause(content, cause):
    with pytest.raises(InputError, match=cause):
        read_sheets(content.encode(), "x")
