import argparse
import importlib
import os
import sys

BENCHMARKS = [
    "recognition",
    "understanding",
    "simulation",
    "bookings",
    "spoken",
    "directory",
    "languages",
    "pronunciation",
    "interruptions",
    "voice",
    "latency",
    "speed",
    "transcription",
    "workspace",
    "handwriting",
    "shots",
    "training",
]
# Too long for every run, so only by name.
LONG = ["losses"]


def main():
    parser = argparse.ArgumentParser(prog="make bench ARGS=")
    parser.add_argument("names", nargs="*", metavar="NAME", help=", ".join(BENCHMARKS + LONG))
    names = parser.parse_args().names or BENCHMARKS
    if unknown := set(names) - {*BENCHMARKS, *LONG}:
        parser.error(f"no such benchmark: {', '.join(unknown)}")
    for library in ("OMP", "OPENBLAS"):
        os.environ[f"{library}_NUM_THREADS"] = "1"
    print("| Measure | Result | Target |\n|---|---|---|")
    for name in names:
        print(f"Measuring {name}…", file=sys.stderr)
        for figure in importlib.import_module(f"tests.benchmarks.{name}").measure():
            print(figure, flush=True)


main()
