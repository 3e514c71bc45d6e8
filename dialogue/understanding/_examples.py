"""Training sentences with their intents and slots, from a domain's files."""

import datetime as dt
import itertools
import math
import random
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from dialogue.answers import topic_questions
from dialogue.definition import GREETING, QUESTION, Domain, Label, Tagged
from dialogue.understanding._slots import Mention
from dialogue.understanding._values import find_values
from recognizer.search import Expansion
from recognizer.speech.models import general_ngram

_SAMPLES_PER_TEMPLATE = 60
# A short sentence has no other words to fall back on, so nearly every one must be seen.
_DRAWS_FOR_SHORT = 600
_SHORT_WORDS = 4
_BACKGROUND_SENTENCES = 3000
_BACKGROUND_WORDS = range(5, 15)
_ANY_DAY = dt.date(2026, 1, 1)


@dataclass(frozen=True)
class LabelledSentence:
    """A training sentence with its intent, and the question that it answers, if any."""

    label: Label
    expects: str | None
    #: A record's name is its slot's token.
    tokens: Sequence[str]
    #: The slot of each token. A written-out example has none.
    tags: Sequence[str] = ()
    #: As it was written, with a `$slot` for a record's name.
    text: str = ""

    def found(self, domain: Domain) -> tuple[list[Mention], list[str]]:
        """Returns the values that the rules find in it, and its tokens with those replaced."""
        return find_values(domain, self.tokens, _ANY_DAY, self.expects)


def intent_examples(domain: Domain) -> list[LabelledSentence]:
    """Returns the classifier's examples from the templates, common questions and unrelated talk."""
    short = sampled_examples(domain, _DRAWS_FOR_SHORT, _SHORT_WORDS)
    return [
        *sampled_examples(domain),
        *short,
        *question_examples(domain),
        *background_examples(domain),
    ]


def sampled_examples(
    domain: Domain, draws: int = _SAMPLES_PER_TEMPLATE, most_words: float = math.inf
) -> Iterator[LabelledSentence]:
    """Draws examples from each of the domain's templates, the same ones every time."""
    groups: list[tuple[Label, str | None, Sequence[Expansion]]] = [
        *((label, None, templates) for label, templates in domain.intents.items()),
        *((label, None, templates) for label, templates in domain.paraphrases.items()),
        *((Label("inform", of.choices), of.name, each) for of, each in domain.answers.items()),
        (Label("unknown"), None, domain.unrelated),
        (Label(GREETING), None, domain.greetings),
    ]
    chance = random.Random(0)
    for label, expects, templates in groups:
        for template in templates:
            drawn = domain.grammar.sentences(template, draws, evenly=True)
            for sentence in dict.fromkeys(each for each in drawn if len(each) <= most_words):
                filled = list(_filled(domain, sentence, chance))
                if tagged := [(t, slot) for text, slot in filled for t in _tokens(domain, text)]:
                    tokens, tags = zip(*tagged, strict=True)
                    said = " ".join(text for text, _ in filled)
                    yield LabelledSentence(label, expects, tokens, tags, said)


def written_examples(domain: Domain) -> Iterator[LabelledSentence]:
    """Yields the sentences of the domain's `examples` section."""
    for label, texts in domain.examples.items():
        for text in texts:
            yield _written(domain, label, text)


def question_examples(domain: Domain) -> Iterator[LabelledSentence]:
    """Yields the shipped ways of asking about common topics, unless a task has their label."""
    if QUESTION not in domain.tasks:
        for text in itertools.chain(*topic_questions(domain.language.code).values()):
            yield _written(domain, Label(QUESTION), text)


def background_examples(domain: Domain) -> Iterator[LabelledSentence]:
    """Draws talk about anything from the language's general n-gram, labelled `unknown`."""
    sentences = general_ngram(domain.language).sentences(random.Random(0), max(_BACKGROUND_WORDS))
    for said in itertools.islice(sentences, _BACKGROUND_SENTENCES):
        if len(said) in _BACKGROUND_WORDS:
            yield _written(domain, Label("unknown"), " ".join(said))


def _written(domain: Domain, label: Label, text: str) -> LabelledSentence:
    tokens = [token for piece in re.split(r"(\$\w+)", text) for token in _tokens(domain, piece)]
    return LabelledSentence(label, None, tokens, text=text)


def _filled(domain: Domain, sentence: Tagged, chance: random.Random) -> Iterator[tuple[str, str]]:
    for word, slot in sentence:
        is_class = word in domain.classes
        yield (" ".join(chance.choice(domain.classes[word])) if is_class else word), slot


def _tokens(domain: Domain, text: str) -> list[str]:
    return [text] if text.startswith("$") else domain.language.expressions.tokens(text)
