"""Finding where in the sound each of an engine's words was said, if it was said at all."""

import itertools
from collections.abc import Container, Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from recognizer.language import Language
from recognizer.search import UNKNOWN, Beam, Edge, WordNetwork
from recognizer.speech._transcript import Word
from recognizer.speech.checking._evidence import Evidence
from recognizer.speech.decoding import spellings

# Nothing is pruned, since the right path falls far behind when it leaves out a sentence.
_BEAM = Beam(width=1e6, word_end_width=1e6, max_tokens=100_000)
_UNWRITTEN_SPEECH_SCORE = -8.0
# To leave a word out costs more than to put it on any voice, and less than to put it on silence.
_LEFT_OUT_SCORE_PER_PHONE = -6.5
# Words that are repeated stay only if the phones of most of them are there.
_LOOPED_SCORE_PER_PHONE = -3.5
_MIN_LOOP_SHARE_FOUND = 0.6
_MIN_LOOP_TURNS = 3
_LONGEST_LOOP_WORDS = 20
_SENTENCE_ENDS = (".", "?", "!", "…")
_MIN_INVENTED_RUN_WORDS = 4


@dataclass(frozen=True)
class Placed:
    """An engine's word, and the frames in which it lies."""

    word: Word
    first_frame: int
    last_frame: int
    #: How many phones it has. It is 0 if we cannot say it, as for a word in another script.
    phone_count: int
    #: How far its phones fall below the best ones, in nats for each. None if it was not found.
    misfit: float | None

    def shifted(self, frames: int) -> "Placed":
        """Return it that many frames later."""
        first, last = self.first_frame + frames, self.last_frame + frames
        return replace(self, first_frame=first, last_frame=last)

    def within(self, frame_count: int) -> "Placed":
        """Return it cut to a clip of that length."""
        first, last = max(self.first_frame, 0), min(self.last_frame, frame_count)
        return replace(self, first_frame=first, last_frame=last)


def placed(words: Sequence[Word], evidence: Evidence, language: Language) -> list[Placed]:
    """Align words with the sound, whatever times they came with, and leave out invented ones.

    Those are the loops, the sentences and the long runs of words for which the speech has no room.
    Any other word that is not found shares the time between its neighbours.
    """
    is_looped = _looped([word.text for word in words])
    counts = [min(map(len, spellings(language, word.text)), default=0) for word in words]
    edges = _best_edges(words, counts, is_looped, evidence, language)
    runs = (list(run) for _, run in itertools.groupby(range(len(words)), is_looped.__getitem__))
    loops = [run for run in runs if is_looped[run[0]]]
    if unsaid := {n for run in loops if _share_in(edges, run) < _MIN_LOOP_SHARE_FOUND for n in run}:
        return placed([w for n, w in enumerate(words) if n not in unsaid], evidence, language)
    found = [
        Placed(word, edge.start_frame, edge.end_frame, count, -edge.model_score / count)
        if (edge := edges.get(index))
        else Placed(word, 0, 0, count, None)
        for index, (word, count) in enumerate(zip(words, counts, strict=True))
    ]
    said = [each for sentence in sentences(found) for each in _without_inventions(sentence)]
    return list(_filled(said, evidence))


def sentences(words: Sequence[Placed]) -> Iterator[Sequence[Placed]]:
    """Cut words into sentences, by their punctuation."""
    ends = [n for n, each in enumerate(words[:-1], 1) if each.word.text.endswith(_SENTENCE_ENDS)]
    return (words[a:b] for a, b in itertools.pairwise([0, *ends, len(words)]) if a < b)


def _best_edges(
    words: Sequence[Word],
    phone_counts: Sequence[int],
    is_looped: Sequence[bool],
    evidence: Evidence,
    language: Language,
) -> dict[int, Edge]:
    """Return, by its place among the words, the edge of each one that the best path takes."""
    sayable = [index for index, count in enumerate(phone_counts) if count]
    network = WordNetwork()
    network.add_arc(0, 0, UNKNOWN, _UNWRITTEN_SPEECH_SCORE)
    for state, index in enumerate(sayable):
        following = network.add_state()
        price = _LOOPED_SCORE_PER_PHONE if is_looped[index] else _LEFT_OUT_SCORE_PER_PHONE
        # Words are known by their places, since the same one may come twice.
        network.add_arc(state, following, str(index))
        network.add_arc(state, following, None, price * phone_counts[index])
        network.add_arc(following, following, UNKNOWN, _UNWRITTEN_SPEECH_SCORE)
    network.finals[len(sayable)] = 0.0
    texts = {str(index): words[index].text for index in sayable}
    decoder = evidence.searched(network, language, _BEAM, lambda word: texts.get(word, word))
    path = decoder.best_words() or ()
    return {int(edge.word): edge for edge in path if edge.word != UNKNOWN}


def _share_in(edges: Container[int], places: Sequence[int]) -> float:
    return sum(place in edges for place in places) / len(places)


def _looped(tokens: Sequence[str]) -> list[bool]:
    """Tell of each token whether it is in a phrase that comes again and again, past its first."""
    plain = ["".join(filter(str.isalnum, token.lower())) for token in tokens]
    flags = [False] * len(plain)
    for period in range(1, _LONGEST_LOOP_WORDS + 1):
        repeats = [at for at in range(period, len(plain)) if plain[at] == plain[at - period]]
        for run in np.split(repeats, np.flatnonzero(np.diff(repeats) > 1) + 1):
            if len(run) >= (_MIN_LOOP_TURNS - 1) * period:
                flags[run[0] : run[-1] + 1] = [True] * len(run)
    return flags


def _without_inventions(sentence: Sequence[Placed]) -> list[Placed]:
    def is_missing(each: Placed) -> bool:
        return each.misfit is None and each.phone_count > 0

    runs = [list(run) for _, run in itertools.groupby(sentence, is_missing)]
    kept = [
        each
        for run in runs
        if not is_missing(run[0]) or len(run) < _MIN_INVENTED_RUN_WORDS
        for each in run
    ]
    found_phones = sum(each.phone_count for each in kept if not is_missing(each))
    is_said = 2 * found_phones >= sum(each.phone_count for each in kept)
    return kept if is_said else []


def _filled(words: Sequence[Placed], evidence: Evidence) -> Iterator[Placed]:
    """Give the words that were not found a share, by their lengths, of the speech around them."""
    runs = [list(run) for _, run in itertools.groupby(words, lambda each: each.misfit is None)]
    for number, run in enumerate(runs):
        if run[0].misfit is not None:
            yield from run
            continue
        first = runs[number - 1][-1].last_frame if number else 0
        last = runs[number + 1][0].first_frame if runs[number + 1 :] else evidence.frame_count
        # The trace keeps it rising through silence.
        speech = np.cumsum([0, *(evidence.voice[first:last] + evidence.phones[first:last] + 1e-4)])
        letters = np.cumsum([0, *(len(each.word.text) for each in run)])
        shares = np.clip(letters / letters[-1], 0.01, 0.99)
        cuts = (first + np.searchsorted(speech, shares * speech[-1])).tolist()
        for each, (start, end) in zip(run, itertools.pairwise(cuts), strict=True):
            yield replace(each, first_frame=start, last_frame=end)
