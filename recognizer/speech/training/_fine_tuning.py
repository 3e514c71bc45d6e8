"""Teaches the streaming model a corpus's speakers, without its forgetting all others.

The old training data is not at hand. Instead the model must go on hearing altered voices as it did
before, and ends part of the way back to the weights that it began with.
"""

import copy
from collections.abc import Iterator, Sequence
from pathlib import Path

import numpy as np
import torch
from torch import Tensor
from torch.nn import functional

from recognizer.files import save_model
from recognizer.language import get_language
from recognizer.learning import Steps, optimise, report_progress
from recognizer.speech.audio import FRAME_SECONDS, Frames, log_mel
from recognizer.speech.models import KIND, AcousticModel
from recognizer.speech.training._augment import Augmenter
from recognizer.speech.training._checks import check_enough, check_pronounced
from recognizer.speech.training._clips import MIN_CLIP_SECONDS
from recognizer.speech.training._corpus import read_corpus
from recognizer.speech.training._ctc import ctc_loss
from recognizer.speech.training._torch_network import Student

_BATCH_SECONDS = 30
_LONGEST_SECONDS = 20
_MIN_STEPS = 40
_PEAK_LEARNING_RATE = 4e-4
# The share of the loss that is for straying from what the old model hears.
_MEMORY_WEIGHT = 0.4
_KEPT_CHANGE_SHARE = 0.7
# Few distinct shapes keep the convolution library's kernel cache warm.
_LENGTH_STEP_FRAMES = 48

_Example = tuple[Frames, np.typing.NDArray[np.int64]]


def fine_tune(
    corpora: Sequence[Path],
    base: AcousticModel,
    epochs: int,
    seed: int,
    checkpoint: Path,
    output: Path,
) -> None:
    """Trains a copy of `base` further on the corpora, and saves it in `output`."""
    torch.set_num_threads(1)
    examples = list(_examples(corpora, base))
    check_enough(seconds := sum(len(features) for features, _ in examples) * FRAME_SECONDS)
    old = Student()
    old.load_state_dict({name: torch.tensor(array) for name, array in base.weights.items()})
    student, random = copy.deepcopy(old), np.random.default_rng(seed)
    augmenter = Augmenter([], random)
    examples.sort(key=lambda example: len(example[0]))

    def losses() -> Iterator[Tensor]:
        while True:
            # A batch is drawn from the examples that are a little shorter than one at random.
            last = int(random.integers(len(examples)))
            longest, _ = examples[last]
            count = max(int(_BATCH_SECONDS / FRAME_SECONDS / len(longest)), 1)
            batch = [
                examples[n] for n in random.integers(max(last - 4 * count, 0), last + 1, count)
            ]
            length = (len(longest) // _LENGTH_STEP_FRAMES + 2) * _LENGTH_STEP_FRAMES
            scenes = np.stack(
                [
                    augmenter.scene(f, int(random.integers(length - len(f))), length)
                    for f, _ in batch
                ]
            )
            logits = student(torch.from_numpy(scenes))[0]
            with torch.no_grad():
                remembered = old(torch.from_numpy(scenes))[0].float().softmax(-1)
            drift = functional.cross_entropy(logits.float().flatten(0, 1), remembered.flatten(0, 1))
            phones = ctc_loss(logits, [labels for _, labels in batch], [logits.shape[1]] * count)
            yield (1 - _MEMORY_WEIGHT) * phones + _MEMORY_WEIGHT * drift

    steps = max(round(epochs * seconds / _BATCH_SECONDS), _MIN_STEPS)
    optimise(student, losses(), Steps(steps), checkpoint, str, _PEAK_LEARNING_RATE)
    arrays = {
        n: torch.lerp(old.state_dict()[n], t, _KEPT_CHANGE_SHARE).half().numpy()
        for n, t in student.state_dict().items()
    }
    settings = {
        "symbols": base.symbols,
        "fine_tuned_from": base.version,
        "minutes": round(seconds / 60, 1),
    }
    save_model(output, KIND, settings, arrays)
    checkpoint.unlink(missing_ok=True)


def _examples(corpora: Sequence[Path], base: AcousticModel) -> Iterator[_Example]:
    for row in (row for corpus in corpora for row in read_corpus(corpus, "train") if row.language):
        language = get_language(row.language)
        words, features = language.words(row.text), log_mel(row.samples())
        lexicon = {word: language.pronunciations(word) for word in words}
        check_pronounced(lexicon, language.code)
        labels = [base.symbols.index(phone) for word in words for phone in lexicon[word][0]]
        if labels and MIN_CLIP_SECONDS < len(features) * FRAME_SECONDS < _LONGEST_SECONDS:
            yield features, np.array(labels)
        report_progress(0)
