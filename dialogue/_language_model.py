"""A call's language model: the domain's sentences, the records, and the question just asked."""

import functools
from collections import defaultdict
from collections.abc import Iterator

from dialogue._domain import Domain, Sentence, class_token
from dialogue._intents import classifier_for
from dialogue._turn import CONFIRMATION, Record
from dialogue._understanding import understanding_for
from recognizer.search import UNKNOWN, NGram
from recognizer.search._kneser_ney import estimate_ngram
from recognizer.speech import Recognizer

_SAMPLES_PER_TEMPLATE = 120
# Few enough that unseen word orders keep a fair share, as they would after so little real text.
_SENTENCES_PER_TEMPLATE = 6.0
_PARAPHRASE, _PARAPHRASE_WEIGHT = "paraphrase", 0.15
# The share of turns that answer the question asked.
_ANSWER_SHARE = 0.65
_UNKNOWN_TURN_SHARE, _UNKNOWN_WORD_SHARE = 0.01, 0.15


@functools.lru_cache(maxsize=24)
def recognizer_for(
    domain: Domain, records: tuple[Record, ...], expects: str | None, *, wide: bool = False
) -> Recognizer:
    """Records only fill word classes, so a new one needs no new n-gram."""
    phrases = understanding_for(domain, records).names.phrases
    record_slots = (name for name, slot in domain.slots.items() if slot.kind == "record")
    classes = {class_token(slot): phrases.get(slot, []) for slot in record_slots} | domain.classes
    return Recognizer(_ngram(domain, expects).network(classes), domain.language, wide=wide)


def prepare(domain: Domain) -> None:
    """Do now what would otherwise slow down the first call."""
    classifier_for(domain)
    for expects in (None, CONFIRMATION, *domain.answers):
        _ngram(domain, expects)


@functools.cache
def _ngram(domain: Domain, expects: str | None) -> NGram:
    counts: dict[Sentence, float] = defaultdict(float)
    for group, sentence in _samples(domain):
        weight = _PARAPHRASE_WEIGHT if group == _PARAPHRASE else 1
        counts[sentence] += weight * _SENTENCES_PER_TEMPLATE / _SAMPLES_PER_TEMPLATE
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
    def samples() -> Iterator[tuple[str, Sentence]]:
        groups = {**domain.intents, **domain.answers, "greeting": domain.greetings}
        groups["backchannel"] = domain.backchannels
        groups[_PARAPHRASE] = [each for group in domain.paraphrases.values() for each in group]
        for group, templates in groups.items():
            for template in templates:
                for sentence in domain.sentences(template, _SAMPLES_PER_TEMPLATE):
                    yield group, sentence

    return list(samples())
