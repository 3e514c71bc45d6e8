"""What a transcription engine does, and our own."""

import functools
import itertools
import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple, Protocol

from recognizer.language import AUTO, Language, get_language
from recognizer.search import NGram
from recognizer.speech._transcript import Word
from recognizer.speech.audio import SAMPLE_RATE_HZ, Samples
from recognizer.speech.decoding import Recognizer
from recognizer.speech.dictation._segments import segments
from recognizer.speech.hmm import HmmModel, HmmRecognizer, bands_of
from recognizer.speech.identification import shipped_identifier
from recognizer.speech.models import AcousticModel, general_ngram

# As likely as an everyday noun.
_OWN_WORD_LOG_PROBABILITY = math.log(3e-4)

NamedNGram = tuple[NGram, str]


class Engine(Protocol):
    @property
    def version(self) -> str: ...

    def transcribe(self, clips: Sequence[Samples], before: str = "") -> Iterator[Sequence[Word]]:
        """The words of each clip of speech, timed from its start. `before` precedes the first."""


class Passage(NamedTuple):
    start: float
    end: float
    words: list[Word]
    language: str
    model_version: str


def transcribed(
    samples: Samples, engines: Callable[[str], Engine], language: str, offset_seconds: float = 0
) -> Iterator[Passage]:
    """`engines` gives a language's. They hear only speech, so silence gives no text."""
    spans = segments(samples)
    clips = [samples[start:end] for start, end in spans]
    languages = (
        shipped_identifier().languages_of(clips) if language == AUTO else [language] * len(clips)
    )
    for code, run in itertools.groupby(range(len(clips)), languages.__getitem__):
        places, engine = list(run), engines(code)
        for place, words in zip(places, engine.transcribe([clips[n] for n in places]), strict=True):
            start, end = (round(offset_seconds + at / SAMPLE_RATE_HZ, 3) for at in spans[place])
            if words:
                yield Passage(start, end, [w.shifted(start) for w in words], code, engine.version)


class BuiltInEngine:
    def __init__(
        self,
        model: AcousticModel,
        language: Language,
        vocabulary: Sequence[str] = (),
        own_ngram: NamedNGram | None = None,
    ) -> None:
        """The words of `vocabulary` come out as they are written there."""
        base, name = own_ngram or (general_ngram(language), "")
        self.version, self._language = "+".join(filter(None, [model.version, name])), language
        ngram = base.log_probabilities
        written = [word.strip('.,;:¿?¡!"«»()') for term in vocabulary for word in term.split()]
        # "De" in a listed title must not put a capital on every "de".
        rare = [
            w
            for w in written
            if w and ngram.get((w.lower(),), -math.inf) < _OWN_WORD_LOG_PROBABILITY
        ]
        self._spellings = {word.lower(): word for word in reversed(rare)}
        self._recognizer = _recognizer(model, language, base, frozenset(self._spellings))

    def transcribe(self, clips: Sequence[Samples], before: str = "") -> Iterator[Sequence[Word]]:
        last_word = "".join(self._language.words(before)[-1:])
        for clip in clips:
            words = self._recognizer.recognize(clip, last_word).words
            yield [replace(word, text=self._spellings.get(word.text, word.text)) for word in words]
            last_word = ""


class HmmEngine:
    """It adapts to the clips that it is given together, if that was a gain when it was trained."""

    def __init__(self, model: HmmModel, vocabulary: Sequence[str] = ()) -> None:
        words = [word.lower() for term in vocabulary for word in term.split()]
        network = model.ngram.with_words(words, _OWN_WORD_LOG_PROBABILITY).network()
        self.version, self._recognizer = model.version, HmmRecognizer(model, network)

    def transcribe(self, clips: Sequence[Samples], before: str = "") -> Iterator[Sequence[Word]]:
        return (
            each.words for each in self._recognizer.recognize_speaker(list(map(bands_of, clips)))
        )


def engine_for(
    model: AcousticModel | HmmModel,
    language: str,
    vocabulary: Sequence[str] = (),
    ngram: NamedNGram | None = None,
) -> Engine:
    """An HMM has an n-gram of its own."""
    if isinstance(model, HmmModel):
        return HmmEngine(model, vocabulary)
    return BuiltInEngine(model, get_language(language), vocabulary, ngram)


@functools.lru_cache(maxsize=3)
def _recognizer(
    model: AcousticModel, language: Language, base: NGram, words: frozenset[str]
) -> Recognizer:
    ngram = base.with_words(sorted(words), _OWN_WORD_LOG_PROBABILITY)
    return Recognizer(ngram.network(), language, model)
