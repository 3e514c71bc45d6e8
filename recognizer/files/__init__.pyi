from ._archives import Archive, natural_order
from ._catalogue import CATALOGUE, HubModel, Purpose, transformers_whisper
from ._corpus import MANIFEST, SENTENCES, corpus_rows, listed_rows, tab_separated
from ._hub import DownloadError, NotOnHubError, downloads_allowed, sha256_of
from ._model_cache import (
    FetchedModel,
    Progress,
    cache_folder,
    fetch_model,
    fetched_model,
    link_or_copy,
    remove_model,
    unwatched,
)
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
    "CATALOGUE",
    "MANIFEST",
    "MAX_SHEET_BYTES",
    "SENTENCES",
    "Archive",
    "DownloadError",
    "FetchedModel",
    "HubModel",
    "NotOnHubError",
    "Progress",
    "Purpose",
    "Row",
    "StoredModel",
    "all_rows",
    "cache_folder",
    "check_size",
    "corpus_rows",
    "decode_text",
    "downloads_allowed",
    "fetch_model",
    "fetched_model",
    "link_or_copy",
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
    "remove_model",
    "save_model",
    "sha256_of",
    "stream_lines",
    "tab_separated",
    "transformers_whisper",
    "unwatched",
    "without_accents",
]
