"""Makes many different takes out of a few clips, with other framings, moves, actors and light.

The numbers in the draws are chances and ranges, wide enough to vary the training films.
"""

from collections.abc import Sequence

import cv2
import numpy as np
from numpy.typing import NDArray

from recognizer.shots._miniatures import HEIGHT_PX, WIDTH_PX, Floats
from recognizer.shots.training._effects import EFFECTS, SIZE_PX, X_PX, Y_PX, bump, wander

#: RGB frames, a few times a miniature's size. A still picture is a clip of one frame.
Footage = NDArray[np.uint8]

FOOTAGE_SIZE_PX = 256, 160

_CENTRE_PX = np.array(SIZE_PX) / 2


def painted(random: np.random.Generator) -> Footage:
    """Paints a still of overlapping discs and boxes, which has the statistics of a photograph."""
    width, height = FOOTAGE_SIZE_PX
    palette = random.uniform(0, 255, (6, 1)) + random.normal(0, random.uniform(5, 45), (6, 3))
    if random.random() < 0.3:
        # Sky, water or a background out of focus, which have no edges.
        knots = random.choice(palette, random.integers(4, 30) * np.array([2, 3]) // 2)
        return np.asarray(cv2.resize(knots, FOOTAGE_SIZE_PX).clip(0, 255), np.uint8)[None]
    canvas = np.zeros((height, width, 3), np.uint8)
    radii = 4 + random.pareto(1.1, int(random.integers(10, 400))) * 5
    for radius in np.sort(radii)[::-1].clip(0, 300):
        colour = (random.choice(palette) + random.normal(0, 14)).clip(0, 255).tolist()
        if not canvas.any():
            canvas[:] = colour
        x, y, reach = int(random.integers(width)), int(random.integers(height)), int(radius)
        if random.random() < 0.6:
            cv2.circle(canvas, (x, y), reach, colour, -1)
        else:
            top = y - int(reach * random.uniform(0.1, 3))
            cv2.rectangle(canvas, (x - reach, top), (x + reach, y), colour, -1)
    return np.asarray(cv2.GaussianBlur(canvas, (0, 0), random.uniform(1, 4)), np.uint8)[None]


class Scene:
    """A scene is a place and its light. Two takes of one scene are the hardest cut to see."""

    def __init__(self, clips: Sequence[Footage], random: np.random.Generator) -> None:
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
        """Films `count` frames of the scene, with new camera moves, actors and effects."""
        random = self._random
        frames = self._filmed(self._set, count)
        for _ in range(random.choice(4, p=[0.45, 0.3, 0.15, 0.1])):
            frames += self._silhouette(count) * (self._filmed(self._cast, count) - frames)
        frames = frames @ self._grade.T.astype(np.float32) + np.float32(self._lift)
        for effect, chance in EFFECTS:
            if random.random() < chance:
                frames = effect(frames, random)
        return np.asarray(np.clip(frames, 0, 255), np.float32)

    def _filmed(self, clip: Footage, count: int) -> Floats:
        """Looks at the clip through a camera that may pan, zoom, shake, whip round and roll."""
        random = self._random
        speed = random.choice([0, 0.5, 1, 1, 1, 2, 3])
        places = random.integers(2 * len(clip)) + (np.arange(count) * speed).astype(int)
        # Forwards and then backwards, so that a clip never runs out.
        indexes = np.abs((places + len(clip)) % (2 * len(clip)) - len(clip)).clip(0, len(clip) - 1)
        is_moving = random.random() < (0.55 if len(clip) > 1 else 0.85)
        pace = np.exp(random.uniform(-3.5, 1.2)) * is_moving
        framing = random.uniform(0.3, 1.0)
        zoom = framing * np.exp(np.cumsum(wander(count, random)) * pace * 0.012).clip(0.4, 1.8)
        scale = zoom * FOOTAGE_SIZE_PX[0] / WIDTH_PX
        steps = np.stack([wander(count, random) * pace, wander(count, random) * pace / 2], axis=1)
        if random.random() < 0.15:
            # A hand-held camera shakes.
            steps += np.diff(random.normal(0, random.uniform(0.1, 1.3), (count + 1, 2)), axis=0)
        if random.random() < 0.15:
            # A whip pan.
            steps += bump(count, random, 1.5, 7)[:, None] * random.normal(0, [9, 3])
        room = (np.array(FOOTAGE_SIZE_PX) / 2 - _CENTRE_PX * scale[0]).clip(0)
        centres = (
            np.array(FOOTAGE_SIZE_PX) / 2
            + room * random.uniform(-1, 1, 2)
            + np.cumsum(steps * scale[:, None], axis=0)
        )
        angles = np.cumsum(wander(count, random)) * pace * 0.012 * (random.random() < 0.3)
        mirror, shutter = random.choice([-1, 1]), random.choice([0, 0.5, 0.5, 1])
        frames = np.empty((count, HEIGHT_PX, WIDTH_PX, 3), np.float32)
        for at, index in enumerate(indexes):
            cos, sin = scale[at] / 2 * np.cos(angles[at]), scale[at] / 2 * np.sin(angles[at])
            turn = np.array([[cos * mirror, -sin], [sin * mirror, cos]])
            matrix = np.column_stack([turn, centres[at] - turn @ _CENTRE_PX * 2])
            flags = cv2.INTER_LINEAR | cv2.WARP_INVERSE_MAP
            seen = cv2.warpAffine(
                clip[index], matrix, (2 * WIDTH_PX, 2 * HEIGHT_PX), None, flags, cv2.BORDER_REFLECT
            )
            if max(smear := (1 + 2 * shutter * np.abs(steps[at])).astype(int)) > 1:
                seen = cv2.blur(seen, smear.tolist())
            frames[at] = cv2.resize(seen, SIZE_PX, interpolation=cv2.INTER_AREA)
        return frames

    def _silhouette(self, count: int) -> Floats:
        """Returns the mask of someone who moves about, or passes close before the lens."""
        random = self._random
        pace, radius = np.exp(random.uniform(-2.5, 1.6)), np.exp(random.uniform(1.3, 3.2, 2))
        paths = np.cumsum([wander(count, random) * pace, wander(count, random) * pace / 2], axis=1)
        # At some moment the path passes through a point inside the frame.
        paths = paths - paths[:, [random.integers(count)]]
        paths += random.uniform(0, 1, (2, 1)) * np.array(SIZE_PX)[:, None]
        x, y = paths.astype(np.float32)[..., None, None]
        nearing = (
            np.exp(np.cumsum(wander(count, random)) * pace * 0.015)
            .clip(0.2, 2)
            .astype(np.float32)[:, None, None]
        )
        distance = np.hypot((X_PX - x) / float(radius[0]), (Y_PX - y) / float(radius[1])) / nearing
        distance += 0.15 * np.sin((X_PX - x) * random.random() + (Y_PX - y) * random.random())
        return np.asarray(
            np.clip((1 - distance) * random.uniform(3, 12), 0, 1)[..., None], np.float32
        )
