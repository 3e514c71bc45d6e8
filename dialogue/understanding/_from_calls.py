"""Understanding and post-correction, learnt from the corrected turns of real calls."""

import datetime as dt
import json
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from dialogue.definition import Domain, Label, Record
from dialogue.understanding._corrections import CorrectedTurn, Corrections
from dialogue.understanding._examples import (
    LabelledSentence,
    intent_examples,
    written_examples,
)
from dialogue.understanding._intents import train_classifiers
from dialogue.understanding._models import Learnt, classifier_files, models_for, stored_classifiers
from dialogue.understanding._understanding import Understanding
from recognizer import InputError
from recognizer.files import corpus_rows, load_model, save_model
from recognizer.learning import Outcome, report_progress

KIND = "understanding-from-calls"
MIN_TURNS = 10
COLUMNS = ("speaker", "text", "heard", "expected", "intent", "slots")


@dataclass(frozen=True)
class _Turn:
    path: str
    cells: Mapping[str, str]
    slots: Mapping[str, str]


def train_from_calls(domain: Domain, corpora: Sequence[Path], output: Path) -> None:
    """Trains understanding on the corrected turns of some corpora, and saves it in `output`.

    The domain's own sentences are learnt too, so that what callers seldom say is not lost.
    """
    turns = [turn for corpus in corpora for turn in _turns(domain, corpus, "train")]
    if len(turns) < MIN_TURNS:
        raise InputError.worded(
            "Too little to train on: %(count)s corrected turns, of the %(least)s needed.",
            count=len(turns),
            least=MIN_TURNS,
        )
    understanding, choices = (
        Understanding(domain, _records(domain, turns)),
        domain.slots_of("choice"),
    )
    real = [
        LabelledSentence(
            Label(
                turn.cells["intent"], tuple((s, v) for s, v in turn.slots.items() if s in choices)
            ),
            turn.cells["expected"] or None,
            understanding.pattern(turn.cells["text"], turn.cells["expected"] or None),
        )
        for turn in turns
    ]
    report_progress(0.2)
    names, arrays = classifier_files(
        train_classifiers(domain, intent_examples(domain), [*written_examples(domain), *real])
    )
    corrected = [
        (t.cells["expected"], t.cells["heard"], " ".join(domain.language.words(t.cells["text"])))
        for t in turns
        # A typed turn, which has no clip, says nothing of what the recogniser mishears.
        if t.path
    ]
    words = {t for each in real if each.label.name != "unknown" for t in each.tokens if t.isalpha()}
    settings = {
        "words": sorted(words),
        "domain": domain.name,
        "language": domain.language.code,
        "turns": len(turns),
    }
    save_model(output, KIND, settings | {"classifiers": names, "corrected": corrected}, arrays)


def load_learnt(folder: Path) -> Learnt:
    """Loads a model that `train_from_calls` saved."""
    stored = load_model(folder, KIND)
    turns = [
        CorrectedTurn(p, tuple(heard.split()), tuple(said.split()))
        for p, heard, said in stored.settings["corrected"]
    ]
    return Learnt(
        stored.version, stored_classifiers(stored), turns, frozenset(stored.settings["words"])
    )


def check_fits(domain: Domain, learnt: Learnt) -> None:
    """Raises `InputError` if a learnt model has intents or choices that the domain lacks."""
    own = models_for(domain).classifiers
    for name in {*own, *learnt.classifiers}:
        theirs = learnt.classifiers[name]
        if not set(theirs.probabilities(theirs.features)) <= {
            *own[name].labels,
            *domain.intent_names,
        }:
            raise InputError.worded("The model has intents or choices that this line lacks.")


def intent_outcomes(domain: Domain, learnt: Learnt | None, corpus: Path) -> Iterator[Outcome]:
    """Scores the intents of a corpus's test turns, from the words heard in the call."""
    turns = list(_turns(domain, corpus, "test"))
    understanding, corrections = (
        Understanding(domain, _records(domain, turns), learnt),
        Corrections(learnt.turns if learnt else ()),
    )
    for turn in turns:
        expected = turn.cells["expected"]
        words = corrections.apply([(word, 1.0) for word in turn.cells["heard"].split()], expected)
        intent = understanding.interpret(words, dt.date.today(), expected or None).intent
        yield Outcome(turn.path, turn.cells["speaker"], [turn.cells["intent"]], [intent])


def _turns(domain: Domain, corpus: Path, split: str) -> Iterator[_Turn]:
    for _, cells in corpus_rows(corpus, split, COLUMNS):
        if cells["intent"] in domain.intent_names:
            try:
                yield _Turn(
                    cells["path"],
                    cells,
                    {s: str(v) for s, v in json.loads(cells["slots"] or "{}").items()},
                )
            except (ValueError, AttributeError):
                raise InputError(
                    f"{corpus}: the slots of {cells['path']} are not a JSON object"
                ) from None


def _records(domain: Domain, turns: Sequence[_Turn]) -> list[Record]:
    """Returns the records that the turns name, since the site's own have changed meanwhile."""
    named = (
        Record(s, v)
        for turn in turns
        for s, v in turn.slots.items()
        if s in domain.slots_of("record")
    )
    return list(dict.fromkeys(named))
