"""Things that happen within a shot and can pass for a change: flashes, smoke, a shift of focus.

Each effect takes a take's frames and returns them altered. The numbers in the draws are chances and
ranges, wide enough to vary the training films.
"""

import cv2
import numpy as np
from numpy.typing import NDArray
from scipy.ndimage import gaussian_filter1d

from recognizer.shots._miniatures import HEIGHT_PX, WIDTH_PX, Floats

SIZE_PX = (WIDTH_PX, HEIGHT_PX)
#: The row and the column of each pixel of a miniature.
Y_PX = np.indices((HEIGHT_PX, WIDTH_PX), np.float32)[0]
X_PX = np.indices((HEIGHT_PX, WIDTH_PX), np.float32)[1]


def wander(count: int, random: np.random.Generator) -> NDArray[np.float64]:
    """Returns a random speed of about one for each frame, steady or changing."""
    frames = random.uniform(1.5, 20)
    drift = gaussian_filter1d(random.normal(size=count), frames) * np.sqrt(3.5 * frames)
    return np.asarray(random.normal() * random.random() + drift * random.random())


def bump(count: int, random: np.random.Generator, shortest: float, longest: float) -> Floats:
    """Returns a bell of height one that peaks at a random frame, with a width between those."""
    distance = (np.arange(count) - random.integers(count)) / random.uniform(shortest, longest)
    return np.asarray(np.exp(-np.minimum(distance**2, 30)), np.float32)


def _glow(random: np.random.Generator, radius: Floats | float) -> Floats:
    """Returns a soft round mask at a random place in the frame."""
    distance = np.hypot(X_PX - random.uniform(0, WIDTH_PX), Y_PX - random.uniform(0, HEIGHT_PX))
    return np.asarray(np.exp(-np.minimum((distance / radius) ** 2, 30))[..., None], np.float32)


def _flashed(frames: Floats, random: np.random.Generator) -> Floats:
    for start in random.integers(4, max(5, len(frames) - 6), random.integers(1, 4)):
        length = int(random.choice([1, 1, 1, 2, 2, 3, 3, 4, 5, 6]))
        strength = random.uniform(0.3, 1.1)
        lit = frames[start : min(start + length, len(frames) - 3)]
        reach = _glow(random, random.uniform(15, 60)) if random.random() < 0.35 else 1
        decay = random.choice([1, random.uniform(0.4, 0.9)]) ** np.arange(len(lit))
        light = np.minimum(strength * decay, 1)[:, None, None, None] * reach
        # A flash bleaches the picture, multiplies its light, or adds to it.
        gains = [255 - lit, lit * random.uniform(1, 5), random.uniform(90, 230)]
        lit += light * gains[random.integers(len(gains))]
    return frames


def _exploding(frames: Floats, random: np.random.Generator) -> Floats:
    start = random.integers(len(frames))
    age = np.maximum(np.arange(len(frames)) - start, 0).astype(np.float32)[:, None, None]
    ball = _glow(random, 0.1 + random.uniform(10, 45) * np.minimum(age / random.uniform(1, 8), 1))
    flames = gaussian_filter1d(random.uniform(0, 2, (len(frames), 6, 10)).astype(np.float32), 1, 0)
    flames = np.array([cv2.resize(each, SIZE_PX, interpolation=cv2.INTER_CUBIC) for each in flames])
    heat = ball * (flames * (age > 0) * np.exp(-age / random.uniform(4, 30)))[..., None]
    return np.asarray(
        frames + heat * random.uniform([250, 120, 0], [500, 350, 250]).astype(np.float32)
    )


def _relit(frames: Floats, random: np.random.Generator) -> Floats:
    """Changes the light, as a cloud, a lamp, a fire or the camera's own exposure would."""
    count = len(frames)
    step = np.cumsum(bump(count, random, 0.3, 14))
    switch = step / step[-1] * random.uniform(-0.8, 0.8)
    drift = wander(count, random) * 0.2
    flicker = random.normal(0, 0.1, count)
    reach = _glow(random, random.uniform(15, 60)) if random.random() < 0.5 else 1
    log_gain = [switch, drift, flicker][random.integers(3)].astype(np.float32)
    return np.asarray(frames * np.exp(log_gain[:, None, None, None] * reach), np.float32)


def _refocused(frames: Floats, random: np.random.Generator) -> Floats:
    blur = 0.2 + bump(len(frames), random, 4, 40) * random.uniform(0.5, 2.5)
    return np.array(
        [cv2.GaussianBlur(f, (0, 0), float(b)) for f, b in zip(frames, blur, strict=True)]
    )


def _misted(frames: Floats, random: np.random.Generator) -> Floats:
    """Adds smoke, dust or snow that drifts across."""
    cloud = cv2.resize(
        random.uniform(-0.4, 0.8, (4, 24)), (4 * WIDTH_PX, HEIGHT_PX), interpolation=cv2.INTER_CUBIC
    )
    shifts = (np.arange(len(frames)) * random.normal(0, 1.5)).astype(int)
    drifted = [np.roll(cloud, shift, 1)[:, :WIDTH_PX] for shift in shifts]
    veil = np.array(drifted, np.float32).clip(0, 1)
    level = np.float32(frames.mean() * random.uniform(0.5, 2))
    return np.asarray(frames + veil[..., None] * (level - frames))


def _stepped(frames: Floats, random: np.random.Generator) -> Floats:
    """Repeats frames, as animation on twos or threes does, or a converted frame rate."""
    step = random.choice([1.2, 1.25, 2, 2, 3])
    return np.asarray(frames[(np.arange(len(frames)) // step * step).astype(int)])


#: Each effect, and the chance that a take has it.
EFFECTS = (
    (_relit, 0.25),
    (_refocused, 0.08),
    (_misted, 0.04),
    (_exploding, 0.08),
    (_stepped, 0.1),
    (_flashed, 0.22),
)
