"""What recognition returns."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Word:
    text: str
    start_seconds: float
    end_seconds: float
    confidence: float
    #: Other words that the word graph has in this place, likeliest first.
    alternatives: tuple[str, ...] = ()


@dataclass(frozen=True)
class Transcript:
    #: Empty when nothing was said, or nothing that the language model knows.
    words: tuple[Word, ...] = ()
    #: The next best readings of the whole utterance, likeliest first.
    runners_up: tuple[tuple[Word, ...], ...] = ()
    #: How much of the speech `words` accounts for, from 0 to 1.
    known_share: float = 0.0

    @property
    def text(self) -> str:
        return " ".join(word.text for word in self.words)
