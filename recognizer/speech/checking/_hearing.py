"""Having an engine hear some clips until it has words for all their speech, or clearly cannot."""

import itertools
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from recognizer.language import Language
from recognizer.speech._transcriber import MAX_PACKED_SAMPLES, NO_HINTS, Hints, Transcriber
from recognizer.speech.checking._evidence import Evidence
from recognizer.speech.checking._placing import Placed, placed, sentences
from recognizer.speech.checking._rivals import bare

#: A stretch of a clip, from one frame up to another.
Gap = tuple[int, int]

# Between words, speech is missing only if there is this much: alignment alone leaves less.
_MIN_GAP_PHONES = 6
_MIN_GAP_VOICED_SECONDS = 0.7
# A whole clip may be as little as "sí".
_MIN_CLIP_PHONES = 1.0
_MIN_CLIP_VOICED_SECONDS = 0.15
# This much of a voice is speech, even if we hear no phones in it.
_SURELY_SPEECH_SECONDS = 2.0
_GAP_MARGIN_FRAMES = 2
_ECHO_WORDS = 3
# A sentence is invented if our phones and the engine itself both doubt it this much.
_INVENTED_MISFIT = 3.5
_INVENTED_CONFIDENCE = 0.35
# A clip with fewer phones may be a bark or a sneeze. The less sure the engine is of words for it,
# the better they must fit.
_NOISE_PHONES = 4
_NOISE_MISFIT = 1.5
_NOISE_MISFIT_FOR_CONFIDENCE = 3.5


@dataclass(frozen=True)
class HeardClip:
    """A clip, and the words that an engine has found in it."""

    evidence: Evidence
    words: Sequence[Placed]

    def gaps(self) -> list[Gap]:
        """Return the stretches that have speech and no words."""
        edges = [frame for each in self.words for frame in (each.first_frame, each.last_frame)]
        starts, ends = [0, *edges[1::2]], [*edges[::2], self.evidence.frame_count]
        return [gap for gap in zip(starts, ends, strict=True) if self._has_speech(gap)]

    def unread_seconds(self) -> float:
        """Return how much voice its gaps have."""
        return sum(self.evidence.between(*gap).voiced_seconds for gap in self.gaps())

    def believed(self) -> "HeardClip":
        """Leave out the sentences that the engine seems to have invented."""
        said = (each for each in sentences(self.words) if not _is_invented(each, self.evidence))
        return replace(self, words=list(itertools.chain(*said)))

    def with_words(self, found: Sequence[Placed], gap: Gap) -> "HeardClip":
        """Add the words of a gap, less any at its edges that are just their neighbours again."""
        before = [each for each in self.words if each.last_frame <= gap[0]]
        after = self.words[len(before) :]
        for kept, step in ((before[-_ECHO_WORDS:], 1), (after[:_ECHO_WORDS], -1)):
            near = {bare(each.word.text) for each in kept}
            echoes = [bare(each.word.text) in near for each in found[::step]]
            found = found[::step][[*echoes, False].index(False) :][::step]
        return replace(self, words=[*before, *(each.shifted(gap[0]) for each in found), *after])

    def _has_speech(self, gap: Gap) -> bool:
        if not self.words:
            part, phones, seconds = self.evidence, _MIN_CLIP_PHONES, _MIN_CLIP_VOICED_SECONDS
        else:
            part = self.evidence.between(gap[0] + _GAP_MARGIN_FRAMES, gap[1])
            phones, seconds = _MIN_GAP_PHONES, _MIN_GAP_VOICED_SECONDS
        is_clear = part.phone_count >= phones and part.voiced_seconds >= seconds
        return is_clear or part.voiced_seconds >= _SURELY_SPEECH_SECONDS


@dataclass(frozen=True)
class Hearing:
    """An engine, and how its words are checked."""

    engine: Transcriber
    #: Whose spelling rules say the words.
    language: Language
    #: Whether clips are joined into windows for the engine.
    packs: bool
    #: The rules are another language's, so our phones say only roughly where the words are.
    is_foreign: bool

    def readings(self, clips: Sequence[Evidence], hints: Hints) -> list[HeardClip]:
        """Hear clips. Those with gaps are heard again apart from the rest, and then each gap."""
        readings = self._heard(clips, hints)
        faulty = [index for index, reading in enumerate(readings) if self.gaps_of(reading)]
        # A prompt, or another speaker in the window, is what most often makes it pass over speech.
        if faulty and (hints != NO_HINTS or (self.packs and len(faulty) < len(clips))):
            again = self._heard([clips[index] for index in faulty], NO_HINTS)
            for index, reading in zip(faulty, again, strict=True):
                readings[index] = min(readings[index], reading, key=HeardClip.unread_seconds)
        for index in faulty:
            was_alone = not self.packs or len(faulty) == 1
            if readings[index].words or not was_alone:
                readings[index] = self._with_gaps_heard(readings[index])
        return readings

    def gaps_of(self, reading: HeardClip) -> list[Gap]:
        """Return the gaps that can be trusted: in a foreign language, only a whole clip."""
        return [] if self.is_foreign and reading.words else reading.gaps()

    def _with_gaps_heard(self, reading: HeardClip) -> HeardClip:
        for gap in self.gaps_of(reading):
            (heard,) = self._heard([reading.evidence.between(*gap)], NO_HINTS)
            reading = reading.with_words(heard.words, gap)
        return reading

    def _heard(self, clips: Sequence[Evidence], hints: Hints) -> list[HeardClip]:
        groups = list(windows_of(clips)) if self.packs else [[clip] for clip in clips]
        joined = [Evidence.joined(group) for group in groups]
        transcripts = self.engine.transcribe([each.samples for each in joined], hints)
        readings: list[HeardClip] = []
        for group, whole, transcript in zip(groups, joined, transcripts, strict=True):
            words = placed(transcript.words, whole, self.language)
            readings += map(self._believed, _by_clip(words, group))
        return readings

    def _believed(self, reading: HeardClip) -> HeardClip:
        return reading if self.is_foreign else reading.believed()


def windows_of(clips: Iterable[Evidence]) -> Iterator[list[Evidence]]:
    """Group successive clips, so that each group fills as much of a window as it can."""
    window: list[Evidence] = []
    for clip in clips:
        if window and sum(len(each.samples) for each in (*window, clip)) > MAX_PACKED_SAMPLES:
            yield window
            window = []
        window.append(clip)
    if window:
        yield window


def _by_clip(words: Sequence[Placed], clips: Sequence[Evidence]) -> Iterator[HeardClip]:
    """Give each word of a window to the clip in which its middle lies."""
    edges = np.cumsum([0, *(clip.frame_count for clip in clips)])
    middles = [(each.first_frame + each.last_frame) / 2 for each in words]
    homes = np.searchsorted(edges[1:-1], middles, "right")
    for number, (clip, start) in enumerate(zip(clips, edges.tolist(), strict=False)):
        own = (each.shifted(-start) for each in itertools.compress(words, homes == number))
        yield HeardClip(clip, [each.within(clip.frame_count) for each in own])


def _is_invented(sentence: Sequence[Placed], clip: Evidence) -> bool:
    if not (found := [each for each in sentence if each.misfit is not None]):
        return False
    misfit = np.average(
        [each.misfit or 0 for each in found], weights=[e.phone_count for e in found]
    )
    confidence = np.mean([each.word.confidence for each in sentence])
    if clip.phone_count < _NOISE_PHONES and clip.voiced_seconds < _SURELY_SPEECH_SECONDS:
        return bool(misfit > _NOISE_MISFIT + _NOISE_MISFIT_FOR_CONFIDENCE * confidence)
    return bool(misfit > _INVENTED_MISFIT and confidence < _INVENTED_CONFIDENCE)
