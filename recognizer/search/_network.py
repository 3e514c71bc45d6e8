"""The word network: what a grammar and an n-gram both become before they are searched."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

#: Stands for any speech that the network has no words for.
UNKNOWN = "<unk>"


class Arc(NamedTuple):
    """A step from one state of a word network to another."""

    source: int
    target: int
    #: None on an arc that is crossed without a word, such as a back-off.
    word: str | None
    log_probability: float


class WordNetwork:
    """A weighted automaton over words, in natural logarithms. It starts in state 0.

    Wordless arcs must not form a cycle.
    """

    def __init__(self) -> None:
        self.state_count = 1
        self.arcs: list[Arc] = []
        #: The states in which a sentence may end, each with the log probability that it does.
        self.finals: dict[int, float] = {}
        #: Where to start instead, in an n-gram's network, when the word before is known.
        self.state_after: dict[str, int] = {}
        self.state_of_history: dict[Sequence[str], int] = {}

    @classmethod
    def of_phrases(cls, phrases: Iterable[Sequence[str]]) -> "WordNetwork":
        """Makes a network that accepts any one of `phrases`, all equally likely."""
        network = cls()
        end = network.add_state()
        network.finals[end] = 0.0
        network.add_phrases(0, end, phrases, 0.0)
        return network

    def add_state(self) -> int:
        """Adds a state, and returns its number."""
        self.state_count += 1
        return self.state_count - 1

    def add_arc(
        self, source: int, target: int, word: str | None, log_probability: float = 0.0
    ) -> None:
        """Adds an arc that says `word`, or says nothing if that is None."""
        self.arcs.append(Arc(source, target, word, log_probability))

    def add_phrases(
        self, source: int, target: int, phrases: Iterable[Sequence[str]], log_probability: float
    ) -> None:
        """Adds a path for each phrase. Those that begin alike share their first states."""
        followers: dict[tuple[int, str], int] = {}
        for *leading, last in dict.fromkeys(tuple(phrase) for phrase in phrases if phrase):
            state, weight = source, log_probability
            for word in leading:
                if (state, word) not in followers:
                    followers[state, word] = self.add_state()
                    self.add_arc(state, followers[state, word], word, weight)
                state, weight = followers[state, word], 0.0
            self.add_arc(state, target, last, weight)

    def allow_unknown(self) -> None:
        """Lets a whole utterance be something else, so that it is not forced onto a path."""
        end = self.add_state()
        self.add_arc(0, end, UNKNOWN)
        self.finals[end] = 0.0

    @property
    def words(self) -> list[str]:
        """Returns each word of the network once, in the order in which they were added."""
        return list(dict.fromkeys(arc.word for arc in self.arcs if arc.word is not None))
