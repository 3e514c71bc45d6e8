from ._archives import Archive, natural_order
from ._corpus import MANIFEST, SENTENCES, corpus_rows, listed_rows, tab_separated
from ._model_files import StoredModel, load_model, model_kind, save_model
from ._sizes import check_size
from ._tables import MAX_SHEET_BYTES, Row, all_rows, read_sheet, read_table
from ._text_files import (
    decode_text,
    plain_line,
    read_bytes,
    read_lines,
    read_text,
    stream_lines,
    without_accents,
)
from ._xml import parse_xml

__all__ = [
    "MANIFEST",
    "MAX_SHEET_BYTES",
    "SENTENCES",
    "Archive",
    "Row",
    "StoredModel",
    "all_rows",
    "check_size",
    "corpus_rows",
    "decode_text",
    "listed_rows",
    "load_model",
    "model_kind",
    "natural_order",
    "parse_xml",
    "plain_line",
    "read_bytes",
    "read_lines",
    "read_sheet",
    "read_table",
    "read_text",
    "save_model",
    "stream_lines",
    "tab_separated",
    "without_accents",
]
