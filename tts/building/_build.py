"""Builds a voice from one speaker's recordings and their text."""

import logging
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from recognizer import InputError
from recognizer.files import save_model
from recognizer.language import Language, get_language
from recognizer.learning import report_progress
from recognizer.speech.audio import (
    FRAME_SECONDS,
    HOP_SAMPLES,
    SAMPLE_RATE_HZ,
    WINDOW_SAMPLES,
    Frames,
    Samples,
    cepstra,
    log_mel,
    resample,
)
from recognizer.speech.training import CorpusRecording, read_corpus
from tts.building._alignment import Alignment, align
from tts.building._script import pair_coverage
from tts.text import Contexts, Feature, clauses, note_neighbours, phrase_contexts
from tts.units import (
    DURATION_COLUMN,
    VOICE_KIND,
    VOICE_RATE_HZ,
    Inventory,
    fit_prosody,
    log_pitch,
    pack_recordings,
    predict_prosody,
)

log = logging.getLogger(__name__)

_MIN_PHONES = 200
_LOUDNESS_RMS = 0.09
_MAX_PEAK = 0.95
# Of the peak. Quieter samples do not count towards the loudness.
_SOUNDING_SHARE = 0.03
# So that digital silence does not outweigh the differences between sounds.
_NOISE_FLOOR_LOG_POWER = -10
_WORST_ALIGNED_SHARE = 0.03
_MAX_DURATION_RATIO = 2.2
_KEPT_SILENCE_SECONDS = 0.1
# What one standard deviation of each measure adds to the distance across a join.
_SPECTRUM_WEIGHT = 0.22
_LOUDNESS_WEIGHT = 0.7
_PITCH_WEIGHT = 0.7
_VOICING_WEIGHT = 0.25


@dataclass(frozen=True)
class _Take:
    samples: Samples
    contexts: Contexts
    #: For each frame: cepstra, then log pitch, then voicing.
    measures: Frames


def build_voice(corpora: Sequence[Path], output: Path) -> None:
    """Builds a voice from the corpora's training rows, and saves it in `output`.

    Raises `InputError` unless they are all one speaker's, and have enough phones.
    """
    recordings = [row for corpus in corpora for row in read_corpus(corpus, "train")]
    if len(speakers := {row.speaker for row in recordings}) != 1:
        raise InputError.worded(
            "A voice needs one speaker, and the training rows have %(count)s.", count=len(speakers)
        )
    language = get_language(recordings[0].language)
    takes = [take for row in recordings if (take := _analysed(row, language))]
    if (phone_count := sum(len(take.contexts) for take in takes)) < _MIN_PHONES:
        raise InputError.worded(
            "A voice needs %(least)s phones or more, and these are %(count)s.",
            least=_MIN_PHONES,
            count=phone_count,
        )
    spectra = [take.measures[:, :-2] for take in takes]
    features = [np.hstack([frames, np.gradient(frames, axis=0)]) for frames in spectra]
    alignments = align(features, [take.contexts for take in takes])
    aligned = [(take, found) for take, found in zip(takes, alignments, strict=True) if found]
    if not aligned:
        raise InputError.worded("No recording fits its text.")
    inventory = _inventory(aligned)
    covered = pair_coverage((row.text for row in recordings), language)
    settings = {
        "language": language.code,
        "recordings": len(aligned),
        "minutes": round(int(inventory.cuts.max()) / VOICE_RATE_HZ / 60, 1),
        "phones": len(inventory.cuts),
        "pruned_phones": int(np.isinf(inventory.oddness[:, 0]).sum()),
        "pairs_covered": round(covered.share, 3),
        "pairs_missing": covered.missing,
    }
    log.info("Built a voice: %s", settings)
    save_model(output, VOICE_KIND, settings, inventory._asdict())


def _analysed(recording: CorpusRecording, language: Language) -> _Take | None:
    report_progress(0)
    parts = [phrase_contexts(clause, language) for clause in clauses(recording.text, language)]
    samples = np.pad(recording.samples(VOICE_RATE_HZ), round(_KEPT_SILENCE_SECONDS * VOICE_RATE_HZ))
    if not parts or not samples.any():
        return None
    sounding = samples[np.abs(samples) > _SOUNDING_SHARE * np.abs(samples).max()]
    samples *= min(_LOUDNESS_RMS / np.sqrt(np.mean(sounding**2)), _MAX_PEAK / np.abs(samples).max())
    narrow = resample(samples, VOICE_RATE_HZ, SAMPLE_RATE_HZ)
    spectrum = cepstra(np.logaddexp(log_mel(narrow), np.float32(_NOISE_FLOOR_LOG_POWER)))
    return _Take(samples, np.concatenate(parts), np.column_stack([spectrum, *log_pitch(narrow)]))


def _inventory(aligned: Sequence[tuple[_Take, Alignment]]) -> Inventory:
    audio, cuts, edges, halves = [], [], [], []
    offset = 0
    for take, alignment in aligned:
        start, middle_starts, middle_ends, end = alignment.frames.T
        frames = np.column_stack([start, (middle_starts + middle_ends) / 2, end])
        # Frame n is centred half a window in, so the cut before it is half a hop earlier.
        seconds = frames * FRAME_SECONDS + (WINDOW_SAMPLES - HOP_SAMPLES) / 2 / SAMPLE_RATE_HZ
        first = max(round((seconds.min() - _KEPT_SILENCE_SECONDS) * VOICE_RATE_HZ), 0)
        audio.append(
            take.samples[first : round((seconds.max() + _KEPT_SILENCE_SECONDS) * VOICE_RATE_HZ)]
        )
        cuts.append(np.round(seconds * VOICE_RATE_HZ) - first + offset)
        offset += len(audio[-1])
        around = np.stack([np.ceil(frames - 1), np.floor(frames)]).astype(int)
        edges.append(take.measures[np.clip(around, 0, len(take.measures) - 1)].mean(axis=0))
        halves.append(take.measures[((frames[:, :2] + frames[:, 1:]) / 2).astype(int), :-2])
        # A speaker pauses where the text has no comma, and runs on where it has one.
        for run in np.split(take.contexts, np.flatnonzero(start[1:] > end[:-1]) + 1):
            note_neighbours(run)
    contexts = np.concatenate([take.contexts for take, _ in aligned])
    all_cuts, all_edges = np.concatenate(cuts).astype(np.int32), np.concatenate(edges)
    durations = np.log((all_cuts[:, 2] - all_cuts[:, 0]) / VOICE_RATE_HZ)
    prosody = np.column_stack([durations, all_edges[:, 1, -2]]).astype(np.float32)
    weights = fit_prosody(contexts, prosody)
    stretch = np.abs(prosody - predict_prosody(weights, contexts))[:, DURATION_COLUMN]
    fit = np.concatenate([alignment.fit for _, alignment in aligned])
    oddness = _oddness(contexts, np.concatenate(halves), fit, stretch)
    return Inventory(
        contexts, all_cuts, _scaled(all_edges), prosody, oddness, weights, *pack_recordings(audio)
    )


def _scaled(edges: Frames) -> NDArray[np.float16]:
    weights = np.full(edges.shape[-1], _SPECTRUM_WEIGHT)
    weights[[0, -2, -1]] = _LOUDNESS_WEIGHT, _PITCH_WEIGHT, _VOICING_WEIGHT
    centred = edges - edges.mean(axis=(0, 1))
    return np.asarray(centred / (centred.std(axis=(0, 1)) + 1e-6) * weights, np.float16)


def _oddness(contexts: Contexts, halves: Frames, fit: Frames, stretch: Frames) -> Frames:
    """Measures each half's distance from its phone's usual sound.

    It is infinite for a phone that is badly aligned or badly timed, which prunes it.
    """
    oddness = np.zeros((len(contexts), 2), np.float32)
    for phone in np.unique(contexts[:, Feature.PHONE]):
        rows = np.flatnonzero(contexts[:, Feature.PHONE] == phone)
        deviations = (halves[rows] - halves[rows].mean(axis=0)) / (halves[rows].std(axis=0) + 1e-6)
        oddness[rows] = np.sqrt((deviations**2).mean(axis=-1))
        is_bad = fit[rows] < np.quantile(fit[rows], _WORST_ALIGNED_SHARE, method="lower")
        is_bad |= stretch[rows] > np.log(_MAX_DURATION_RATIO)
        if not is_bad.all():
            oddness[rows[is_bad]] = np.inf
    return oddness
