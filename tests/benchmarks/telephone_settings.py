"""The settings of the site that the telephone's benchmark rings."""

from webapp.settings import *  # noqa: F403

CALL_LINES = {**CALL_LINES, "cinema": "tests.benchmarks.telephone_line.ScriptedCinema"}  # noqa: F405
