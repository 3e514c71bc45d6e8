"""Takes joined by cuts, dissolves, fades and wipes, with the truth about each frame."""

from collections.abc import Sequence

import cv2
import numpy as np
from numpy.typing import NDArray

from recognizer.shots._evidence import HEIGHT_PX, WIDTH_PX, Floats, Miniatures
from recognizer.shots._model import CHANGE_KINDS
from recognizer.shots.training._takes import X_PX, Y_PX, Clip, Scene

_ODDS = {"cut": 0.35, "dissolve": 0.3, "fade": 0.13, "wipe": 0.22}
_CUT, _FADE = (1 + CHANGE_KINDS.index(kind) for kind in ("cut", "fade"))


def assembled(
    clips: Sequence[Clip], shot_count: int, random: np.random.Generator
) -> tuple[Miniatures, NDArray[np.int_]]:
    """The frames, and for each the model's right output."""
    kinds = random.choice(list(_ODDS), shot_count, p=list(_ODDS.values()))
    lengths = [0 if kind == "cut" else int(random.uniform(2, 8.3) ** 2) for kind in kinds]
    scene, pieces, labels = Scene(clips, random), [], []
    leaving = scene.take(lengths[0] + 1)
    for kind, overlap, tail in zip(kinds, lengths, [*lengths[1:], 0], strict=True):
        if random.random() > (0.45 if kind == "cut" else 0.12):
            scene = Scene(clips, random)
        own = int(random.integers(3, 14) if random.random() < 0.15 else random.integers(14, 90))
        take = scene.take(overlap + own + tail)
        if random.random() < 0.05 and leaving[-1].std() > 5:
            take = _card(len(take), random)
        inside = [_CUT * (kind == "cut"), *[0] * (own - 1)]
        if own > 40 and random.random() < 0.12:
            take, inside = _jump_cut(take, inside, overlap)
            own = len(inside)
        joint, truth = _joined(kind, leaving[len(leaving) - overlap :], take[:overlap], random)
        pieces += [joint, take[overlap : overlap + own]]
        labels += [*truth, *inside]
        if kind == "dissolve" and min(leaving[-1].std(), take[0].std()) < 1:
            labels[-own - overlap : -own] = [_FADE] * overlap
        leaving = take[-max(tail, 1) :]
    frames = _finished(np.concatenate(pieces, dtype=np.float32), random)
    # Nothing comes before the first frame for it to cut from.
    labels[0] *= labels[0] != _CUT
    return frames, np.array(labels)


def _jump_cut(take: Floats, labels: list[int], first: int) -> tuple[Floats, list[int]]:
    """The middle of a take is cut out, if that leaves a jump that can be seen."""
    start, end = first + 9, first + len(labels) - 9
    steps = np.abs(take[[start - 1, end + 1, end]] - take[[start - 2, end, start - 1]]).mean(
        axis=(1, 2, 3)
    )
    if (
        steps[2] < 5 + 4 * steps[:2].max()
        or abs(take[end].mean() - take[start - 1].mean()) > steps[2] / 2
    ):
        return take, labels
    return np.concatenate([take[:start], take[end:]]), [*labels[:9], _CUT, *labels[-8:]]


def _joined(
    kind: str, old: Floats, new: Floats, random: np.random.Generator
) -> tuple[Floats, list[int]]:
    label = 1 + CHANGE_KINDS.index(kind)
    share = _eased(len(old), random)
    if kind == "fade":
        return _faded(old, new, random)
    if kind == "wipe":
        return _wiped(old, new, share, random), [label] * len(old)
    if random.random() < 0.2:
        # Mixed as light, which is how film dissolves.
        return np.sqrt(old**2 + share * (new**2 - old**2)), [label] * len(old)
    return old + share * (new - old), [label] * len(old)


def _eased(count: int, random: np.random.Generator) -> Floats:
    share = (np.arange(1, count + 1, dtype=np.float32) / (count + 1))[:, None, None, None]
    eased = [share, share, share**2 * (3 - 2 * share), share ** random.uniform(0.6, 1.7)]
    return np.asarray(eased[random.integers(4)], np.float32)


def _faded(old: Floats, new: Floats, random: np.random.Generator) -> tuple[Floats, list[int]]:
    """Through black or white. One side may be a cut, with a pause that parts it from the fade."""
    level = np.float32(255 if random.random() < 0.2 and len(old) > 9 else 0)
    if random.random() < 0.6 and len(old) > 7:
        old, new = old[: len(old) // 2], new[len(new) // 2 :]
    out = old + _eased(len(old), random) * (level - old)
    back = level + _eased(len(new), random) * (new - level)
    pause = int(random.choice(random.integers([1, 1, 2, 12], [2, 2, 12, 40])))
    blank = np.full((pause, *old.shape[1:]), level)
    if (draw := random.random()) < 0.3 and pause >= 4:
        if draw < 0.15:
            return np.concatenate([old, blank, back]), [0] * len(old) + [_CUT] + [0] * (
                pause - 1
            ) + [_FADE] * len(new)
        return np.concatenate([out, blank, new]), [_FADE] * len(old) + [0] * pause + [_CUT] + [
            0
        ] * (len(new) - 1)
    labels = [_FADE] * len(old) + [_FADE * (pause < 4)] * pause + [_FADE] * len(new)
    return np.concatenate([out, blank, back]), labels


def _wiped(old: Floats, new: Floats, share: Floats, random: np.random.Generator) -> Floats:
    x, y = X_PX - WIDTH_PX / 2, Y_PX - HEIGHT_PX / 2
    if random.random() < 0.2:
        # A slide: the new picture moves in, and may push the old one out.
        axis, way, pushes = (
            int(random.choice([0, 1, 1])),
            random.choice([-1, 1]),
            random.random() < 0.6,
        )
        shifts = np.round(share.ravel() * old.shape[1 + axis]).astype(int) * way
        new = np.array([np.roll(f, s, axis) for f, s in zip(new, shifts, strict=True)])
        old = np.array([np.roll(f, s * pushes, axis) for f, s in zip(old, shifts, strict=True)])
        order, softness = (y, x)[axis] * way, 0.01
    else:
        angle = random.uniform(0, np.pi)
        slanted = x * np.cos(angle) + y * np.sin(angle)
        shapes = [
            x,
            x,
            x,
            y,
            y,
            slanted,
            np.hypot(x, y),
            np.abs(x),
            np.abs(y),
            np.arctan2(x, y),
            np.maximum(np.abs(x), 1.8 * np.abs(y)),
            x % 11,
        ]
        order, softness = (
            shapes[random.integers(len(shapes))] * random.choice([-1, 1]),
            random.choice([0.015, 0.015, 0.1, 0.3]),
        )
    order = ((order - order.min()) / np.ptp(order))[..., None]
    return np.asarray(
        old + np.clip((share * (1 + softness) - order) / softness, 0, 1) * (new - old), np.float32
    )


def _card(count: int, random: np.random.Generator) -> Floats:
    """Black, or a title on it."""
    return np.repeat(_lettering(random)[None] * 255 * (random.random() < 0.6), count, axis=0)


def _lettering(random: np.random.Generator) -> Floats:
    mask = np.zeros((HEIGHT_PX, WIDTH_PX, 3), np.float32)
    top, left, rows = (int(random.integers(*span)) for span in ((3, 30), (4, 26), (1, 5)))
    line = mask[top : top + rows, left:-left]
    line[:] = random.uniform(0.1, 0.9, (*line.shape[:2], 1))
    return mask


def _finished(frames: Floats, random: np.random.Generator) -> Miniatures:
    """With what stays on screen across cuts, and the noise of grain and coding."""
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
