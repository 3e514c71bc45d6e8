"""Back-off n-grams: their probabilities, and their word network."""

import itertools
import math
import random
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass

from recognizer.search._network import UNKNOWN, WordNetwork

START = "<s>"
END = "</s>"
# Floors that keep a logarithm finite.
_LEAST_PROBABILITY = 1e-40
_LEAST_BACKOFF_MASS = 1e-6

Words = tuple[str, ...]
#: For each token that names a class, the phrases that it stands for.
WordClasses = Mapping[str, Sequence[Sequence[str]]]


@dataclass(frozen=True, eq=False)
class NGram:
    """A back-off n-gram language model. Its probabilities and back-offs are natural logarithms."""

    log_probabilities: Mapping[Words, float]
    log_backoffs: Mapping[Words, float]

    def log_probability(self, history: Words, word: str) -> float:
        """Returns the log probability of `word` after `history`, backing off as needed."""
        if (found := self.log_probabilities.get((*history, word))) is not None:
            return found
        if not history:
            return -math.inf
        return self.log_backoffs.get(history, 0.0) + self.log_probability(history[1:], word)

    def sentences(self, chance: random.Random, most_words: int) -> Iterator[list[str]]:
        """Yields random sentences for ever, by walking over the word pairs that it knows."""
        followers = defaultdict(list)
        for words, log_probability in self.log_probabilities.items():
            if len(words) == 2:
                followers[words[0]].append((words[1], math.exp(log_probability)))
        tables = {word: list(zip(*pairs, strict=True)) for word, pairs in followers.items()}
        while True:
            sentence = [START]
            while sentence[-1] in tables and len(sentence) <= most_words:
                sentence += chance.choices(*tables[sentence[-1]])
            yield [word for word in sentence if word not in (START, END)]

    def with_words(self, words: Iterable[str], log_probability: float) -> "NGram":
        """Returns a copy in which each of `words` is at least that likely.

        The copy is not renormalised.
        """
        raised: dict[Words, float] = {
            (word,): max(self.log_probability((), word), log_probability) for word in words
        }
        return NGram({**self.log_probabilities, **raised}, self.log_backoffs)

    def mixed_with(self, other: "NGram", share: float) -> "NGram":
        """Interpolates with `other`, which has that `share`, and works out new back-offs."""
        ngrams = sorted(
            {*self.log_probabilities, *other.log_probabilities}, key=lambda n: (len(n), n)
        )
        chances: dict[Words, float] = {}
        backoffs: dict[Words, float] = {}
        mixed = NGram(chances, backoffs)
        for history, group in itertools.groupby(ngrams, lambda ngram: ngram[:-1]):
            words = [ngram[-1] for ngram in group]
            for word in words:
                own, theirs = (
                    math.exp(each.log_probability(history, word)) for each in (self, other)
                )
                chance = (1 - share) * own + share * theirs
                chances[*history, word] = math.log(max(chance, _LEAST_PROBABILITY))
            if history:
                left, lower = (
                    1 - sum(math.exp(mixed.log_probability(h, w)) for w in words)
                    for h in (history, history[1:])
                )
                backoffs[history] = math.log(
                    max(left, _LEAST_BACKOFF_MASS) / max(lower, _LEAST_BACKOFF_MASS)
                )
        return mixed

    def network(self, classes: WordClasses | None = None) -> WordNetwork:
        """Returns the n-gram as a word network, for searching.

        `classes` gives the phrases that a token stands for, all equally likely. The history is cut
        to the class alone when a phrase ends. One copy of each class then serves every context, so
        a long list of names costs its length and no more.
        """
        classes = classes or {}
        network = WordNetwork()
        states = {(START,): 0, (): network.add_state()}
        for ngram in self.log_probabilities:
            if ngram[:-1] not in states:
                states[ngram[:-1]] = network.add_state()

        def reached(history: Words) -> tuple[int, float]:
            """The state of the longest known history, and the cost of backing off to it."""
            cost = 0.0
            while history not in states:
                cost += self.log_backoffs.get(history, 0.0)
                history = history[1:]
            return states[history], cost

        entries = {token: network.add_state() for token in classes}
        for token, phrases in classes.items():
            target, cost = reached((token,))
            network.add_phrases(entries[token], target, phrases, cost - math.log(len(phrases) or 1))
        for history, state in states.items():
            if history:
                target, cost = reached(history[1:])
                network.add_arc(state, target, None, cost + self.log_backoffs.get(history, 0.0))
        for ngram, log_probability in self.log_probabilities.items():
            source, word = states[ngram[:-1]], ngram[-1]
            if word == END:
                network.finals[source] = log_probability
            elif word in classes:
                network.add_arc(source, entries[word], None, log_probability)
            elif word != START:
                target, cost = reached(ngram)
                network.add_arc(source, target, word, log_probability + cost)
        network.state_of_history.update(states.items())
        network.state_after = {h[0]: state for h, state in states.items() if len(h) == 1}
        network.state_after[UNKNOWN] = states[()]
        if not network.finals:
            network.finals[states[()]] = 0.0
        return network
