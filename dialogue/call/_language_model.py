"""A call's language model: the domain's sentences, the records, and the question just asked."""

import functools
import re
import threading
from collections import defaultdict

from dialogue.definition import CONFIRMATION, Domain, Record, Sentence, class_token
from dialogue.understanding import models_for, understanding_for
from recognizer.search import UNKNOWN, NGram, estimate_ngram
from recognizer.speech import PhoneScorer, Recognizer
from recognizer.speech.models import general_ngram

_SAMPLES_PER_TEMPLATE = 120
# Few enough that unseen word orders keep a fair share, as they would after so little real text.
_SENTENCES_PER_TEMPLATE = 6.0
_PARAPHRASE, _PARAPHRASE_WEIGHT = "paraphrase", 0.15
_EXAMPLE_WEIGHT = 0.1
# The share of turns that answer the question asked.
_ANSWER_SHARE = 0.65
_RUNNERS_UP = 7
_UNKNOWN_TURN_SHARE, _UNKNOWN_WORD_SHARE = 0.01, 0.15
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
    """Records only fill word classes, so a new one needs no new n-gram."""
    with _building:
        phrases = understanding_for(domain, records, None).names.phrases
        ngram = _ngram(domain, expects)
    names = {class_token(slot): phrases.get(slot, []) for slot in domain.slots_of("record")}
    network = ngram.network(names | domain.classes)
    return Recognizer(network, domain.language, model, wide=wide, runners_up=_RUNNERS_UP)


def prepare(domain: Domain) -> None:
    """Do now what would otherwise slow down the first call."""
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
    groups = ("yes", "no") if expects == CONFIRMATION else (expects,)
    answers = [sentence for group, sentence in _samples(domain) if group in groups]
    for sentence in answers:
        counts[sentence] += total * _ANSWER_SHARE / (1 - _ANSWER_SHARE) / len(answers)
    counts[UNKNOWN,] = _UNKNOWN_TURN_SHARE * sum(counts.values())
    inside_sentences = {UNKNOWN: _UNKNOWN_WORD_SHARE * total}
    return estimate_ngram(counts.items(), discount=0.5, extra_counts=inside_sentences)


@functools.cache
def _samples(domain: Domain) -> list[tuple[str, Sentence]]:
    groups = [
        *((label.name, each) for label, each in (*domain.intents.items(), *domain.answers.items())),
        *((_PARAPHRASE, each) for each in domain.paraphrases.values()),
        ("greeting", domain.greetings),
        ("backchannel", domain.backchannels),
    ]
    return [
        (group, tuple(word for word, _ in sentence))
        for group, templates in groups
        for template in templates
        for sentence in domain.sentences(template, _SAMPLES_PER_TEMPLATE)
    ]


@functools.cache
def _written(domain: Domain) -> list[Sentence]:
    """The examples, but for those with typos, which nobody would say."""
    language, records = domain.language, set(map(class_token, domain.slots_of("record")))
    sentences = (
        tuple(
            word
            for piece in re.split(r"(\$\w+)", text)
            for word in ([piece] if piece.startswith("$") else language.words(piece))
        )
        for label, texts in domain.examples.items()
        for text in texts
        if label.name != "unknown"
    )
    words = records | domain.words_in(domain.intents, domain.paraphrases, domain.answers)
    known = general_ngram(language).log_probabilities
    return [said for said in sentences if all(w in words or (w,) in known for w in said)]
