import argparse
import importlib
import os
import sys

from tests.benchmarks.data import MissingDataError, instructions

BENCHMARKS = [
    "recognition",
    "understanding",
    "conversations",
    "questions",
    "simulation",
    "bookings",
    "spoken",
    "spoken_questions",
    "directory",
    "languages",
    "pronunciation",
    "interruptions",
    "voice",
    "latency",
    "telephone",
    "speed",
    "transcription",
    "long_recordings",
    "speakers",
    "subtitles",
    "workspace",
    "handwriting",
    "shots",
    "training",
]
# Too long for every run, so only by name.
LONG = ["losses", "doubts", "memory"]


def main():
    parser = argparse.ArgumentParser(prog="make bench ARGS=")
    parser.add_argument("names", nargs="*", metavar="NAME", help=", ".join(BENCHMARKS + LONG))
    parser.add_argument("--data", action="store_true", help="say how to get the public data")
    options = parser.parse_args()
    if options.data:
        print(instructions())
        return
    names = options.names or BENCHMARKS
    if unknown := set(names) - {*BENCHMARKS, *LONG}:
        parser.error(f"no such benchmark: {', '.join(unknown)}")
    for library in ("OMP", "OPENBLAS"):
        os.environ[f"{library}_NUM_THREADS"] = "1"
    print("| Measure | Result | Target |\n|---|---|---|")
    if unfinished := [name for name in names if not measured(name)]:
        sys.exit(
            f"Not measured in full, for want of data: {', '.join(unfinished)}. "
            "`make bench ARGS=--data` says how to get it."
        )


def measured(name):
    """Prints one group's figures, and returns whether it had all of its data."""
    print(f"Measuring {name}…", file=sys.stderr)
    try:
        for figure in importlib.import_module(f"tests.benchmarks.{name}").measure():
            print(figure, flush=True)
    except MissingDataError as error:
        print(error, file=sys.stderr)
        return False
    return True


main()
