"""Talks assembled from real people's sentences, and how the speakers found in one are scored."""

from collections import defaultdict
from dataclasses import dataclass

import numpy as np
from scipy.optimize import linear_sum_assignment
from scipy.signal import fftconvolve, lfilter

from recognizer.speech import SAMPLE_RATE_HZ
from recognizer.speech.audio import resample
from recognizer.speech.turns import ACTIVITY_WINDOW_SAMPLES, speech_activity

STEP_SECONDS = 0.01
_MAX_TURNS_EACH = 5
_MEETING_SECONDS = 30


@dataclass
class Talk:
    samples: np.ndarray
    #: The start, end and speaker of each turn. They may overlap.
    turns: list[tuple[float, float, str]]

    @property
    def speaker_count(self):
        return len({speaker for *_, speaker in self.turns})

    def right_and_spoken_seconds(self, found):
        """Scores turns, whose speakers are paired with the true ones in the best way.

        Every instant of true speech goes to the nearest turn found, with no margin at the changes.
        Where people speak at once, any of them is right. What is spoken is counted twice over:
        as the time in which anyone speaks, and as the sum of everyone's times.
        """
        times = np.arange(0, len(self.samples) / SAMPLE_RATE_HZ, STEP_SECONDS)
        speaking = defaultdict(lambda: np.zeros(len(times), bool))
        for start, end, speaker in self.turns:
            speaking[speaker] |= (start <= times) & (times < end)
        truth = np.array(list(speaking.values()))
        starts, ends, speakers = map(np.array, zip(*(found or [(0, 0, 0)]), strict=True))
        given = speakers[np.maximum(starts - times[:, None], times[:, None] - ends).argmin(axis=1)]
        shared = np.array([truth[:, given == speaker].sum(axis=1) for speaker in set(speakers)])
        right = shared[linear_sum_assignment(shared, maximize=True)].sum()
        return np.array([right, truth.any(axis=0).sum(), truth.sum()]) * STEP_SECONDS


def people_in(rows, min_clips):
    """Each speaker's clips, without the silence at their ends, if there are enough of them."""
    rows_of = defaultdict(list)
    for row in rows:
        rows_of[row.speaker].append(row)
    return {
        speaker: [trimmed(row.samples()) for row in own[: 2 * _MAX_TURNS_EACH]]
        for speaker, own in rows_of.items()
        if len(own) >= min_clips
    }


def trimmed(samples):
    """A clip without the silence at its ends."""
    speech = np.flatnonzero(speech_activity(samples) > 0.5) * ACTIVITY_WINDOW_SAMPLES
    return samples[max(speech[0] - 1000, 0) : speech[-1] + 1000] if len(speech) else samples


def assembled_talk(people, speaker_count, chance):
    """Up to five whole sentences by each speaker, shuffled, with pauses of up to a second."""
    said = [
        (speaker, people[speaker][index])
        for speaker in chance.choice(sorted(people), speaker_count, replace=False)
        for index in chance.permutation(len(people[speaker]))[:_MAX_TURNS_EACH]
    ]
    return _joined([(*said[i], chance.uniform(0.1, 1)) for i in chance.permutation(len(said))])


def simulated_meeting(people, speaker_count, chance):
    """Half a minute in one echoing room, with short turns, overlap, and some who say little."""
    present = chance.choice(sorted(people), speaker_count, replace=False)
    shares = chance.dirichlet(np.full(speaker_count, 1.5))
    unsaid = {speaker: np.concatenate(people[speaker]) for speaker in present}
    echo_seconds = chance.uniform(0.2, 0.6)
    seats = {speaker: _seat(echo_seconds, chance) for speaker in present}
    said, seconds = [], 0
    while seconds < _MEETING_SECONDS:
        speaker = chance.choice(present, p=shares)
        length = round(np.clip(chance.lognormal(0.6, 0.8), 0.4, 8) * SAMPLE_RATE_HZ)
        clip, unsaid[speaker] = unsaid[speaker][:length], np.roll(unsaid[speaker], -length)
        # People who talk freely vary in pitch and effort more than those who read.
        clip = resample(clip, SAMPLE_RATE_HZ, round(SAMPLE_RATE_HZ * chance.normal(1, 0.015)))
        clip = lfilter([1, chance.uniform(-0.5, 0.5)], 1, clip)
        clip *= 0.02 * 10 ** (chance.normal(0, 3) / 20) / clip.std()
        pause = chance.uniform(-0.35, 0.8)
        said.append((speaker, fftconvolve(clip, seats[speaker])[: len(clip)], pause))
        seconds += len(clip) / SAMPLE_RATE_HZ + pause
    talk = _joined(said)
    hum = lfilter([1], [1, -0.9], chance.standard_normal(len(talk.samples)))
    talk.samples += hum * talk.samples.std() / hum.std() * 10 ** (-chance.uniform(12, 30) / 20)
    return talk


def _seat(echo_seconds, chance):
    """The room's response between one seat and the microphone."""
    times = np.arange(round(echo_seconds * SAMPLE_RATE_HZ)) / SAMPLE_RATE_HZ
    response = chance.standard_normal(len(times)) * 10 ** (-3 * times / echo_seconds)
    response *= 10 ** (-chance.uniform(2, 14) / 20) / np.linalg.norm(response)
    response[0] = 1
    return response * 10 ** (chance.normal(0, 3) / 20)


def _joined(said):
    """Lays out clips, each given with its speaker and the pause after it, which may be negative."""
    samples = np.zeros(sum(len(clip) + SAMPLE_RATE_HZ for _, clip, _ in said), np.float32)
    turns, start, last = [], 0, 0
    for speaker, clip, pause_seconds in said:
        end = start + len(clip)
        samples[start:end] += clip
        turns.append((start / SAMPLE_RATE_HZ, end / SAMPLE_RATE_HZ, speaker))
        start, last = end + round(pause_seconds * SAMPLE_RATE_HZ), max(last, end)
    return Talk(samples[:last], turns)
