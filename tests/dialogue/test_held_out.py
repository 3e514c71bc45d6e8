"""The turns that understanding is scored on must not be among those that it is trained on."""

import csv
import re
from pathlib import Path

import pytest

from dialogue.definition import SHIPPED_DOMAINS, languages_of, load_domain
from recognizer.language import without_accents

TURNS = Path(__file__).parents[1] / "benchmarks" / "turns"


def plain(text):
    """The text without case, accents or punctuation."""
    return " ".join(re.findall(r"[$\w]+", without_accents(text)))


def scored_turns():
    """Each test turn as it is written, and with a `$slot` for each value that it has in full."""
    forms = set()
    for file in TURNS.glob("*.tsv"):
        with open(file, encoding="utf-8") as lines:
            for row in csv.DictReader(lines, delimiter="\t", quoting=csv.QUOTE_NONE):
                forms.add(text := plain(row["text"]))
                for slot, value in (pair.split("=") for pair in row["slots"].split(";") if pair):
                    text = re.sub(rf"\b{re.escape(plain(value))}\b", f"${slot}", text)
                forms.add(text)
    return forms - {""}


@pytest.mark.parametrize("name", ["cinema", "reception"])
def test_no_test_turn_is_a_training_example(name):
    scored, folder = scored_turns(), SHIPPED_DOMAINS / name
    assert len(scored) > 500
    for code in languages_of(folder):
        examples = [text for texts in load_domain(folder, code).examples.values() for text in texts]
        assert examples
        # Only the count is shown, so that a failure teaches nobody the test turns.
        shared = sum(plain(text) in scored for text in examples)
        assert shared == 0, f"{code}-examples.yaml"
