"""The transcribers that run on our own decoder: over any phone scorer, and over an HMM."""

import functools
import math
import threading
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from recognizer.language import Language
from recognizer.search import NGram, WordNetwork
from recognizer.speech._transcriber import NO_HINTS, Ability, GrammarTranscriber, Hints, Transcriber
from recognizer.speech._transcript import Transcript
from recognizer.speech.audio import Samples
from recognizer.speech.decoding import Recognizer, spellings
from recognizer.speech.hmm import HmmModel, HmmRecognizer, bands_of
from recognizer.speech.models import PhoneScorer, general_ngram

# A hinted word is made as likely as an everyday noun.
_HINT_LOG_PROBABILITY = math.log(3e-4)
_PUNCTUATION = '.,;:¿?¡!"«»()'
# With only a cache, two threads that want the same search would each spend seconds on it.
_building = threading.Lock()


class NamedNGram(NamedTuple):
    """An n-gram, and the name that it adds to a transcriber's version."""

    ngram: NGram
    name: str


class ScorerTranscriber(GrammarTranscriber):
    """Searches a phone scorer's output under an n-gram, by default the language's general one.

    Hinted words are made likelier, and come out as they are written in the hints.
    """

    abilities = frozenset({Ability.GRAMMARS, Ability.OWN_CHECKS})

    def __init__(
        self, scorer: PhoneScorer, language: Language, ngram: NamedNGram | None = None
    ) -> None:
        self.version = f"{scorer.version}+{ngram.name}" if ngram and ngram.name else scorer.version
        self._scorer = scorer
        self._language = language
        self._own_ngram = ngram

    def transcribe(self, clips: Sequence[Samples], hints: Hints = NO_HINTS) -> Iterator[Transcript]:
        with _building:
            ngram = self._own_ngram.ngram if self._own_ngram else general_ngram(self._language)
            written = _rare_spellings(hints, ngram)
            recognizer = _scorer_search(self._scorer, self._language, ngram, frozenset(written))
        last_word = "".join(self._language.words(hints.before)[-1:])
        for clip in clips:
            heard = recognizer.recognize(clip, last_word)
            words = (replace(word, text=written.get(word.text, word.text)) for word in heard.words)
            yield replace(heard, words=tuple(words))
            last_word = ""

    def can_say(self, word: str) -> bool:
        return bool(spellings(self._language, word))

    def confined_to(self, network: WordNetwork, *, wide: bool = False) -> Transcriber:
        recognizer = Recognizer(network, self._language, self._scorer, wide=wide)
        return _Confined(self._scorer.version, functools.partial(map, recognizer.recognize))


class HmmTranscriber(GrammarTranscriber):
    """Searches an HMM's states under its own n-gram, in which hinted words are made likelier.

    It adapts to the clips that it is given together, if that was a gain when it was trained.
    """

    abilities = frozenset({Ability.GRAMMARS, Ability.ADAPTATION, Ability.OWN_CHECKS})

    def __init__(self, model: HmmModel) -> None:
        self.version = model.version
        self._model = model

    def transcribe(self, clips: Sequence[Samples], hints: Hints = NO_HINTS) -> list[Transcript]:
        with _building:
            recognizer = _hmm_search(self._model, tuple(map(str.lower, _hinted_words(hints))))
        return _as_one_speaker(recognizer, clips)

    def can_say(self, word: str) -> bool:
        return bool(self._model.contexts(word))

    def confined_to(self, network: WordNetwork, *, wide: bool = False) -> Transcriber:
        recognize = functools.partial(_as_one_speaker, HmmRecognizer(self._model, network))
        return _Confined(self.version, recognize, frozenset({Ability.ADAPTATION}))


@dataclass(eq=False)
class _Confined:
    """A transcriber whose network is fixed, so that hints change nothing."""

    version: str
    recognize: Callable[[Sequence[Samples]], Iterable[Transcript]]
    abilities: frozenset[Ability] = frozenset()

    def transcribe(self, clips: Sequence[Samples], hints: Hints = NO_HINTS) -> Iterable[Transcript]:
        return self.recognize(clips)


def _hinted_words(hints: Hints) -> list[str]:
    return [word for term in (*hints.vocabulary, *hints.learned_words) for word in term.split()]


def _rare_spellings(hints: Hints, ngram: NGram) -> dict[str, str]:
    """The first spelling of each hinted word, by its lower case, unless the word is common.

    "De" in a listed title must not put a capital on every "de".
    """
    words = filter(None, (word.strip(_PUNCTUATION) for word in reversed(_hinted_words(hints))))
    return {
        word.lower(): word
        for word in words
        if ngram.log_probabilities.get((word.lower(),), -math.inf) < _HINT_LOG_PROBABILITY
    }


@functools.lru_cache(maxsize=3)
def _scorer_search(
    scorer: PhoneScorer, language: Language, ngram: NGram, words: frozenset[str]
) -> Recognizer:
    network = ngram.with_words(sorted(words), _HINT_LOG_PROBABILITY).network()
    return Recognizer(network, language, scorer)


@functools.lru_cache(maxsize=2)
def _hmm_search(model: HmmModel, words: tuple[str, ...]) -> HmmRecognizer:
    return HmmRecognizer(model, model.ngram.with_words(words, _HINT_LOG_PROBABILITY).network())


def _as_one_speaker(recognizer: HmmRecognizer, clips: Sequence[Samples]) -> list[Transcript]:
    return recognizer.recognize_speaker([bands_of(clip) for clip in clips])
