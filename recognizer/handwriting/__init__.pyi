from ._completion import LineReading, ReadWord
from ._ink import Grey
from ._letter_graph import check_language, letter_graph, written_languages
from ._line_model import LineModel
from ._pictures import MAX_PAGES, MAX_PICTURE_BYTES, PICTURE_SUFFIXES, Pictures, in_grey
from ._reader import SHIPPED_LINE_MODEL, Reader, ReadLine, load_line_model
from ._scores import LineScores
from ._shape import Shape
from ._voice import hear_command

__all__ = [
    "MAX_PAGES",
    "MAX_PICTURE_BYTES",
    "PICTURE_SUFFIXES",
    "SHIPPED_LINE_MODEL",
    "Grey",
    "LineModel",
    "LineReading",
    "LineScores",
    "Pictures",
    "ReadLine",
    "ReadWord",
    "Reader",
    "Shape",
    "check_language",
    "hear_command",
    "in_grey",
    "letter_graph",
    "load_line_model",
    "written_languages",
]
