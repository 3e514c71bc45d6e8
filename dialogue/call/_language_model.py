"""A call's language model: the domain's sentences, the records, and the question just asked."""

import functools
import re
import threading
from collections import defaultdict
from collections.abc import Sequence

from dialogue.definition import CONFIRMATION, Domain, Record, Sentence, class_token
from dialogue.understanding import models_for, understanding_for
from recognizer.search import UNKNOWN, Expansion, NGram, estimate_ngram
from recognizer.speech import PhoneScorer, Recognizer
from recognizer.speech.models import general_ngram

_SAMPLES_PER_TEMPLATE = 120
# Few enough that unseen word orders keep a fair share, as they would after so little real text.
_SENTENCES_PER_TEMPLATE = 6.0
_PARAPHRASE = "paraphrase"
_PARAPHRASE_WEIGHT = 0.15
_EXAMPLE_WEIGHT = 0.1
# The share of turns that answer the question asked.
_ANSWER_SHARE = 0.65
_RUNNERS_UP = 7
# The weights of a turn that is wholly unknown, and of an unknown word inside a sentence.
_UNKNOWN_TURN_SHARE = 0.01
_UNKNOWN_WORD_SHARE = 0.15
# A cache would let two threads that want the same thing each spend seconds on it.
_building = threading.Lock()


@functools.lru_cache(maxsize=64)
def recognizer_for(
    domain: Domain,
    records: tuple[Record, ...],
    expects: str | None,
    model: PhoneScorer | None,
    *,
    wide: bool = False,
) -> Recognizer:
    """Returns a recogniser for a domain's sentences that favours an answer to `expects`.

    Records only fill word classes, so a new one needs no new n-gram.
    """
    with _building:
        phrases = understanding_for(domain, records, None).names.phrases
        ngram = _ngram(domain, expects)
    names = {class_token(slot): phrases.get(slot, []) for slot in domain.slots_of("record")}
    network = ngram.network(names | domain.classes)
    return Recognizer(network, domain.language, model, wide=wide, runners_up=_RUNNERS_UP)


def prepare(domain: Domain) -> None:
    """Builds the models and n-grams that would otherwise slow down the first call."""
    models_for(domain)
    for expects in (None, CONFIRMATION, *(label.name for label in domain.answers)):
        with _building:
            _ngram(domain, expects)


@functools.cache
def _ngram(domain: Domain, expects: str | None) -> NGram:
    counts: dict[Sentence, float] = defaultdict(float)
    for group, sentence in _samples(domain):
        weight = _PARAPHRASE_WEIGHT if group == _PARAPHRASE else 1
        counts[sentence] += weight * _SENTENCES_PER_TEMPLATE / _SAMPLES_PER_TEMPLATE
    for sentence in _written(domain):
        counts[sentence] += _EXAMPLE_WEIGHT
    total = sum(counts.values())
    answers = _answers(domain, expects)
    for sentence in answers:
        counts[sentence] += total * _ANSWER_SHARE / (1 - _ANSWER_SHARE) / len(answers)
    counts[UNKNOWN,] = _UNKNOWN_TURN_SHARE * sum(counts.values())
    inside_sentences = {UNKNOWN: _UNKNOWN_WORD_SHARE * total}
    return estimate_ngram(counts.items(), discount=0.5, extra_counts=inside_sentences)


def _answers(domain: Domain, expects: str | None) -> list[Sentence]:
    """Returns a sample of the sentences that answer a question."""
    if expects != CONFIRMATION:
        return [sentence for group, sentence in _samples(domain) if group == expects]
    bare = [sentence for group, sentence in _samples(domain) if group in ("yes", "no")]
    return bare + _drawn(domain, domain.reactions)


def _drawn(domain: Domain, templates: Sequence[Expansion]) -> list[Sentence]:
    return [
        tuple(word for word, _ in sentence)
        for template in templates
        for sentence in domain.grammar.sentences(template, _SAMPLES_PER_TEMPLATE)
    ]


@functools.cache
def _samples(domain: Domain) -> list[tuple[str, Sentence]]:
    """Returns sentences from every template, each with its intent or the slot that it answers."""
    groups = [
        *((label.name, each) for label, each in (*domain.intents.items(), *domain.answers.items())),
        *((_PARAPHRASE, each) for each in domain.paraphrases.values()),
        ("greeting", domain.greetings),
        ("backchannel", domain.backchannels),
    ]
    return [
        (group, sentence) for group, templates in groups for sentence in _drawn(domain, templates)
    ]


@functools.cache
def _written(domain: Domain) -> list[Sentence]:
    """Returns the written examples, except those with typos, which nobody would say."""
    sentences = [
        _spoken_words(domain, text)
        for label, texts in domain.examples.items()
        for text in texts
        if label.name != "unknown"
    ]
    own_words = domain.words_in(domain.intents, domain.paraphrases, domain.answers)
    own_words |= set(map(class_token, domain.slots_of("record")))
    general = general_ngram(domain.language).log_probabilities
    return [
        sentence
        for sentence in sentences
        if all(word in own_words or (word,) in general for word in sentence)
    ]


def _spoken_words(domain: Domain, example: str) -> Sentence:
    words: list[str] = []
    for piece in re.split(r"(\$\w+)", example):
        words += [piece] if piece.startswith("$") else domain.language.words(piece)
    return tuple(words)
