"""Assembles training films from synthetic takes, with the right label for every frame.

The numbers in the draws are chances and ranges, wide enough to vary the training films.
"""

from collections.abc import Sequence

import cv2
import numpy as np
from numpy.typing import NDArray

from recognizer.shots._miniatures import HEIGHT_PX, WIDTH_PX, Floats, Miniatures
from recognizer.shots.training._takes import Footage, Scene
from recognizer.shots.training._transitions import CUT_LABEL, FADE_LABEL, INSIDE_LABEL, transition

_CHANCE_OF_KIND = {"cut": 0.35, "dissolve": 0.3, "fade": 0.13, "wipe": 0.22}
_SAME_SCENE_AFTER_CUT_CHANCE = 0.45
_SAME_SCENE_AFTER_GRADUAL_CHANCE = 0.12
_BRIEF_SHOT_CHANCE = 0.15
_TITLE_CARD_CHANCE = 0.05
_JUMP_CUT_CHANCE = 0.12
_MIN_JUMP_CUT_SHOT_FRAMES = 40
# What a jump cut leaves of its shot on either side.
_JUMP_MARGIN_FRAMES = 9
# Standard deviations of a frame: with more there is a picture in it, and with less it is blank.
_PICTURE_CONTRAST_LEVELS = 5
_BLANK_CONTRAST_LEVELS = 1


def assemble_film(
    clips: Sequence[Footage], shot_count: int, random: np.random.Generator
) -> tuple[Miniatures, NDArray[np.int_]]:
    """Returns a film's frames, and for each the index of the model's right output."""
    kinds = random.choice(list(_CHANCE_OF_KIND), shot_count, p=list(_CHANCE_OF_KIND.values()))
    # A gradual change lasts from 4 to 68 frames, and is more often short.
    lengths = [0 if kind == "cut" else int(random.uniform(2, 8.3) ** 2) for kind in kinds]
    scene, pieces, labels = Scene(clips, random), [], []
    leaving = scene.take(lengths[0] + 1)
    # A take has frames for the change into it, frames of its own, and a tail for the next change.
    for kind, overlap, tail in zip(kinds, lengths, [*lengths[1:], 0], strict=True):
        is_cut = kind == "cut"
        staying = _SAME_SCENE_AFTER_CUT_CHANCE if is_cut else _SAME_SCENE_AFTER_GRADUAL_CHANCE
        if random.random() > staying:
            scene = Scene(clips, random)
        is_brief = random.random() < _BRIEF_SHOT_CHANCE
        own = int(random.integers(3, 14) if is_brief else random.integers(14, 90))
        take = scene.take(overlap + own + tail)
        if random.random() < _TITLE_CARD_CHANCE and leaving[-1].std() > _PICTURE_CONTRAST_LEVELS:
            take = _card(len(take), random)
        own_labels = [CUT_LABEL if is_cut else INSIDE_LABEL] + [INSIDE_LABEL] * (own - 1)
        if own > _MIN_JUMP_CUT_SHOT_FRAMES and random.random() < _JUMP_CUT_CHANCE:
            take, own_labels = _jump_cut(take, own_labels, overlap)
            own = len(own_labels)
        old, new = leaving[len(leaving) - overlap :], take[:overlap]
        change, change_labels = transition(kind, old, new, random)
        pieces += [change, take[overlap : overlap + own]]
        labels += [*change_labels, *own_labels]
        if kind == "dissolve" and min(leaving[-1].std(), take[0].std()) < _BLANK_CONTRAST_LEVELS:
            # A dissolve to or from a blank picture is a fade.
            labels[-own - overlap : -own] = [FADE_LABEL] * overlap
        leaving = take[-max(tail, 1) :]
    frames = _finished(np.concatenate(pieces, dtype=np.float32), random)
    if labels[0] == CUT_LABEL:
        # Nothing comes before the first frame for it to cut from.
        labels[0] = INSIDE_LABEL
    return frames, np.array(labels)


def _jump_cut(take: Floats, labels: list[int], first: int) -> tuple[Floats, list[int]]:
    """Cuts the middle out of a take, if that leaves a jump that can be seen."""
    start = first + _JUMP_MARGIN_FRAMES
    end = first + len(labels) - _JUMP_MARGIN_FRAMES
    steps = np.abs(take[[start - 1, end + 1, end]] - take[[start - 2, end, start - 1]])
    step_before, step_after, jump = steps.mean(axis=(1, 2, 3))
    is_lost_in_motion = jump < 5 + 4 * max(step_before, step_after)
    is_only_light = abs(take[end].mean() - take[start - 1].mean()) > jump / 2
    if is_lost_in_motion or is_only_light:
        return take, labels
    kept_labels = [*labels[:_JUMP_MARGIN_FRAMES], CUT_LABEL, *labels[1 - _JUMP_MARGIN_FRAMES :]]
    return np.concatenate([take[:start], take[end:]]), kept_labels


def _card(count: int, random: np.random.Generator) -> Floats:
    """Returns black frames, which may have a title on them."""
    return np.repeat(_lettering(random)[None] * 255 * (random.random() < 0.6), count, axis=0)


def _lettering(random: np.random.Generator) -> Floats:
    mask = np.zeros((HEIGHT_PX, WIDTH_PX, 3), np.float32)
    top, left, rows = (int(random.integers(*span)) for span in ((3, 30), (4, 26), (1, 5)))
    line = mask[top : top + rows, left:-left]
    line[:] = random.uniform(0.1, 0.9, (*line.shape[:2], 1))
    return mask


def _finished(frames: Floats, random: np.random.Generator) -> Miniatures:
    """Adds what stays on screen across cuts (titles, black bars), and grain and coding noise."""
    for _ in range(random.poisson(0.7)):
        start = random.integers(-100, len(frames))
        shown = frames[max(start, 0) : max(start + random.integers(30, 500), 0)]
        shown += _lettering(random) * (255 - shown)
    noise = np.empty(frames.shape, np.float32).reshape(len(frames), -1)
    cv2.randn(noise, np.zeros(1), random.choice([0.05, 0.3, 0.6, 1.5], 1))
    noise = noise.reshape(frames.shape) * np.minimum(frames / 8, 1)
    # A coder's error stays as it is from one key frame to the next.
    period = random.choice([1, 1, 12, 50])
    frames += noise[np.arange(len(frames)) // period * period]
    if (draw := random.random()) < 0.2:
        bar = int(random.integers(2, 6))
        frames[:, :bar] = frames[:, -bar:] = 0
    elif draw < 0.3:
        bar = int(random.integers(4, 21))
        frames[:, :, :bar] = frames[:, :, -bar:] = 0
    return np.asarray(np.clip(frames + 0.5, 0, 255), np.uint8)
