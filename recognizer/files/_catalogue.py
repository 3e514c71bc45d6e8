"""The pretrained models that can be fetched by name, each from its maker's repository on the hub.

Weights are safetensors or ONNX, and no code is ever taken from a repository.
"""

import enum
from dataclasses import dataclass
from pathlib import Path

_MEGABYTE = 10**6


class Purpose(enum.Enum):
    """What a model is for."""

    TRANSCRIPTION = "transcription"
    MEANING = "meaning"


@dataclass(frozen=True)
class HubModel:
    """A model on the hub: which files it needs, and what is done with them here."""

    #: It is also the name of its folder in the cache.
    name: str
    repository: str
    licence: str
    purpose: Purpose
    download_bytes: int
    #: Paths in the repository, the weights last. In the cache, each keeps only its last part.
    files: tuple[str, ...]
    optional_files: tuple[str, ...] = ()
    #: A Python script that takes the folder of those files and an empty one, and writes the model.
    converter: Path | None = None


def transformers_whisper(
    name: str, repository: str, licence: str = "", download_bytes: int = 0
) -> HubModel:
    """Describe a Whisper in its maker's format, which is converted here to faster-whisper's."""
    return HubModel(
        name,
        repository,
        licence,
        Purpose.TRANSCRIPTION,
        download_bytes,
        files=("config.json", "generation_config.json", "tokenizer.json", "model.safetensors"),
        optional_files=("preprocessor_config.json",),
        converter=Path(__file__).with_name("_whisper_conversion.py"),
    )


def _whisper(size: str, licence: str, megabytes: int) -> HubModel:
    name = f"whisper-{size}"
    return transformers_whisper(name, f"openai/{name}", licence, megabytes * _MEGABYTE)


_TEXT_ENCODER = HubModel(
    "paraphrase-multilingual-MiniLM-L12-v2",
    "sentence-transformers/paraphrase-multilingual-MiniLM-L12-v2",
    "Apache-2.0",
    Purpose.MEANING,
    480 * _MEGABYTE,
    files=("config.json", "tokenizer.json", "model.safetensors"),
    converter=Path(__file__).with_name("_bert_conversion.py"),
)

#: By name. Among the models of one purpose, the more accurate comes later.
CATALOGUE = {
    model.name: model
    for model in (
        _whisper("tiny", "Apache-2.0", 154),
        _whisper("base", "Apache-2.0", 293),
        _whisper("small", "Apache-2.0", 970),
        _whisper("medium", "Apache-2.0", 3058),
        _whisper("large-v3-turbo", "MIT", 1621),
        _whisper("large-v3", "Apache-2.0", 3090),
        _TEXT_ENCODER,
    )
}
