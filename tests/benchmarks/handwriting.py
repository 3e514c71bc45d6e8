"""Handwriting by writers that the model never saw, and whole pages."""

import time

import numpy as np
import torch

from recognizer.handwriting import (
    LineReading,
    Pictures,
    Reader,
    in_grey,
    letter_graph,
    load_line_model,
)
from recognizer.handwriting.exchange import read_sheets
from recognizer.handwriting.training import learn_hand, read_transcribed_lines
from recognizer.handwriting.training._hand import reading_error
from recognizer.handwriting.training._lines import character_error
from tests.benchmarks.annotator import Effort, correct
from tests.benchmarks.common import Figure
from tests.benchmarks.data import shared

_HAND, _HAND_LINES = "htrogene-spanish/paris-bnf-esp-37", 150


def measure():
    torch.set_num_threads(1)
    yield from lines()
    yield from pages()
    yield from hand()


def _test_lines(name):
    return list(read_transcribed_lines(shared(f"data/handwriting/{name}.zip"), "test"))


def lines():
    efforts = {clicks: Effort() for clicks in (0, 1, 3)}
    for name, language, target in (("cursive-lines", "fr", 0.14), ("spanish-lines", "es", 0.18)):
        reader, truths = Reader(load_line_model(), language), _test_lines(name)
        pairs = [(truth.text, reader.read_line(truth.picture)) for truth in truths]
        error = character_error((text, line.text) for text, line in pairs)
        yield Figure(f"CER, {name} ({len(pairs)} lines)", error, at_most=target)
        graph = letter_graph(language, reader.model.alphabet)
        for clicks, effort in efforts.items():
            for text, line in pairs[:: -(-len(pairs) // 260)]:
                correct(LineReading(line.scores, graph), text, effort, clicks)
    yield Figure("WER of the first reading, both", efforts[0].errors / efforts[0].words)
    for clicks, effort in efforts.items():
        name = f"with up to {clicks} clicks on a wrong word"
        yield Figure(f"Word stroke ratio {name}", effort.strokes / effort.words)
        yield Figure("Clicks for each word", effort.clicks / effort.words, "{:.2f}")
        saved = 1 - effort.strokes / effort.errors
        yield Figure("Effort saved", saved, at_least=0.25 if clicks == 1 else None)
    wait_ms = 1000 * np.percentile(efforts[1].seconds_per_suffix, 95)
    yield Figure("A new suffix, 95th percentile", wait_ms, "{:.0f} ms", at_most=50)


def pages():
    hits = found = wanted = 0
    seconds, texts = [], []
    for file in sorted(shared("data/handwriting/pages").glob("*/*.jpg")):
        reader = Reader(load_line_model(), "es" if file.parent.name == "spanish" else "fr")
        started = time.perf_counter()
        page = in_grey(Pictures(file.read_bytes(), file.name).page(0))
        read = reader.read_page(page).lines
        seconds.append((time.perf_counter() - started, len(read)))
        (sheet,) = read_sheets(file.with_suffix(".xml").read_bytes(), file.name)
        truths = sheet.fitted(*page.shape[::-1])
        hits += matches([line.shape for line in truths], [line.shape for line in read])
        found, wanted = found + len(read), wanted + len(truths)
        texts.append(tuple(" ".join(line.text for line in each) for each in (truths, read)))
    yield Figure(
        f"Lines found on pages, F1 ({wanted} lines)",
        2 * hits / (found + wanted),
        "{:.3f}",
        at_least=0.92,
    )
    yield Figure("Of the marked lines, found", hits / wanted)
    yield Figure("Of the lines found, marked", hits / found)
    yield Figure("CER of those whole pages, order included", character_error(texts))
    nearest_25 = min(seconds, key=lambda page: abs(page[1] - 25))
    yield Figure(
        f"A page of {nearest_25[1]} lines, from its file to its text",
        nearest_25[0],
        "{:.1f} s",
        at_most=3,
    )


def matches(truths, found):
    """One to one: over half of the two baselines' joint width, within half a line's height."""
    left = list(found)
    for truth in truths:
        match = next((index for index, shape in enumerate(left) if _is_same(truth, shape)), None)
        if match is not None:
            del left[match]
    return len(found) - len(left)


def _is_same(truth, shape):
    first, second = (each.baseline[np.argsort(each.baseline[:, 0])] for each in (truth, shape))
    starts, ends = zip(first[[0, -1], 0], second[[0, -1], 0], strict=True)
    if min(ends) - max(starts) < 0.5 * (max(ends) - min(starts)):
        return False
    x = np.linspace(max(starts), min(ends), 20)
    height = np.ptp(truth.polygon[:, 1] - np.interp(truth.polygon[:, 0], *first.T))
    return np.abs(np.interp(x, *first.T) - np.interp(x, *second.T)).mean() < min(height / 2, 60)


def hand():
    """A throwaway copy learns the manuscript's first lines, and reads all the others."""
    written = [line for line in _test_lines("spanish-lines") if line.writer == _HAND]
    started = time.perf_counter()
    learned = learn_hand(load_line_model(), written[:_HAND_LINES], "es")
    yield Figure(
        f"Learning a hand from {_HAND_LINES} lines",
        time.perf_counter() - started,
        "{:.0f} s",
        at_most=300,
    )
    before, after = (
        reading_error(Reader(model, "es"), written[_HAND_LINES:])
        for model in (load_line_model(), learned.model)
    )
    yield Figure("CER on its other lines, before", before)
    yield Figure("The same, after", after)
    yield Figure("Errors saved", 1 - after / before, at_least=1 / 3)
