"""What the engines' commands share."""

import contextlib
import json
import sys
from collections.abc import Callable, Iterator, Mapping, Sequence
from multiprocessing.pool import ThreadPool
from typing import Any, TypeVar

from django.core.management import BaseCommand, CommandError, CommandParser

from recognizer import InputError

_Result = TypeVar("_Result")
# Each holds a whole file in memory, and more would mostly wait for the interpreter.
_THREADS = 2
_LOGGED_BAR_SECONDS = 10


class EngineCommand(BaseCommand):
    """A command that prints a result for each input, and turns bad input into a plain error.

    Subclasses import engines inside `handle`, so that `--help` and mistakes answer at once.
    """

    requires_system_checks = ()
    suppressed_base_arguments = {
        "--version",
        "--verbosity",
        "--settings",
        "--pythonpath",
        "--no-color",
        "--force-color",
    }

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--language", default="es", metavar="L", help="default: %(default)s")
        parser.add_argument("--json", action="store_true", help="print one object for each input")

    def execute(self, *args: Any, **options: Any) -> None:
        self._is_json, self._failures = options.get("json", False), 0
        try:
            super().execute(*args, **options)
        except InputError as error:
            raise CommandError(error) from error
        except OSError as error:
            raise CommandError(f"{error.filename or 'output'}: {error.strerror}") from error
        if self._failures:
            raise SystemExit(1)

    def report(self, result: Mapping[str, object], plain: str | None = None) -> None:
        """Print one result in its `plain` form, or as JSON if it has none or `--json` was given."""
        is_json = self._is_json or plain is None
        line = json.dumps(result, ensure_ascii=False) if is_json else str(plain)
        # File names that are not Unicode, and marks that some readers take for the end of a line.
        line = line.encode(errors="backslashreplace").decode()
        self.stdout.write(line.translate({0x85: "\\u0085", 0x2028: "\\u2028", 0x2029: "\\u2029"}))
        self.stdout.flush()

    def report_failure(self, error: InputError, result: Mapping[str, object]) -> None:
        """Report a bad input in its place. The command goes on, and fails at the end."""
        self._failures += 1
        self.stderr.write(str(error))
        if self._is_json:
            self.report({**result, "error": str(error)})


def side_by_side(
    work: Callable[[str], _Result], files: Sequence[str]
) -> Iterator[tuple[str, Callable[[], _Result]]]:
    """Work on files in threads. Yield each, in order, with a call that waits for its result.

    That call raises the error that the work raised, if any.
    """
    # Unlike an executor's threads, these don't hold up Ctrl-C until a long file is done.
    with ThreadPool(_THREADS) as pool:
        yield from [(file, pool.apply_async(work, [file]).get) for file in files]


@contextlib.contextmanager
def fetching_bar(name: str) -> Iterator[Callable[[float], None]]:
    """Give a function that shows a download's progress on standard error, from its first call."""
    bars: list[Any] = []

    def show(share: float) -> None:
        if not bars:
            from tqdm import tqdm

            bar = tqdm(
                desc=f"Fetching {name}",
                total=1.0,
                initial=share,
                bar_format="{l_bar}{bar}| {remaining}",
                mininterval=0.1 if sys.stderr.isatty() else _LOGGED_BAR_SECONDS,
            )
            bars.append(bar)
        bars[0].update(share - bars[0].n)

    try:
        yield show
    finally:
        for bar in bars:
            bar.close()
