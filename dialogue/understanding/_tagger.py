"""The slot tagger: a conditional random field that says which words give which slot.

Readers and the index of names propose values. From the words around, it weighs each proposal,
and finds names that no record has.
"""

import random
import tempfile
from collections.abc import Collection, Mapping, Sequence
from pathlib import Path

import pycrfsuite

from dialogue.definition import Domain, class_token
from dialogue.understanding._examples import LabelledSentence
from dialogue.understanding._slots import Mention

_NO_SLOT = "-"
_UNFAMILIAR = "?"
_UNKNOWN_NAME_SHARE = 0.25
_STRAY_WORD_SHARE = 0.06
_STRAY_NUMBER_SHARE = 0.004


class SlotTagger:
    """Weighs which slot, if any, each word of a turn gives a value to."""

    def __init__(self, domain: Domain, known_words: Collection[str], model: bytes) -> None:
        self._domain, self._known_words, self.model = domain, known_words, model

    def tag(
        self, tokens: Sequence[str], mentions: Sequence[Mention], expects: str | None
    ) -> list[Mapping[str, float]]:
        """Returns the probability of each slot for each token."""
        words = [t if t in self._known_words or t[0].isdigit() else _UNFAMILIAR for t in tokens]
        places = list(range(len(tokens)))
        # As in training, a record's whole name is one token.
        for mention in mentions:
            if mention.slot in self._domain.slots_of("record"):
                words[mention.start] = class_token(mention.slot)
                places[mention.start : mention.end] = [mention.start] * (
                    mention.end - mention.start
                )
        kept, proposed = sorted(set(places)), _proposals(len(tokens), mentions)
        # A tagger holds its sentence, so threads cannot share one.
        tagger = pycrfsuite.Tagger()
        with tagger.open_inmemory(self.model):
            tagger.set(_features([words[i] for i in kept], [proposed[i] for i in kept], expects))
            odds = {
                place: {slot: tagger.marginal(slot, index) for slot in tagger.labels()}
                for index, place in enumerate(kept)
            }
        return [odds[place] for place in places]


def train_tagger(domain: Domain, examples: Sequence[LabelledSentence]) -> bytes:
    """Trains the tagger on examples with known slots, and returns its model file's bytes."""
    settings = {"c2": 0.3, "max_iterations": 50}
    trainer, chance = pycrfsuite.Trainer(params=settings, verbose=False), random.Random(0)
    for example in examples:
        # What is no request is never asked for its slots.
        if example.label.name != "unknown":
            words, proposed, tags = zip(*_roughened(domain, example, chance), strict=True)
            trainer.append(_features(words, proposed, example.expects), tags)
    with tempfile.TemporaryDirectory() as folder:
        trainer.train(f"{folder}/model")
        return Path(folder, "model").read_bytes()


def _roughened(
    domain: Domain, example: LabelledSentence, chance: random.Random
) -> list[tuple[str, str, str]]:
    """Mixes unknown names and words into an example.

    It returns each word with the slot that the rules propose for it, and the true one.
    """
    proposed = _proposals(len(example.tokens), example.found(domain)[0])
    links = sorted(domain.language.unstressed_words)
    counts, rough = domain.slots_of("count"), list[tuple[str, str, str]]()
    numbers = domain.language.words(str(chance.randint(2, 15)))
    for token, proposal, tag in zip(example.tokens, proposed, example.tags, strict=True):
        tag = tag or (proposal if example.label.name in ("inform", "yes", "no") else "")
        if chance.random() < _STRAY_WORD_SHARE / 2:
            rough.append((_UNFAMILIAR, _NO_SLOT, _NO_SLOT))
        if counts and rough and chance.random() < _STRAY_NUMBER_SHARE:
            # "En dos palabras".
            number = chance.choice(numbers)
            rough += [(number, counts[0], _NO_SLOT), (_UNFAMILIAR, _NO_SLOT, _NO_SLOT)]
        if not token.startswith("$"):
            is_replaced = not tag and chance.random() < _STRAY_WORD_SHARE
            rough.append((_UNFAMILIAR if is_replaced else token, proposal, tag or _NO_SLOT))
        elif chance.random() < _UNKNOWN_NAME_SHARE:
            name = [_UNFAMILIAR, chance.choice([_UNFAMILIAR, chance.choice(links)]), _UNFAMILIAR]
            rough += [(word, _NO_SLOT, tag) for word in name[: chance.choice([1, 1, 3])]]
        else:
            rough.append((token, tag, tag))
    return rough


def _proposals(length: int, mentions: Sequence[Mention]) -> list[str]:
    proposed = [_NO_SLOT] * length
    for mention in reversed(mentions):
        proposed[mention.start : mention.end] = [mention.slot] * (mention.end - mention.start)
    return proposed


def _features(
    words: Sequence[str], proposed: Sequence[str], expects: str | None
) -> list[list[str]]:
    around, slots = ["^", "^", *words, ".", "."], ["^", *proposed, "."]
    return [
        [
            f"proposed={slot}",
            f"proposed={slot}|asked={expects}",
            f"word={word}|{slot}",
            f"before={around[at + 1]}|{slot}|{word == _UNFAMILIAR}",
            f"after={around[at + 3]}|{slot}|{word == _UNFAMILIAR}",
            f"pair={around[at]} {around[at + 1]}|{slot}|{word == _UNFAMILIAR}",
            f"slots={slots[at]} {slot} {slots[at + 2]}",
        ]
        for at, (word, slot) in enumerate(zip(words, proposed, strict=True))
    ]
