"""The `locutorio` command, which is also `manage.py`."""

import contextlib
import os
import signal
import sys
from types import FrameType

from django.core.management import CommandError, execute_from_command_line

_NEED_NO_SERVERS = frozenset(
    """help version --version check makemessages compilemessages
    transcribe say converse read_handwriting shots identify_language score_pronunciation
    translate train make_corpus plugins""".split()
)
_STOP_SIGNALS = (signal.SIGINT, signal.SIGTERM, signal.SIGHUP)


def main() -> None:
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "webapp.settings")
    # Our matrices are small: threads cost more than they gain, and calls want the other core.
    for library in ("OMP", "OPENBLAS"):
        os.environ.setdefault(f"{library}_NUM_THREADS", "1")
    verb = sys.argv[1] if sys.argv[1:] else "help"
    if verb == "serve" and not os.environ.get("LOCUTORIO_HOSTS"):
        # A site with no public name has no certificate.
        os.environ.setdefault("LOCUTORIO_HTTPS", "0")
    try:
        with contextlib.ExitStack() as stack:
            if verb not in _NEED_NO_SERVERS and not {"-h", "--help"} & set(sys.argv):
                from webapp.services.embedded import embedded_servers

                _stop_cleanly_on_signals(is_normal_end=verb in ("serve", "worker", "telephone"))
                stack.enter_context(embedded_servers())
            execute_from_command_line(["locutorio", *sys.argv[1:]])
    except CommandError as error:
        sys.exit(f"CommandError: {error}")
    except KeyboardInterrupt:
        sys.exit(128 + signal.SIGINT)


def _stop_cleanly_on_signals(*, is_normal_end: bool) -> None:
    def stop(number: int, frame: FrameType | None) -> None:
        # An impatient second Ctrl-C would cut the clean-up short and leave servers behind.
        for each in _STOP_SIGNALS:
            signal.signal(each, signal.SIG_IGN)
        sys.exit(0 if is_normal_end else 128 + number)

    for number in _STOP_SIGNALS:
        # Under nohup, a closed terminal is meant to go unnoticed.
        if number != signal.SIGHUP or signal.getsignal(number) != signal.SIG_IGN:
            signal.signal(number, stop)
