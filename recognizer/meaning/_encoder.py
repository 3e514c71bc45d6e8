"""The pretrained text encoder: fetching it, loading it once, and running it."""

import re
import threading
import unicodedata
from collections import OrderedDict
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from recognizer import FileError
from recognizer.files import (
    CATALOGUE,
    FetchedModel,
    Progress,
    fetch_model,
    fetched_model,
    unwatched,
)

ENCODER = CATALOGUE["paraphrase-multilingual-MiniLM-L12-v2"]

_MAX_TOKENS = 64
_MAX_CHARACTERS = 1000
_REMEMBERED_TEXTS = 512
# A caller's turn waits for at most one batch of someone's long list.
_BATCH_TEXTS = 8

_loaded: dict[FetchedModel, "TextEncoder"] = {}
_loading = threading.Lock()


def as_spoken(text: str) -> str:
    """Returns the start of a text as a recogniser would give it: no capitals or punctuation."""
    composed = unicodedata.normalize("NFC", text[:_MAX_CHARACTERS]).lower().replace("’", "'")
    return " ".join(re.findall(r"[^\W_]+(?:['·-][^\W_]+)*", composed))


class TextEncoder:
    """Gives each text a vector, so that texts of like meaning have a large dot product.

    It runs in 8 bits on one core, and threads may share it.
    """

    def __init__(self, model: FetchedModel) -> None:
        # Imported late, since they take a while to load and many processes never need them.
        import ctranslate2
        from tokenizers import Tokenizer

        #: Its name and a hash of its weights.
        self.version = model.version
        try:
            self._tokenizer = Tokenizer.from_file(str(model.folder / "tokenizer.json"))
            self._network = ctranslate2.Encoder(
                str(model.folder), compute_type="int8", intra_threads=1
            )
        except Exception as error:  # The tokenizer raises nothing narrower.
            raise FileError(model.folder, "cannot be read (%(reason)s)", reason=error) from error
        self._tokenizer.no_padding()
        self._tokenizer.enable_truncation(_MAX_TOKENS)
        self._recent: OrderedDict[str, NDArray[np.float32]] = OrderedDict()
        self._recent_lock = threading.Lock()
        #: The length of a vector.
        self.dimensions = len(self._run([""])[0])

    def encode(self, texts: Sequence[str]) -> NDArray[np.float32]:
        """Returns a row of unit length for each text.

        Capitals and punctuation are ignored, so that a typed and a spoken turn mean the same. Only
        the first 40 words or so count. A text that was encoded lately costs nothing.
        """
        spoken = [as_spoken(text) for text in texts]
        with self._recent_lock:
            vectors = {text: self._recent[text] for text in spoken if text in self._recent}
        new = sorted(set(spoken) - set(vectors), key=lambda text: (len(text), text))
        for start in range(0, len(new), _BATCH_TEXTS):
            batch = new[start : start + _BATCH_TEXTS]
            vectors.update(zip(batch, self._run(batch), strict=True))
        with self._recent_lock:
            for text, vector in vectors.items():
                self._recent[text] = vector
                self._recent.move_to_end(text)
            while len(self._recent) > _REMEMBERED_TEXTS:
                self._recent.popitem(last=False)
        rows = np.array([vectors[text] for text in spoken], np.float32)
        return rows.reshape(len(spoken), self.dimensions)

    def _run(self, texts: Sequence[str]) -> list[NDArray[np.float32]]:
        """Returns the direction of the mean of each text's token vectors."""
        tokens = [self._tokenizer.encode(text).ids for text in texts]
        padded = np.array(self._network.forward_batch(tokens).last_hidden_state)
        sums = [states[: len(ids)].sum(axis=0) for states, ids in zip(padded, tokens, strict=True)]
        return [total / np.linalg.norm(total) for total in sums]


def fetch_encoder(progress: Progress = unwatched) -> TextEncoder:
    """Returns the encoder, first downloading and converting it if it is not on this machine.

    Raises `DownloadError` if the hub cannot give it now.
    """
    return _shared(fetch_model(ENCODER, progress))


def installed_encoder() -> TextEncoder | None:
    """Returns the process's one encoder, if it is on this machine. This never downloads it."""
    model = fetched_model(ENCODER)
    return _shared(model) if model else None


def _shared(model: FetchedModel) -> TextEncoder:
    with _loading:
        if model not in _loaded:
            _loaded[model] = TextEncoder(model)
        return _loaded[model]
