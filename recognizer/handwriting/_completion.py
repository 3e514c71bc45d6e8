"""Reads a line of handwriting, or the rest of one whose beginning a person has validated."""

import itertools
import math
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from recognizer.handwriting._letter_graph import SPACE, LetterGraph, letter_of
from recognizer.handwriting._letters import composed, letters
from recognizer.handwriting._scores import LineScores
from recognizer.search import UNKNOWN, Beam, Decoder, Edge, Topology, WordNetwork, build_graph

_BEAM = Beam(width=9.0, word_end_width=7.0, max_tokens=50)
_WORD_BEAM = Beam(width=12.0, word_end_width=9.0, graph_width=9.0, max_tokens=80)
_ALIGNING_BEAM = Beam(width=200.0, word_end_width=200.0)
_MAX_ALTERNATIVES = 12
# What a typed letter pays where the model sees another, or has no such letter at all.
_MISMATCHED_LETTER_SCORE = -5.0
# What it pays to take up no room, as when an abbreviation is typed in full.
_UNWRITTEN_LETTER_SCORE = -5.5
_SURE_BLANK_LOG_PROBABILITY = -0.06
_TWO_WORDS_FRAMES = 38
# A word that is offered in place of a rejected one is never surer than this.
_MAX_SUBSTITUTE_CONFIDENCE = 0.5
# In an alignment, this token stands for all that follows the prefix.
_REST = "<rest>"


@dataclass(frozen=True)
class ReadWord:
    """A word that was read in a line, with a confidence from 0 to 1."""

    text: str
    confidence: float
    #: The frame after its last letter.
    end_frame: int


@dataclass(frozen=True)
class Alternative:
    """One way to read the next word of a line."""

    text: str
    #: The log odds of the best reading of the line that has this word, against the best of all.
    log_odds: float
    #: Where the next word is to be looked for.
    next_frame: int


class LineReading:
    """Searches one line's scores for its words, after whatever prefix a person has typed.

    Any prefix will do, whatever the model made of the line, since it is aligned and not searched
    for.
    """

    def __init__(self, scores: LineScores, graph: LetterGraph) -> None:
        self._alphabet, self._graph = scores.alphabet, graph
        # One frame of a gap says as much as all of them.
        is_gap = scores.log_probabilities[:, 0] > _SURE_BLANK_LOG_PROBABILITY
        self._log_probabilities = scores.log_probabilities[~(is_gap & np.r_[False, is_gap[:-1]])]
        self.frame_count = len(self._log_probabilities)

    def suffix(self, prefix: str = "", rejected: Collection[str] = ()) -> list[ReadWord] | None:
        """Returns the words after `prefix`.

        Unless the prefix ends in a space, the first word is the rest of its last one. That first
        word is none of `rejected`, and the result is None if no other is left.
        """
        spelled = _spelled(prefix)
        start = self.frame_after(prefix)
        if not rejected:
            return self._words(spelled, start)
        options = (each for each in self.alternatives(prefix, start) if each.text not in rejected)
        if not (chosen := next(options, None)):
            return None
        confidence = min(math.exp(chosen.log_odds), _MAX_SUBSTITUTE_CONFIDENCE)
        first = ReadWord(chosen.text, confidence, chosen.next_frame)
        return [first, *self._words(_spelled(f"{prefix}{chosen.text} "), chosen.next_frame)]

    def alternatives(self, prefix: str, start_frame: int) -> Iterator[Alternative]:
        """Yields readings of the word that begins at `start_frame`, best first."""
        spelled = _spelled(prefix)
        # As far as the next word's end, in case the two are really one.
        end = min(start_frame + _TWO_WORDS_FRAMES, self.frame_count)
        graph = self._searched(spelled, start_frame, end, _WORD_BEAM).word_graph()
        paths = list(itertools.islice(graph.best_paths(until=SPACE), _MAX_ALTERNATIVES))
        for path in paths:
            word = list(itertools.takewhile(lambda edge: edge.word != SPACE, path.edges))
            space = path.edges[len(word) :]
            next_frame = start_frame + space[0].end_frame if space else end
            if word:
                yield Alternative(_text(word), path.score - paths[0].score, next_frame)

    def _words(self, spelled: str, start: int) -> list[ReadWord]:
        edges = self._searched(spelled, start, self.frame_count, _BEAM).best_words() or []
        is_mid_word = bool(spelled) and not spelled.endswith(" ")
        has_ended = not edges or edges[0].word == SPACE
        words = [ReadWord("", 1.0, start)] if is_mid_word and has_ended else []
        for is_space, run in itertools.groupby(edges, lambda edge: edge.word == SPACE):
            if not is_space:
                word = list(run)
                confidence = self._confidence(word, start)
                words.append(ReadWord(_text(word), confidence, start + word[-1].end_frame))
        return words

    def _searched(self, spelled: str, start: int, end: int, beam: Beam) -> Decoder:
        decoder = Decoder(self._graph.graph, beam, self._graph.state_after(spelled))
        decoder.feed(self._log_probabilities[start:end])
        return decoder

    def _confidence(self, word: Sequence[Edge], start: int) -> float:
        """Judges a word by its weakest letter, or by a frame where it ignored one."""
        frames = self._log_probabilities[start:]
        columns = [1 + self._alphabet.index(letter_of(edge.word)) for edge in word]
        peaks = [
            frames[e.start_frame : e.end_frame, c].max() for e, c in zip(word, columns, strict=True)
        ]
        spanned = np.exp(frames[word[0].start_frame : word[-1].end_frame, [0, *set(columns)]])
        return round(math.sqrt(min(math.exp(min(peaks)), spanned.sum(axis=1).min(), 1)), 3)

    def frame_after(self, prefix: str) -> int:
        """Returns where `prefix` ends, if the rest of the line may say anything."""
        if not (spelled := _spelled(prefix)):
            return 0
        scores = self._log_probabilities - self._log_probabilities.max(axis=1, keepdims=True)
        scores = np.pad(np.maximum(scores, _MISMATCHED_LETTER_SCORE), ((0, 0), (0, 2)))
        any_letter, rest = scores.shape[1] - 2, scores.shape[1] - 1
        scores[:, any_letter] = scores[:, 1:any_letter].max(axis=1) + _MISMATCHED_LETTER_SCORE / 2
        units = {letter: unit for unit, letter in enumerate(self._alphabet, 1)}
        topology = Topology.ctc(scores.shape[1])
        topology.columns[rest] = rest
        network = WordNetwork()
        for state, token in enumerate([*(c if c in units else UNKNOWN for c in spelled), _REST]):
            network.add_arc(state, network.add_state(), token)
            network.add_arc(state, state + 1, None, _UNWRITTEN_LETTER_SCORE)
        network.finals = {len(spelled): 0.0, len(spelled) + 1: 0.0}
        units |= {UNKNOWN: any_letter, _REST: rest}
        decoder = Decoder(
            build_graph(network, lambda token: [[units[token]]], topology), _ALIGNING_BEAM
        )
        decoder.feed(scores)
        if not (edges := decoder.best_words()):
            return self.frame_count
        # The last letter's mark may be a few frames wide, and must not be read a second time.
        typed = [edge for edge in edges if edge.word != _REST]
        frame, last = (typed[-1].end_frame, units[typed[-1].word]) if typed else (0, None)
        while frame < self.frame_count and scores[frame].argmax() == last:
            frame += 1
        return frame


def _spelled(prefix: str) -> str:
    return letters(prefix) + " " * bool(prefix.strip() and prefix[-1].isspace())


def _text(edges: Sequence[Edge]) -> str:
    return composed("".join(letter_of(edge.word) for edge in edges))
