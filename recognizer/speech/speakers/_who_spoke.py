"""Says who spoke when in a recording, and who said each word, however the words were got."""

import io
import itertools
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from recognizer import InputError
from recognizer.speech._transcript import Word
from recognizer.speech.audio import Frames, Samples, SoundTrack
from recognizer.speech.speakers._channels import speaking_channels
from recognizer.speech.speakers._clustering import grouped_by_voice
from recognizer.speech.speakers._encoder import load_voice_encoder
from recognizer.speech.speakers._moments import (
    MOMENT_SECONDS,
    NOBODY,
    Labels,
    in_blocks,
    moments_of,
    speech_moments,
)

#: The numbers of speakers that can be asked for.
SPEAKER_COUNTS = range(1, 21)


class SpeakerTurn(NamedTuple):
    """A stretch of one person's speech. People are numbered from 1, as they first speak."""

    start_seconds: float
    end_seconds: float
    speaker: int


def speaker_turns(sound: Iterable[Samples], count: int | None = None) -> list[SpeakerTurn]:
    """Returns who speaks when in `sound`, which comes in pieces of any size."""
    labels = _labels(sound, (), count, ())
    edges = np.flatnonzero(np.diff(labels, prepend=NOBODY, append=NOBODY)).tolist()
    runs = [run for run in itertools.pairwise(edges) if labels[run[0]] != NOBODY]
    return [
        SpeakerTurn(round(start * MOMENT_SECONDS, 2), round(end * MOMENT_SECONDS, 2), speaker)
        for (start, end), speaker in zip(runs, _numbered(labels[at] for at, _ in runs), strict=True)
    ]


def word_speakers(
    sound: Iterable[Samples],
    words: Sequence[Word],
    count: int | None = None,
    stereo: Iterable[Samples] = (),
) -> list[int]:
    """Returns who says each word. People are numbered from 1, as they first speak.

    `sound` comes in pieces of any size, of which little is kept. `count` is how many people speak,
    and is estimated if it is None. `stereo` is the same sound with a column for each of its two
    channels, which are taken for the speakers if they truly differ and `count` allows it.
    """
    if not words:
        return []
    labels = _labels(sound, words, count, stereo)
    if not len(labelled := np.flatnonzero(labels != NOBODY)):
        return [1] * len(words)

    def label_of(moments: slice) -> int:
        first, end = np.searchsorted(labelled, [moments.start, moments.stop])
        if first < end:
            return int(np.bincount(labels[labelled[first:end]]).argmax())
        neighbours = labelled[max(first - 1, 0) : first + 1]
        return int(labels[neighbours[np.abs(neighbours - moments.start).argmin()]])

    return _numbered(label_of(moments_of(word)) for word in words)


def word_speakers_in_file(
    source: Path | str | bytes, words: Sequence[Word], count: int | None = None
) -> list[int]:
    """Returns `word_speakers` for an audio or video file, given by its path or its content."""
    name = "audio" if isinstance(source, bytes) else str(source)
    with io.BytesIO(source) if isinstance(source, bytes) else open(source, "rb") as file:
        track = SoundTrack(file, name, np.inf)
        return word_speakers(track.blocks(), words, count, track.stereo_blocks())


def check_speaker_count(count: int | None) -> None:
    """Raises `InputError` if a count is given, and is not one of `SPEAKER_COUNTS`."""
    if count is not None and count not in SPEAKER_COUNTS:
        raise InputError(f"The number of speakers must be from 1 to {SPEAKER_COUNTS[-1]}.")


def _labels(
    sound: Iterable[Samples], words: Sequence[Word], count: int | None, stereo: Iterable[Samples]
) -> Labels:
    check_speaker_count(count)
    is_speech, moments = _described(sound, words)
    labels = np.full(len(is_speech), NOBODY)
    if not is_speech.any():
        return labels
    if count in (None, 2) and (channels := speaking_channels(stereo, is_speech)) is not None:
        return channels
    follows_pause = np.diff(np.flatnonzero(is_speech), prepend=-1) > 1
    labels[is_speech] = grouped_by_voice(moments, follows_pause, count)
    return labels


def _described(sound: Iterable[Samples], words: Sequence[Word]) -> tuple[NDArray[np.bool_], Frames]:
    """Returns which moments have speech, and the encoder's vector for each that has."""
    encoder = load_voice_encoder()
    said = np.array([(each.start, each.stop) for each in map(moments_of, words)]).reshape(-1, 2)
    is_speech, moments = np.zeros(0, bool), []
    for block in in_blocks(sound):
        is_heard = speech_moments(block)
        spans = (said - len(is_speech)).clip(0, len(is_heard))
        # A recogniser hears some quiet words that the voice detector misses.
        missed = [(a, b) for a, b in spans[spans[:, 0] < spans[:, 1]] if not is_heard[a:b].any()]
        for start, end in missed:
            is_heard[start:end] = True
        moments.append(encoder.moments(block, is_heard))
        is_speech = np.append(is_speech, is_heard)
    return is_speech, np.concatenate(moments or [np.zeros(0, np.float32)])


def _numbered(labels: Iterable[int]) -> list[int]:
    numbers: dict[int, int] = {}
    return [numbers.setdefault(label, len(numbers) + 1) for label in labels]
