"""What recognition returns."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any


@dataclass(frozen=True)
class Word:
    text: str
    start_seconds: float
    end_seconds: float
    confidence: float
    #: Other words that the word graph has in this place, likeliest first.
    alternatives: tuple[str, ...] = ()
    #: A person wrote it, so no recogniser may change it.
    is_typed: bool = False

    def as_json(self) -> dict[str, object]:
        return {
            "word": self.text,
            "start": self.start_seconds,
            "end": self.end_seconds,
            "confidence": self.confidence,
            "alternatives": list(self.alternatives),
            **({"typed": True} if self.is_typed else {}),
        }

    @classmethod
    def from_json(cls, word: Mapping[str, Any]) -> "Word":
        times, alternatives = (word["start"], word["end"]), tuple(word["alternatives"])
        return cls(word["word"], *times, word["confidence"], alternatives, word.get("typed", False))

    def shifted(self, seconds: float) -> "Word":
        start, end = (round(time + seconds, 3) for time in (self.start_seconds, self.end_seconds))
        return replace(self, start_seconds=start, end_seconds=end)


@dataclass(frozen=True)
class Transcript:
    #: Empty when nothing was said, or nothing that the language model knows.
    words: tuple[Word, ...] = ()
    #: The next best readings of the whole utterance, likeliest first.
    runners_up: tuple[tuple[Word, ...], ...] = ()
    #: How much of the speech `words` accounts for, from 0 to 1.
    known_share: float = 0.0
    #: What the best path pays, to the sound and to the language model, for each phone heard.
    #: Speech that the language model was not made for pays more.
    cost_per_phone: float = 0.0
    #: The odds of each of `runners_up` against `words`.
    runners_up_odds: tuple[float, ...] = ()
    #: Of the best path. It compares language models on the same sound, and nothing else.
    log_likelihood: float = 0.0
    #: That of most of the speech, if it was identified and not given.
    language: str = ""

    @property
    def text(self) -> str:
        return " ".join(word.text for word in self.words)

    def readings(self) -> list[tuple[tuple[Word, ...], float]]:
        """The N-best list, each reading with its odds against the first."""
        return [(self.words, 1.0), *zip(self.runners_up, self.runners_up_odds, strict=False)]

    def shifted(self, seconds: float) -> "Transcript":
        best, *others = (
            tuple(word.shifted(seconds) for word in words)
            for words in (self.words, *self.runners_up)
        )
        return replace(self, words=best, runners_up=tuple(others))
