"""What recognition returns."""

from collections.abc import Mapping, Sequence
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
    #: Our checks of another engine's words say that someone should listen to this one.
    is_doubtful: bool = False

    def as_json(self) -> dict[str, object]:
        return {
            "word": self.text,
            "start": self.start_seconds,
            "end": self.end_seconds,
            "confidence": self.confidence,
            "alternatives": list(self.alternatives),
            **({"typed": True} if self.is_typed else {}),
            **({"doubtful": True} if self.is_doubtful else {}),
        }

    @classmethod
    def from_json(cls, word: Mapping[str, Any]) -> "Word":
        times, alternatives = (word["start"], word["end"]), tuple(word["alternatives"])
        marks = word.get("typed", False), word.get("doubtful", False)
        return cls(word["word"], *times, word["confidence"], alternatives, *marks)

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
    #: The start and the end, in seconds, of each stretch of speech for which there are no words.
    unread: tuple[tuple[float, float], ...] = ()

    @property
    def text(self) -> str:
        return " ".join(word.text for word in self.words)

    @staticmethod
    def joined(parts: "Sequence[Transcript]") -> "Transcript":
        """Join the words and the unread speech of transcripts whose times have the same origin."""
        words = tuple(word for part in parts for word in part.words)
        return Transcript(words, unread=tuple(span for part in parts for span in part.unread))

    def readings(self) -> list[tuple[tuple[Word, ...], float]]:
        """The N-best list, each reading with its odds against the first."""
        return [(self.words, 1.0), *zip(self.runners_up, self.runners_up_odds, strict=False)]

    def shifted(self, seconds: float) -> "Transcript":
        best, *others = (
            tuple(word.shifted(seconds) for word in words)
            for words in (self.words, *self.runners_up)
        )
        unread = tuple((round(a + seconds, 3), round(b + seconds, 3)) for a, b in self.unread)
        return replace(self, words=best, runners_up=tuple(others), unread=unread)
