"""The decoder's graph for handwriting: an n-gram whose words are single letters."""

import functools
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from recognizer import InputError
from recognizer.language import LANGUAGES
from recognizer.search import (
    PAUSE_UNIT,
    START,
    NGram,
    SearchGraph,
    Topology,
    build_graph,
    read_arpa,
)

SHIPPED = Path(__file__).with_name("shipped")
NGRAM_FILE = "letters.arpa.gz"
# These are read in handwriting but not heard or spoken, so they have no `Language`.
_ONLY_WRITTEN = {"fr": "Français"}
ORDER = 7
SPACE = "␣"

_LANGUAGE_WEIGHT = 0.7
_LETTER_SCORE = 1.8
_UNSEEN_LETTER_LOG_PROBABILITY = -10.0


def tokens(spelled: str) -> list[str]:
    """Returns a token for each letter and space.

    The second of two equal letters is a token of its own, since CTC needs a blank before it.
    """
    pairs = zip(f"\n{spelled}", spelled, strict=False)
    return [SPACE if new == " " else new * (1 + (new == old)) for old, new in pairs]


def letter_of(token: str) -> str:
    """Returns the letter or the space that a token stands for."""
    return " " if token == SPACE else token[:1]


@dataclass(frozen=True)
class LetterGraph:
    """A language's n-gram of letters, made ready to search one line model's scores."""

    graph: SearchGraph
    _states: Mapping[Sequence[str], int]

    @classmethod
    def of(cls, ngram: NGram, alphabet: str) -> "LetterGraph":
        """Builds the graph, in which letters that the n-gram lacks are only unlikely."""
        units = {letter: unit for unit, letter in enumerate(alphabet, 1)}

        def spell(token: str) -> list[list[int]]:
            unit = units.get(letter_of(token))
            return [[PAUSE_UNIT] * (len(token) - 1) + [unit]] if unit else []

        every_token = {token for letter in alphabet for token in tokens(letter * 2)}
        network = ngram.with_words(sorted(every_token), _UNSEEN_LETTER_LOG_PROBABILITY).network()
        topology = Topology.ctc(1 + len(alphabet))
        graph = build_graph(network, spell, topology, _LANGUAGE_WEIGHT, _LETTER_SCORE)
        return cls(graph, network.state_of_history)

    def state_after(self, spelled: str) -> int:
        """Returns the state from which a search goes on after those letters."""
        history = (START, *tokens(spelled))[-ORDER:]
        while history not in self._states:
            history = history[1:]
        return self._states[history]


@functools.lru_cache(maxsize=4)
def letter_graph(language: str, alphabet: str) -> LetterGraph:
    """Returns the graph of a language for an alphabet. The last four stay in memory."""
    check_language(language)
    return LetterGraph.of(read_arpa(_ngram_file(language)), alphabet)


def written_languages() -> dict[str, str]:
    """Return the name, by code, of each language that has an n-gram of letters."""
    names = {code: language.name for code, language in LANGUAGES.load_all().items()}
    return {
        code: name for code, name in (names | _ONLY_WRITTEN).items() if _ngram_file(code).is_file()
    }


def check_language(language: str) -> None:
    """Refuse a language in which handwriting cannot be read."""
    if language not in (known := written_languages()):
        raise InputError(f"Handwriting is read in {', '.join(known)}, and not in {language!r}.")


def _ngram_file(code: str) -> Path:
    folder = SHIPPED / f"letters-{code}"
    if code not in _ONLY_WRITTEN:
        folder = LANGUAGES.load(code).data_path("letters", folder)
    return folder / NGRAM_FILE
