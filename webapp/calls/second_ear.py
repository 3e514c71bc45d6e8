"""The second ear that this process's calls share, which is loaded in the background."""

import contextlib
import functools
import logging
import os
import sys
import threading

from django.conf import settings
from django.utils.module_loading import import_string

from dialogue.call import SecondEar
from recognizer.language import DEFAULT_LANGUAGE
from recognizer.speech.dictation import WhisperTranscriber
from webapp.calls.models import CallSettings
from webapp.registry.models import InstalledModel

log = logging.getLogger(__name__)


class _Loading:
    """A Whisper that a thread is making into a second ear."""

    def __init__(self, whisper: InstalledModel) -> None:
        self.ear: SecondEar | None = None
        threading.Thread(target=self._load, args=[whisper], daemon=True).start()

    def _load(self, whisper: InstalledModel) -> None:
        _give_way()
        try:
            ear = SecondEar(functools.partial(WhisperTranscriber, whisper.folder, whisper.version))
            ear.prepare(DEFAULT_LANGUAGE)
        except Exception:
            log.exception("Calls have no second ear, because %s cannot be loaded", whisper.version)
        else:
            self.ear = ear
            log.info("Calls now have a second ear: %s", whisper.version)


#: At most one, by its version.
_loadings: dict[str, _Loading] = {}
_lock = threading.Lock()


def second_ear() -> SecondEar | None:
    """Gives the site's second ear if it is ready. Otherwise it starts to load it, for later."""
    is_wanted = CallSettings.current().has_second_ear
    whisper = import_string(settings.CALL_WHISPER_FINDER)() if is_wanted else None
    with _lock:
        if not (whisper and whisper.version in _loadings):
            _loadings.clear()
        if whisper and not _loadings:
            _loadings[whisper.version] = _Loading(whisper)
        return _loadings[whisper.version].ear if whisper else None


def _give_way() -> None:
    """Puts this thread between the calls and the workers in its claim on the processor.

    The threads that the model starts as it loads inherit that, so ordinary turns go first. Only
    Linux keeps a priority for each thread.
    """
    if sys.platform == "linux":
        with contextlib.suppress(PermissionError):
            niceness = max(os.nice(0), settings.WORKER_NICENESS // 2)
            os.setpriority(os.PRIO_PROCESS, threading.get_native_id(), niceness)
