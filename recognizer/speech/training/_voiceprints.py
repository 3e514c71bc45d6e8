"""The recipe of the voice encoder's back end: a linear discriminant over Resemblyzer's embeddings.

It keeps the directions in which people differ, and drops those that follow the words or the room.
People are heard in groups, each in one simulated room, as in a meeting.
"""

import itertools
import zlib
from collections import defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from scipy.linalg import eigh
from scipy.ndimage import binary_dilation
from scipy.signal import fftconvolve, lfilter

from recognizer import InputError
from recognizer.files import save_model
from recognizer.learning import report_progress
from recognizer.speech.audio import SAMPLE_RATE_HZ, Frames, Samples, resample
from recognizer.speech.speakers import EXCERPT_FRAMES, VOICE_ENCODER_KIND, embeddings, mel_powers
from recognizer.speech.training._corpus import CorpusRecording, read_corpus

#: For each person in a room, the embeddings of their excerpts.
_Room = list[Frames]

_PEOPLE_IN_A_ROOM = 16
_MAX_CLIPS_EACH = 8
_MAX_EXCERPTS_IN_A_CLIP = 3
_MIN_EXCERPT_FRAMES = 80
_HELD_BACK_ONE_IN = 10
# 25 dB.
_SILENCE_BELOW_PEAK_RATIO = 300
_KEPT_SILENCE_FRAMES = 8
_ECHO_CHANCE = 0.5
_NOISE_CHANCE = 0.5
_TELEPHONE_CHANCE = 0.12
_VOICEPRINT_SIZE = 128
# This many times the mean variance is added in every direction, since our people are few.
_SHRINKAGE = 2


def is_held_back(speaker: str) -> bool:
    """Tells whether the recipe leaves a speaker out, so that thresholds can be chosen on them."""
    return zlib.crc32(speaker.encode()) % _HELD_BACK_ONE_IN == 0


def train_voice_encoder(corpora: Sequence[Path], output: Path) -> None:
    """Fits the back end to the corpora's speakers, and saves it in `output`. It needs no text."""
    rooms = list(_rooms(corpora))
    if (count := sum(map(len, rooms))) < _PEOPLE_IN_A_ROOM:
        raise InputError(
            f"The corpora have {count} speakers with two seconds of speech, "
            f"and {_PEOPLE_IN_A_ROOM} are needed."
        )
    save_model(output, VOICE_ENCODER_KIND, {"speakers": count}, _discriminant(rooms))


def _rooms(corpora: Sequence[Path]) -> Iterator[_Room]:
    chance = np.random.default_rng(0)
    rows_of: dict[str, list[CorpusRecording]] = defaultdict(list)
    for row in itertools.chain(*(read_corpus(corpus, "train") for corpus in corpora)):
        if row.language and not is_held_back(row.speaker):
            rows_of[row.speaker].append(row)
    # Neighbours share a corpus and a language, which then say nothing of who is who.
    people = list(rows_of.values())
    for first in range(0, len(people), _PEOPLE_IN_A_ROOM):
        acoustics, room = _Acoustics(chance), []
        for rows in people[first : first + _PEOPLE_IN_A_ROOM]:
            clips = [row.samples() for row in rows[:_MAX_CLIPS_EACH]]
            excerpts = [each for clip in clips for each in _excerpts(clip, acoustics)]
            if len(excerpts) > 1:
                room.append(embeddings(excerpts))
        if room:
            yield room
        report_progress(first / len(people))


class _Acoustics:
    """One simulated room and line. Each clip is said from another place in it."""

    def __init__(self, chance: np.random.Generator) -> None:
        self._chance = chance
        self._echo_seconds = chance.uniform(0.15, 0.7) * (chance.random() < _ECHO_CHANCE)
        self._noise_ratio = 10 ** (-chance.uniform(10, 30) / 20) * (chance.random() < _NOISE_CHANCE)
        self._noise_pole = chance.uniform(0, 0.98)
        self._is_telephone = chance.random() < _TELEPHONE_CHANCE

    def heard(self, clip: Samples) -> Samples:
        """Returns a clip as the room's microphone would take it."""
        chance = self._chance
        sound = lfilter([1, chance.uniform(-0.4, 0.4)], [1], clip)
        if self._echo_seconds:
            ages = np.linspace(0, 1, round(self._echo_seconds * SAMPLE_RATE_HZ))
            echo = chance.standard_normal(len(ages)) * 10 ** (-3 * ages)
            echo *= 10 ** (-chance.uniform(0, 15) / 20) / np.linalg.norm(echo)
            sound += fftconvolve(sound, echo)[: len(clip)]
        if self._noise_ratio:
            noise = lfilter([1], [1, -self._noise_pole], chance.standard_normal(len(clip)))
            sound += noise * self._noise_ratio * sound.std() / noise.std()
        heard = np.asarray(sound, np.float32)
        if self._is_telephone:
            heard = resample(resample(heard, SAMPLE_RATE_HZ, 8000), 8000, SAMPLE_RATE_HZ)
        return np.resize(heard, len(clip))


def _excerpts(clip: Samples, acoustics: _Acoustics) -> list[Frames]:
    """Returns a few excerpts of a clip that do not overlap, without its long silences."""
    power = mel_powers(clip).sum(axis=1)
    is_loud = power > np.quantile(power, 0.97) / _SILENCE_BELOW_PEAK_RATIO
    is_speech = binary_dilation(is_loud, iterations=_KEPT_SILENCE_FRAMES)
    if is_speech.sum() < _MIN_EXCERPT_FRAMES:
        return []
    speech = mel_powers(acoustics.heard(clip))[is_speech]
    return np.array_split(speech, 1 + len(speech) // EXCERPT_FRAMES)[:_MAX_EXCERPTS_IN_A_CLIP]


def _discriminant(rooms: Sequence[_Room]) -> dict[str, NDArray[np.float32]]:
    """Returns the mean embedding, and the projection that best parts the people of one room."""
    voices = [np.array([person.mean(axis=0) for person in room]) for room in rooms]
    mean = np.concatenate(voices).mean(axis=0)
    within = _scatter([person for room in rooms for person in room])
    of_rooms = _scatter([np.array([room.mean(axis=0) for room in voices])])
    unwanted = within + of_rooms
    unwanted += _SHRINKAGE * unwanted.diagonal().mean() * np.eye(len(mean))
    projection = eigh(_scatter(voices), unwanted)[1][:, -_VOICEPRINT_SIZE:]
    return {"mean": mean, "projection": projection.astype(np.float32)}


def _scatter(groups: Sequence[Frames]) -> NDArray[np.float64]:
    """Returns the covariance of vectors about the mean of their own group."""
    centred = np.concatenate([group - group.mean(axis=0) for group in groups], dtype=np.float64)
    return np.asarray(centred.T @ centred / max(len(centred) - len(groups), 1))
