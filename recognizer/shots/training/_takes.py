"""Many different shots out of a few clips: other framings, camera moves, actors and light."""

from collections.abc import Sequence

import cv2
import numpy as np
from numpy.typing import NDArray
from scipy.ndimage import gaussian_filter1d

from recognizer.shots._evidence import HEIGHT_PX, WIDTH_PX, Floats

#: RGB frames, a few times a miniature's size. A still picture is a clip of one frame.
Clip = NDArray[np.uint8]

CLIP_SIZE_PX = 256, 160
_SIZE = WIDTH_PX, HEIGHT_PX
_CENTRE = np.array(_SIZE) / 2
Y_PX, X_PX = np.indices((HEIGHT_PX, WIDTH_PX), np.float32)


def painted(random: np.random.Generator) -> Clip:
    """Overlapping discs and boxes of all sizes, which have the statistics of a photograph."""
    width, height = CLIP_SIZE_PX
    palette = random.uniform(0, 255, (6, 1)) + random.normal(0, random.uniform(5, 45), (6, 3))
    if random.random() < 0.3:
        # Sky, water or a background out of focus, which have no edges.
        knots = random.choice(palette, random.integers(4, 30) * np.array([2, 3]) // 2)
        return np.asarray(cv2.resize(knots, CLIP_SIZE_PX).clip(0, 255), np.uint8)[None]
    canvas = np.zeros((height, width, 3), np.uint8)
    for radius in np.sort(4 + random.pareto(1.1, int(random.integers(10, 400))) * 5)[::-1].clip(
        0, 300
    ):
        colour = (random.choice(palette) + random.normal(0, 14)).clip(0, 255).tolist()
        if not canvas.any():
            canvas[:] = colour
        x, y, reach = int(random.integers(width)), int(random.integers(height)), int(radius)
        if random.random() < 0.6:
            cv2.circle(canvas, (x, y), reach, colour, -1)
        else:
            cv2.rectangle(
                canvas,
                (x - reach, y - int(reach * random.uniform(0.1, 3))),
                (x + reach, y),
                colour,
                -1,
            )
    return np.asarray(cv2.GaussianBlur(canvas, (0, 0), random.uniform(1, 4)), np.uint8)[None]


class Scene:
    """A place and its light. Two takes of one scene are the hardest cut to see."""

    def __init__(self, clips: Sequence[Clip], random: np.random.Generator) -> None:
        self._random = random
        self._set, self._cast = (
            clips[int(random.integers(len(clips)))] if random.random() < 0.55 else painted(random)
            for _ in range(2)
        )
        grey = random.uniform(0, 1) ** 2 * (random.random() < 0.6)
        mixing = (1 - grey) * np.eye(3)[random.permutation(3)] + grey / 3
        exposure = (
            np.exp(random.uniform(-2.3, 0)) if random.random() < 0.35 else random.uniform(0.7, 1.25)
        )
        self._grade = mixing * exposure * np.exp(random.normal(0, 0.12, (3, 1)))
        self._lift = (
            random.uniform(60, 160) * (exposure < 0.5)
            if random.random() < 0.2
            else random.uniform(-25, 10) * exposure
        )

    def take(self, count: int) -> Floats:
        random = self._random
        frames = self._filmed(self._set, count)
        for _ in range(random.choice(4, p=[0.45, 0.3, 0.15, 0.1])):
            frames += self._silhouette(count) * (self._filmed(self._cast, count) - frames)
        frames = frames @ self._grade.T.astype(np.float32) + np.float32(self._lift)
        for effect, chance in _EFFECTS:
            if random.random() < chance:
                frames = effect(frames, random)
        return np.asarray(np.clip(frames, 0, 255), np.float32)

    def _filmed(self, clip: Clip, count: int) -> Floats:
        random = self._random
        speed = random.choice([0, 0.5, 1, 1, 1, 2, 3])
        places = random.integers(2 * len(clip)) + (np.arange(count) * speed).astype(int)
        # Forwards and then backwards, so that a clip never runs out.
        indexes = np.abs((places + len(clip)) % (2 * len(clip)) - len(clip)).clip(0, len(clip) - 1)
        is_moving = random.random() < (0.55 if len(clip) > 1 else 0.85)
        pace = np.exp(random.uniform(-3.5, 1.2)) * is_moving
        zoom = random.uniform(0.3, 1.0) * np.exp(
            np.cumsum(_wander(count, random)) * pace * 0.012
        ).clip(0.4, 1.8)
        scale = zoom * CLIP_SIZE_PX[0] / WIDTH_PX
        steps = np.stack([_wander(count, random) * pace, _wander(count, random) * pace / 2], axis=1)
        if random.random() < 0.15:
            steps += np.diff(random.normal(0, random.uniform(0.1, 1.3), (count + 1, 2)), axis=0)
        if random.random() < 0.15:
            steps += _bump(count, random, 1.5, 7)[:, None] * random.normal(0, [9, 3])
        room = (np.array(CLIP_SIZE_PX) / 2 - _CENTRE * scale[0]).clip(0)
        centres = (
            np.array(CLIP_SIZE_PX) / 2
            + room * random.uniform(-1, 1, 2)
            + np.cumsum(steps * scale[:, None], axis=0)
        )
        angles = np.cumsum(_wander(count, random)) * pace * 0.012 * (random.random() < 0.3)
        mirror, shutter = random.choice([-1, 1]), random.choice([0, 0.5, 0.5, 1])
        frames = np.empty((count, HEIGHT_PX, WIDTH_PX, 3), np.float32)
        for at, index in enumerate(indexes):
            cos, sin = scale[at] / 2 * np.cos(angles[at]), scale[at] / 2 * np.sin(angles[at])
            turn = np.array([[cos * mirror, -sin], [sin * mirror, cos]])
            matrix = np.column_stack([turn, centres[at] - turn @ _CENTRE * 2])
            flags = cv2.INTER_LINEAR | cv2.WARP_INVERSE_MAP
            seen = cv2.warpAffine(
                clip[index], matrix, (2 * WIDTH_PX, 2 * HEIGHT_PX), None, flags, cv2.BORDER_REFLECT
            )
            if max(smear := (1 + 2 * shutter * np.abs(steps[at])).astype(int)) > 1:
                seen = cv2.blur(seen, smear.tolist())
            frames[at] = cv2.resize(seen, _SIZE, interpolation=cv2.INTER_AREA)
        return frames

    def _silhouette(self, count: int) -> Floats:
        """Someone who moves about in the frame, or passes close before the lens."""
        random = self._random
        pace, radius = np.exp(random.uniform(-2.5, 1.6)), np.exp(random.uniform(1.3, 3.2, 2))
        paths = np.cumsum(
            [_wander(count, random) * pace, _wander(count, random) * pace / 2], axis=1
        )
        x, y = (
            paths
            - paths[:, [random.integers(count)]]
            + random.uniform(0, 1, (2, 1)) * np.array(_SIZE)[:, None]
        ).astype(np.float32)[..., None, None]
        nearing = (
            np.exp(np.cumsum(_wander(count, random)) * pace * 0.015)
            .clip(0.2, 2)
            .astype(np.float32)[:, None, None]
        )
        distance = np.hypot((X_PX - x) / float(radius[0]), (Y_PX - y) / float(radius[1])) / nearing
        distance += 0.15 * np.sin((X_PX - x) * random.random() + (Y_PX - y) * random.random())
        return np.asarray(
            np.clip((1 - distance) * random.uniform(3, 12), 0, 1)[..., None], np.float32
        )


def _wander(count: int, random: np.random.Generator) -> NDArray[np.float64]:
    """A speed of about one, steady or changing."""
    frames = random.uniform(1.5, 20)
    drift = gaussian_filter1d(random.normal(size=count), frames) * np.sqrt(3.5 * frames)
    return np.asarray(random.normal() * random.random() + drift * random.random())


def _bump(count: int, random: np.random.Generator, shortest: float, longest: float) -> Floats:
    distance = (np.arange(count) - random.integers(count)) / random.uniform(shortest, longest)
    return np.asarray(np.exp(-np.minimum(distance**2, 30)), np.float32)


def _glow(random: np.random.Generator, radius: Floats | float) -> Floats:
    distance = np.hypot(X_PX - random.uniform(0, WIDTH_PX), Y_PX - random.uniform(0, HEIGHT_PX))
    return np.asarray(np.exp(-np.minimum((distance / radius) ** 2, 30))[..., None], np.float32)


def _flashed(frames: Floats, random: np.random.Generator) -> Floats:
    for start in random.integers(4, max(5, len(frames) - 6), random.integers(1, 4)):
        length, strength = (
            int(random.choice([1, 1, 1, 2, 2, 3, 3, 4, 5, 6])),
            random.uniform(0.3, 1.1),
        )
        lit = frames[start : min(start + length, len(frames) - 3)]
        reach = _glow(random, random.uniform(15, 60)) if random.random() < 0.35 else 1
        decay = random.choice([1, random.uniform(0.4, 0.9)]) ** np.arange(len(lit))
        light = np.minimum(strength * decay, 1)[:, None, None, None] * reach
        lit += (
            light
            * [255 - lit, lit * random.uniform(1, 5), random.uniform(90, 230)][random.integers(3)]
        )
    return frames


def _exploding(frames: Floats, random: np.random.Generator) -> Floats:
    age = np.maximum(np.arange(len(frames)) - random.integers(len(frames)), 0).astype(np.float32)[
        :, None, None
    ]
    ball = _glow(random, 0.1 + random.uniform(10, 45) * np.minimum(age / random.uniform(1, 8), 1))
    flames = gaussian_filter1d(random.uniform(0, 2, (len(frames), 6, 10)).astype(np.float32), 1, 0)
    flames = np.array([cv2.resize(each, _SIZE, interpolation=cv2.INTER_CUBIC) for each in flames])
    heat = ball * (flames * (age > 0) * np.exp(-age / random.uniform(4, 30)))[..., None]
    return np.asarray(
        frames + heat * random.uniform([250, 120, 0], [500, 350, 250]).astype(np.float32)
    )


def _relit(frames: Floats, random: np.random.Generator) -> Floats:
    """A cloud, a lamp, firelight, or the camera's own exposure."""
    count = len(frames)
    step = np.cumsum(_bump(count, random, 0.3, 14))
    course = [
        step / step[-1] * random.uniform(-0.8, 0.8),
        _wander(count, random) * 0.2,
        random.normal(0, 0.1, count),
    ]
    reach = _glow(random, random.uniform(15, 60)) if random.random() < 0.5 else 1
    return np.asarray(
        frames * np.exp(course[random.integers(3)].astype(np.float32)[:, None, None, None] * reach),
        np.float32,
    )


def _refocused(frames: Floats, random: np.random.Generator) -> Floats:
    blur = 0.2 + _bump(len(frames), random, 4, 40) * random.uniform(0.5, 2.5)
    return np.array(
        [cv2.GaussianBlur(f, (0, 0), float(b)) for f, b in zip(frames, blur, strict=True)]
    )


def _misted(frames: Floats, random: np.random.Generator) -> Floats:
    """Smoke, dust or snow that drifts across."""
    cloud = cv2.resize(
        random.uniform(-0.4, 0.8, (4, 24)), (4 * WIDTH_PX, HEIGHT_PX), interpolation=cv2.INTER_CUBIC
    )
    shifts = (np.arange(len(frames)) * random.normal(0, 1.5)).astype(int)
    veil = np.array([np.roll(cloud, shift, 1)[:, :WIDTH_PX] for shift in shifts], np.float32).clip(
        0, 1
    )
    level = np.float32(frames.mean() * random.uniform(0.5, 2))
    return np.asarray(frames + veil[..., None] * (level - frames))


def _stepped(frames: Floats, random: np.random.Generator) -> Floats:
    """Animation on twos or threes, or a converted frame rate."""
    step = random.choice([1.2, 1.25, 2, 2, 3])
    return np.asarray(frames[(np.arange(len(frames)) // step * step).astype(int)])


_EFFECTS = (
    (_relit, 0.25),
    (_refocused, 0.08),
    (_misted, 0.04),
    (_exploding, 0.08),
    (_stepped, 0.1),
    (_flashed, 0.22),
)
