"""The intent classifier, trained from the domain's sentences when it is first needed."""

import datetime as dt
import functools
import itertools
import random
from collections.abc import Iterator, Mapping, Sequence

from sklearn.feature_extraction.text import TfidfVectorizer
from sklearn.linear_model import LogisticRegression

from dialogue._domain import Domain, Sentence
from dialogue._slots import SlotFinder
from recognizer.search._jsgf_syntax import Expansion

GREETING = "greeting"
_SAMPLES_PER_TEMPLATE = 45
_ANY_DAY = dt.date(2026, 1, 1)


class IntentClassifier:
    def __init__(self, domain: Domain) -> None:
        examples = list(dict.fromkeys(_examples(domain)))
        #: Words that the domain's sentences use for something other than a name.
        self.ordinary_words = _words_of(domain, domain.intents, domain.answers).union(
            *(member for members in domain.classes.values() for member in _plain(domain, members))
        )
        #: With the paraphrases' words, which are too many to rule out as names.
        self.known_words = self.ordinary_words | _words_of(domain, domain.paraphrases)
        self._vectorizer = TfidfVectorizer(
            analyzer=functools.partial(_features, domain), binary=True, use_idf=False
        )
        self._model = LogisticRegression(C=60, class_weight="balanced", max_iter=60, tol=3e-4)
        sentences, intents = zip(*examples, strict=True)
        self._model.fit(self._vectorizer.fit_transform(sentences), intents)

    def classify(self, tokens: Sequence[str]) -> tuple[str, float]:
        """The intent and its probability. `tokens` have slot values replaced by their slots."""
        probabilities = self._model.predict_proba(self._vectorizer.transform([tokens]))[0]
        return str(self._model.classes_[probabilities.argmax()]), float(probabilities.max())


@functools.cache
def classifier_for(domain: Domain) -> IntentClassifier:
    return IntentClassifier(domain)


def _words_of(domain: Domain, *sections: Mapping[str, Sequence[Expansion]]) -> frozenset[str]:
    templates = (
        template for section in sections for group in section.values() for template in group
    )
    words = {word for template in templates for word in domain.words_in(template)}
    return frozenset(domain.language.expressions.tokens(" ".join(words)))


def _plain(domain: Domain, phrases: Sequence[Sentence]) -> list[list[str]]:
    return [domain.language.expressions.tokens(" ".join(phrase)) for phrase in phrases]


def _examples(domain: Domain) -> Iterator[tuple[Sentence, str]]:
    groups: list[tuple[str, str | None, Sequence[Expansion]]] = [
        *((intent, None, templates) for intent, templates in domain.intents.items()),
        *((intent, None, templates) for intent, templates in domain.paraphrases.items()),
        *(("inform", slot, templates) for slot, templates in domain.answers.items()),
        ("unknown", None, domain.unrelated),
        (GREETING, None, domain.greetings),
    ]
    chance = random.Random(0)
    for intent, expects, templates in groups:
        for template in templates:
            for sentence in dict.fromkeys(domain.sentences(template, _SAMPLES_PER_TEMPLATE)):
                tokens = [token for word in sentence for token in _filled(domain, word, chance)]
                yield tuple(SlotFinder(domain, tokens, _ANY_DAY, expects).find([])[1]), intent


def _filled(domain: Domain, word: str, chance: random.Random) -> list[str]:
    if word in domain.classes:
        return _plain(domain, [chance.choice(domain.classes[word])])[0]
    return [word] if word.startswith("$") else domain.language.expressions.tokens(word)


def _features(domain: Domain, tokens: Sequence[str]) -> list[str]:
    """Words, pairs, and pieces of words, which carry over to other endings and to typos."""
    tokens = domain.cues["courtesy"].sub("", " ".join(tokens)).split()
    pairs = [" ".join(pair) for pair in itertools.pairwise(["^", *tokens, "."])]
    marked = [f"<{token}>" for token in tokens if len(token) > 4 and not token.startswith("$")]
    pieces = [word[index : index + 5] for word in marked for index in range(len(word) - 5)]
    return [*tokens, *pairs, *pieces]
