"""Synthetic dissolves, fades and wipes, each with the right label for every frame.

The numbers in the draws are chances and ranges, wide enough to vary the training films.
"""

import numpy as np

from recognizer.shots._miniatures import HEIGHT_PX, WIDTH_PX, Floats
from recognizer.shots._model import CHANGE_KINDS
from recognizer.shots.training._effects import X_PX, Y_PX

# A frame's label is the index of the model's right output for it.
INSIDE_LABEL = 0
CUT_LABEL = 1 + CHANGE_KINDS.index("cut")
FADE_LABEL = 1 + CHANGE_KINDS.index("fade")

_FILM_DISSOLVE_CHANCE = 0.2
_WHITE_FADE_CHANCE = 0.2
_SHORT_FADE_CHANCE = 0.6
_HALF_CUT_FADE_CHANCE = 0.3
_SLIDE_CHANCE = 0.2
_PUSH_CHANCE = 0.6
# A blank pause as long as this is no longer part of the fades on either side of it.
_PARTING_PAUSE_FRAMES = 4


def transition(
    kind: str, old: Floats, new: Floats, random: np.random.Generator
) -> tuple[Floats, list[int]]:
    """Returns the frames that lead from `old` to `new`, both of one length, and their labels."""
    labels = [1 + CHANGE_KINDS.index(kind)] * len(old)
    share = _eased(len(old), random)
    if kind == "fade":
        return _faded(old, new, random)
    if kind == "wipe":
        return _wiped(old, new, share, random), labels
    if random.random() < _FILM_DISSOLVE_CHANCE:
        # Mixed as light, which is how film dissolves.
        return np.sqrt(old**2 + share * (new**2 - old**2)), labels
    return old + share * (new - old), labels


def _eased(count: int, random: np.random.Generator) -> Floats:
    """Returns how far a transition has got at each frame, at a steady or a changing pace."""
    steady = (np.arange(1, count + 1, dtype=np.float32) / (count + 1))[:, None, None, None]
    smooth = steady**2 * (3 - 2 * steady)
    lopsided = steady ** random.uniform(0.6, 1.7)
    paces = [steady, steady, smooth, lopsided]
    return np.asarray(paces[random.integers(len(paces))], np.float32)


def _faded(old: Floats, new: Floats, random: np.random.Generator) -> tuple[Floats, list[int]]:
    """Fades out to black or white, and in again. After a pause, one side may be a cut instead."""
    level = np.float32(255 if random.random() < _WHITE_FADE_CHANCE and len(old) > 9 else 0)
    if random.random() < _SHORT_FADE_CHANCE and len(old) > 7:
        old, new = old[: len(old) // 2], new[len(new) // 2 :]
    fade_out = old + _eased(len(old), random) * (level - old)
    fade_in = level + _eased(len(new), random) * (new - level)
    pause_frames = int(random.choice(random.integers([1, 1, 2, 12], [2, 2, 12, 40])))
    blank = np.full((pause_frames, *old.shape[1:]), level)

    is_parted = pause_frames >= _PARTING_PAUSE_FRAMES
    out_labels = [FADE_LABEL] * len(old)
    blank_labels = [INSIDE_LABEL if is_parted else FADE_LABEL] * pause_frames
    in_labels = [FADE_LABEL] * len(new)
    draw = random.random()
    if is_parted and draw < _HALF_CUT_FADE_CHANCE / 2:
        fade_out, out_labels = old, [INSIDE_LABEL] * len(old)
        blank_labels[0] = CUT_LABEL
    elif is_parted and draw < _HALF_CUT_FADE_CHANCE:
        fade_in, in_labels = new, [CUT_LABEL] + [INSIDE_LABEL] * (len(new) - 1)
    return np.concatenate([fade_out, blank, fade_in]), out_labels + blank_labels + in_labels


def _wiped(old: Floats, new: Floats, share: Floats, random: np.random.Generator) -> Floats:
    """Changes the pixels from `old` to `new` in some order, behind a hard or a soft edge."""
    x, y = X_PX - WIDTH_PX / 2, Y_PX - HEIGHT_PX / 2
    if random.random() < _SLIDE_CHANCE:
        # The new picture moves in, and may push the old one out.
        axis = int(random.choice([0, 1, 1]))
        way = random.choice([-1, 1])
        pushes = random.random() < _PUSH_CHANCE
        shifts = np.round(share.ravel() * old.shape[1 + axis]).astype(int) * way
        new = np.array([np.roll(f, s, axis) for f, s in zip(new, shifts, strict=True)])
        old = np.array([np.roll(f, s * pushes, axis) for f, s in zip(old, shifts, strict=True)])
        order, softness = (y, x)[axis] * way, 0.01
    else:
        angle = random.uniform(0, np.pi)
        slanted = x * np.cos(angle) + y * np.sin(angle)
        iris = np.hypot(x, y)
        doors = np.abs(x), np.abs(y)
        clock = np.arctan2(x, y)
        box = np.maximum(np.abs(x), 1.8 * np.abs(y))
        blinds = x % 11
        orders = [x, x, x, y, y, slanted, iris, *doors, clock, box, blinds]
        order = orders[random.integers(len(orders))] * random.choice([-1, 1])
        softness = random.choice([0.015, 0.015, 0.1, 0.3])
    order = ((order - order.min()) / np.ptp(order))[..., None]
    new_share = np.clip((share * (1 + softness) - order) / softness, 0, 1)
    return np.asarray(old + new_share * (new - old), np.float32)
