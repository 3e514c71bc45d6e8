"""A large recogniser that hears some turns again, in threads of its own, while it has room."""

import functools
import logging
import os
import threading
import time
from collections.abc import Callable, Mapping, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from typing import NamedTuple

import numpy as np

from recognizer.language import Language, get_language
from recognizer.speech import SAMPLE_RATE_HZ, Hints, Transcriber, Transcript
from recognizer.speech.audio import Samples
from recognizer.speech.checking import heard_turn

log = logging.getLogger(__name__)

# A second ear that takes longer than this keeps the caller waiting in silence.
_LATE_SECONDS = 1.6
# After this, and a share of the turn's own length, the turn is answered without it.
_PATIENCE_SECONDS = 3.0
_PATIENCE_SHARE = 0.25
_CORES_FOR_A_THREAD = 2
# A Whisper hears no more turns than this side by side.
_MAX_THREADS = 2


class TurnToHear(NamedTuple):
    """All that the second ear needs of a turn, so that it never touches the call."""

    samples: Samples
    language: Language
    #: What the caller can name, as it is written.
    names: Sequence[str] = ()
    #: The languages that it may be in instead, each with its log odds against `language`.
    other_languages: Mapping[str, float] = {}
    #: The grammar made nothing of it, so it is worth a wait behind another turn.
    is_lost: bool = False


class Reheard(NamedTuple):
    """What the second ear heard, and the version of its model."""

    transcript: Transcript
    model_version: str


class Rehearing:
    """A turn that the second ear has taken on."""

    def __init__(self, future: "Future[Reheard | None]", turn_seconds: float) -> None:
        self._future = future
        self._began_at = time.monotonic()
        self._turn_seconds = turn_seconds
        self._is_dropped = False

    @property
    def is_late(self) -> bool:
        return time.monotonic() - self._began_at > _LATE_SECONDS

    @property
    def is_awaited(self) -> bool:
        """Whether it is still at work, and still worth waiting for."""
        patience_seconds = _PATIENCE_SECONDS + _PATIENCE_SHARE * self._turn_seconds
        return time.monotonic() - self._began_at < patience_seconds and not self._future.done()

    @property
    def takes_room(self) -> bool:
        """Whether it counts against new turns. One that overran does, until it ends."""
        return not (self._is_dropped or self._future.done())

    def take(self) -> Reheard | None:
        """Returns what was heard, or None if that is not ready. It never waits."""
        is_ready = not self._future.cancel() and self._future.done()
        return self._future.result() if is_ready else None

    def drop(self) -> None:
        """Gives it up, because the caller has gone on. If it has begun, it ends unheeded."""
        self._is_dropped = True
        self._future.cancel()


class SecondEar:
    """Hears again the turns that a line's grammar explains badly. A process's calls share one."""

    def __init__(self, transcribers: Callable[[str], Transcriber]) -> None:
        """`transcribers` makes an engine's transcriber for a language's code."""
        self._transcriber = functools.cache(transcribers)
        self._thread_count = min(max((os.cpu_count() or 1) // _CORES_FOR_A_THREAD, 1), _MAX_THREADS)
        self._threads = ThreadPoolExecutor(self._thread_count, "second-ear")
        self._rehearings: list[Rehearing] = []
        self._lock = threading.Lock()

    def prepare(self, language_code: str) -> None:
        """Loads the engine and runs it once. Raises `InputError` if it cannot serve."""
        silence = np.zeros(SAMPLE_RATE_HZ, np.float32)
        heard_turn(self._transcriber(language_code), silence, get_language(language_code))

    def hear(self, turn: TurnToHear) -> Reheard | None:
        """Hears a turn now. An engine that fails is logged, and the call goes on without it."""
        try:
            engine, hints = self._transcriber(turn.language.code), Hints(turn.names)
            heard = heard_turn(engine, turn.samples, turn.language, hints, turn.other_languages)
        except Exception as error:  # Any package's engine may be behind it.
            log.warning("The second ear could not hear a turn: %s", error)
            return None
        return Reheard(heard, engine.version)

    def begin(self, turn: TurnToHear) -> Rehearing | None:
        """Starts on a turn in another thread, or returns None if it has too much to do."""
        with self._lock:
            self._rehearings = [each for each in self._rehearings if each.takes_room]
            if len(self._rehearings) >= self._thread_count * (2 if turn.is_lost else 1):
                return None
            future = self._threads.submit(self.hear, turn)
            self._rehearings.append(Rehearing(future, len(turn.samples) / SAMPLE_RATE_HZ))
            return self._rehearings[-1]
