"""The interface of whatever turns speech into timed words."""

import enum
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Protocol

from recognizer.search import WordNetwork
from recognizer.speech._transcript import Transcript
from recognizer.speech.audio import SAMPLE_RATE_HZ, Samples

#: The most that a transcriber with `Ability.WINDOWS` is given as one clip.
MAX_PACKED_SAMPLES = 30 * SAMPLE_RATE_HZ


class Ability(enum.Enum):
    """Something that only some transcribers do. Callers ask for it, and never for a class."""

    #: It is a `GrammarTranscriber`, and so can be confined to a list, a grammar or an n-gram.
    GRAMMARS = "grammars"
    #: It adapts to the voice and the background of the clips that it is given together.
    ADAPTATION = "adaptation"
    #: It is a `TranslatingTranscriber`, and so can write in English what it hears.
    TRANSLATION = "translation"
    #: It is an `IdentifyingTranscriber`, and so can tell which language is spoken.
    IDENTIFICATION = "identification"
    #: It is a `TurnTranscriber`, and so has a quicker way to hear one turn of a call.
    TURNS = "turns"
    #: Any clip of up to 30 s costs it the same, so short ones are joined before it gets them.
    WINDOWS = "windows"
    #: Its times, confidences and alternatives are to be used as they are, without our checks.
    OWN_CHECKS = "own_checks"


@dataclass(frozen=True)
class Hints:
    """What is known about some speech beforehand. A transcriber may ignore any of it."""

    #: Names and terms that someone listed, the most important first, as they should be written.
    vocabulary: Sequence[str] = ()
    #: Words from people's corrections of similar recordings. There may be thousands.
    learned_words: Sequence[str] = ()
    #: What was said just before the first clip.
    before: str = ""


NO_HINTS = Hints()


class Transcriber(Protocol):
    """Turns clips of speech in one language into timed words. Threads may share one."""

    #: Names the model, and is stored with every result.
    version: str
    abilities: frozenset[Ability] = frozenset()

    def transcribe(self, clips: Sequence[Samples], hints: Hints = NO_HINTS) -> Iterable[Transcript]:
        """Give one transcript for each clip, in order, with times from that clip's start.

        The clips are mono, at 16 kHz. They are successive stretches of speech from one recording.
        """


class GrammarTranscriber(Transcriber, Protocol):
    """A transcriber that declares `Ability.GRAMMARS`."""

    def can_say(self, word: str) -> bool:
        """Tell whether it has a pronunciation for the word, without which it can never hear it."""

    def confined_to(self, network: WordNetwork, *, wide: bool = False) -> Transcriber:
        """Return a transcriber that hears only the network's sentences.

        `wide` asks for a harder search, which suits a grammar or a list.
        """


class TranslatingTranscriber(Transcriber, Protocol):
    """A transcriber that declares `Ability.TRANSLATION`."""

    def to_english(self) -> Transcriber:
        """Return a transcriber that hears the same language, and writes it in English.

        Its words were never said, so their times only share out the clip's.
        """


class IdentifyingTranscriber(Transcriber, Protocol):
    """A transcriber that declares `Ability.IDENTIFICATION`."""

    def language_chances(self, clip: Samples) -> Mapping[str, float]:
        """Return the probability that a clip of speech is in each language, by its ISO 639 code.

        The language that the transcriber was made for plays no part.
        """


class TurnTranscriber(Transcriber, Protocol):
    """A transcriber that declares `Ability.TURNS`."""

    def transcribe_turn(
        self, clip: Samples, hints: Hints, other_languages: Mapping[str, float]
    ) -> Transcript:
        """Write down a clip of up to 30 s as soon as it can, since someone is waiting.

        `other_languages` are those that the clip may be in instead, each with its log odds
        beforehand against the transcriber's own. If it takes one, the transcript names it.
        """
