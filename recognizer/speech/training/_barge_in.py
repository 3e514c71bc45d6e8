"""The recipe of the barge-in detector: the acoustic model's first blocks, asked a new question.

The only murmurs at hand are synthetic, and a network would learn that every real voice wants the
floor. So it also hears syllables cut from real speech and drawn out: those that sound like a
murmur, as the end of "caja" does, and others.
"""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import torch
from torch import Tensor
from torch.nn import functional

from recognizer import InputError
from recognizer.files import save_model
from recognizer.learning import UNLABELLED, Steps, optimise
from recognizer.speech.audio import HOP_SAMPLES, SAMPLE_RATE_HZ, Frames, Samples, log_mel
from recognizer.speech.models import SPLICED_FRAMES, SUBSAMPLING, load_acoustic_model
from recognizer.speech.training._augment import Augmenter, interpolate_rows
from recognizer.speech.training._corpus import CorpusRecording, read_corpus
from recognizer.speech.training._murmurs import MURMURS
from recognizer.speech.training._torch_network import Student
from recognizer.speech.turns import ACTIVITY_WINDOW_SAMPLES, BARGE_IN_KIND, VoiceActivity

_BLOCKS = 4
_STEPS_PER_EPOCH = 100
_PEAK_LEARNING_RATE = 1e-3
_SCENE_FRAMES = 140
_LONGEST_CLIP_SECONDS = 6
_MAX_ROWS_PER_CORPUS = 1200
# Nobody could tell from less than this, so the first frames of a turn have no label.
_UNDECIDED_FRAMES = 8
_MAX_SHORT_TURN_WORDS = 3
_NOISE_STEP_FRAMES = 50
# What has this many times less power than the rest of its recording counts as silence.
_AUDIBLE_POWER_RATIO = 100
_DETECTOR_DELAY_WINDOWS = 4
_ONSET_WITHIN_FRAMES = 40
_MAX_CUT_FRAMES = 40
_CUT_STRETCH = 1.6
_LIKE_A_MURMUR = re.compile(r"[aæəoɔuʊ] [xh] [aæəuʊ]")
# For each kind of sound: how many a batch has, and whether it wants the floor.
_BATCH = {
    "murmur": (9, False),
    "cut murmur": (5, False),
    "turn": (9, True),
    "sentence": (6, True),
    "cut turn": (5, True),
    "noise": (4, False),
    "voice-like noise": (5, False),
}


@dataclass(frozen=True)
class _Sound:
    features: Frames
    onset_frame: int


def train_barge_in(corpora: Sequence[Path], epochs: int, checkpoint: Path, output: Path) -> None:
    """Trains a barge-in detector on the corpora, and saves it in `output`.

    The corpora need murmurs, short turns and noises. A row with no language is a noise.
    """
    torch.set_num_threads(1)
    chance = np.random.default_rng(0)
    sounds: dict[str, list[_Sound]] = defaultdict(list)
    for corpus in corpora:
        rows = read_corpus(corpus, "train")
        for index in chance.permutation(len(rows))[:_MAX_ROWS_PER_CORPUS]:
            for kind, sound in _sounds_in(rows[index], chance):
                sounds[kind].append(sound)
    if missing := [kind for kind in ("murmur", "turn", "noise") if kind not in sounds]:
        raise InputError(f"The corpora have no {' and no '.join(missing)}.")
    network = Student(_BLOCKS, lookahead=0, output_count=2)
    learned = {n: torch.tensor(a) for n, a in load_acoustic_model().weights.items()}
    network.load_state_dict({n: t for n, t in learned.items() if "output" not in n}, strict=False)
    losses = _losses(network, sounds, chance)
    optimise(
        network, losses, Steps(epochs * _STEPS_PER_EPOCH), checkpoint, str, _PEAK_LEARNING_RATE
    )
    arrays = {n: t.half().numpy() for n, t in network.state_dict().items() if "imitate" not in n}
    save_model(
        output, BARGE_IN_KIND, {"sounds": {k: len(v) for k, v in sorted(sounds.items())}}, arrays
    )
    checkpoint.unlink(missing_ok=True)


def _sounds_in(row: CorpusRecording, chance: np.random.Generator) -> Iterator[tuple[str, _Sound]]:
    samples = row.samples()[: _LONGEST_CLIP_SECONDS * SAMPLE_RATE_HZ]
    features = log_mel(samples)
    if not row.language:
        # These are few, so each is started in several places.
        for start in range(0, len(features) - _SCENE_FRAMES, _NOISE_STEP_FRAMES):
            piece = features[start : start + _SCENE_FRAMES]
            if np.exp(piece).sum() > np.exp(features).sum() / _AUDIBLE_POWER_RATIO:
                heard = samples[start * HOP_SAMPLES : (start + _SCENE_FRAMES) * HOP_SAMPLES]
                onset = _onset_frame(heard, piece)
                yield "noise" if onset is None else "voice-like noise", _Sound(piece, onset or 0)
    elif (onset := _onset_frame(samples, features)) is not None:
        sound = _Sound(features[: onset + _SCENE_FRAMES], onset)
        if len(row.text.split()) <= _MAX_SHORT_TURN_WORDS:
            yield "murmur" if row.text in MURMURS.get(row.base_language, ()) else "turn", sound
        else:
            yield "sentence", sound
            yield from _cuts(samples, features, chance)


def _onset_frame(samples: Samples, features: Frames) -> int | None:
    """Finds where speech starts, or returns None if there is none.

    The voice detector passes over clicks and breaths, but is late, so loudness gives the frame.
    """
    is_speech = [probability > 0.5 for _, probability in VoiceActivity().feed(samples)]
    if not any(is_speech):
        return None
    first_window = is_speech.index(True) - _DETECTOR_DELAY_WINDOWS
    first = max(first_window * ACTIVITY_WINDOW_SAMPLES // HOP_SAMPLES, 0)
    power = np.exp(features[first : first + _ONSET_WITHIN_FRAMES]).sum(axis=1)
    return first + int(np.argmax(power > power.max() / _AUDIBLE_POWER_RATIO))


def _cuts(
    samples: Samples, features: Frames, chance: np.random.Generator
) -> Iterator[tuple[str, _Sound]]:
    """Yields runs of three phones, drawn out: all that are like a murmur, and one at random."""
    heard = load_acoustic_model().score(samples)
    path = heard.posteriors.argmax(axis=1)
    starts = np.flatnonzero((np.diff(path, prepend=0) != 0) & (path > 0))
    other = chance.integers(max(len(starts) - 2, 1))
    for index, run in enumerate(zip(starts, starts[1:], starts[2:], strict=False)):
        is_murmur = _LIKE_A_MURMUR.fullmatch(" ".join(heard.symbols[path[at]] for at in run))
        cut = features[max(run[0] * SUBSAMPLING - 1, 0) : run[2] * SUBSAMPLING + 8]
        if (is_murmur or index == other) and len(cut) < _MAX_CUT_FRAMES:
            cut = interpolate_rows(
                cut, np.linspace(0, len(cut) - 1, round(_CUT_STRETCH * len(cut)))
            )
            fade = np.minimum(np.arange(len(cut)) * 1.5, np.arange(len(cut))[::-1] * 0.8) - 6
            faded = np.pad(cut + np.minimum(fade, 0)[:, None], ((4, 4), (0, 0)), "minimum")
            yield "cut murmur" if is_murmur else "cut turn", _Sound(faded.astype(np.float32), 6)


def _losses(
    network: Student, sounds: Mapping[str, Sequence[_Sound]], chance: np.random.Generator
) -> Iterator[Tensor]:
    augmenter = Augmenter([noise.features for noise in sounds["noise"]], chance)

    def scene(kind: str, wants_floor: bool) -> tuple[Frames, np.typing.NDArray[np.int64]]:
        sound = sounds[kind][int(chance.integers(len(sounds[kind])))]
        pace = chance.uniform(0.8, 1.25)
        first, onset = max(sound.onset_frame - 12, 0), int(chance.integers(16, 45))
        start = onset - round((sound.onset_frame - first) / pace)
        paced = interpolate_rows(sound.features, np.arange(first, len(sound.features), pace))
        paced, labels = paced[: _SCENE_FRAMES - start], np.zeros(_SCENE_FRAMES, np.int64)
        if wants_floor:
            labels[onset:] = UNLABELLED
            # What matters is to know early.
            labels[onset + _UNDECIDED_FRAMES : onset + int(chance.integers(25, 70))] = 1
        return augmenter.scene(paced, start, _SCENE_FRAMES), labels

    while True:
        batch = [
            scene(kind, wants_floor)
            for kind, (count, wants_floor) in _BATCH.items()
            for _ in range(count * (kind in sounds))
        ]
        scenes, labels = (torch.from_numpy(np.stack(each)) for each in zip(*batch, strict=True))
        logits = network(scenes)[0].float().transpose(1, 2)
        yield functional.cross_entropy(logits, labels[:, SPLICED_FRAMES - 1 :: SUBSAMPLING])
