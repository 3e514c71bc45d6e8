"""The recipe of the matcher: its topics, and then the weights of its evidence."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import yaml
from numpy.typing import NDArray
from scipy.special import log_softmax

from dialogue.answers._answer import Answer
from dialogue.answers._book import CHECK_FROM, SURE_FROM, whole_text
from dialogue.answers._evidence import for_answers, for_no_answer, likeness
from dialogue.answers._matcher import Matcher, model_name
from dialogue.answers._reading import Doubles, Reader
from dialogue.answers._topic_training import topics_digest, train_topic_model
from recognizer import InputError
from recognizer.files import read_text
from recognizer.meaning import TextEncoder

# In place of an answer's number, for a turn that the sheet does not answer.
_UNANSWERED = -1
_TASK = -2
_TASKS_FILE = "tasks.yaml"
# Every sheet is tried with the same tasks, so each counts for less.
_TASK_WEIGHT = 0.3
# Each question is also tried with its answer taken out of the sheet, and then has none.
_REMOVED_WEIGHT = 0.08
_PENALTY = 0.3
_FOLDS = 4
_ABSENT = -1e4


@dataclass(frozen=True)
class Sheet:
    """Some answers, and turns that are labelled with the one that each asks for."""

    answers: Sequence[Answer]
    turns: Sequence[str]
    #: For each turn, the number of its answer. It is negative if there is none.
    meant: NDArray[np.intp]


@dataclass(frozen=True)
class _Choices:
    """Some choices, each among the same number of options."""

    #: By choice, option and measure.
    measures: Doubles
    #: By choice and option: zero, or `_ABSENT` for an option that this choice lacks.
    offsets: Doubles
    right: NDArray[np.intp]
    weights: Doubles


def train_matchers(sheets_folder: Path, output: Path, encoder: TextEncoder) -> None:
    """Writes the two matchers into `output`: one for use with the encoder, and one without."""
    sheets = read_sheets(sheets_folder)
    for its_encoder in (None, encoder):
        reader = Reader(train_topic_model(its_encoder), its_encoder)
        names, choices = zip(*(_answer_choices(reader, sheet) for sheet in sheets), strict=True)
        answer_weights = _by_name(names[0], _fitted(choices))
        notes = {
            "encoder": its_encoder and its_encoder.version,
            "topics": topics_digest(),
            "on_sheets_left_out": _cross_validated(sheets, choices),
        }
        names, choices = zip(*(_pair_choices(reader, sheet) for sheet in sheets), strict=True)
        matcher = Matcher(reader, answer_weights, _by_name(names[0], _fitted(choices)))
        matcher.save(output / model_name(its_encoder), notes)


def read_sheets(folder: Path) -> list[Sheet]:
    """Reads a folder of labelled sheets. Each also gets the folder's tasks in its language."""
    files = {path.name: yaml.safe_load(read_text(path)) for path in sorted(folder.glob("*.yaml"))}
    tasks = files.pop(_TASKS_FILE, None)
    if not tasks or len(files) < _FOLDS:
        raise InputError(f"{folder}: needs a {_TASKS_FILE} and at least {_FOLDS} sheets")
    sheets = []
    for content in files.values():
        rows, language = content["answers"], content["language"]
        turns = [(text, number) for number, row in enumerate(rows) for text in row["asked"]]
        turns += [(text, _UNANSWERED) for text in content["unanswered"]]
        turns += [(text, _TASK) for text in tasks[language]]
        texts, meant = zip(*turns, strict=True)
        answers = [Answer(row["question"], row["answer"], language) for row in rows]
        sheets.append(Sheet(answers, texts, np.array(meant)))
    return sheets


def _answer_choices(reader: Reader, sheet: Sheet) -> tuple[list[str], _Choices]:
    """Sets each turn to choose an answer or, as its last option, none. Also names the measures."""
    turns = reader.read(sheet.turns)
    questions = reader.read([answer.question for answer in sheet.answers])
    wholes = reader.read([whole_text(answer) for answer in sheet.answers])
    some = for_answers(reader.model, turns, questions, wholes)
    none = for_no_answer(reader.model, turns)
    last = len(sheet.answers)
    measures = np.zeros((len(sheet.turns), last + 1, len(some) + len(none)))
    measures[:, :last, : len(some)] = np.stack(list(some.values()), axis=-1)
    measures[:, last, len(some) :] = np.stack(list(none.values()), axis=-1)

    answered = np.flatnonzero(sheet.meant >= 0)
    removals = _ABSENT * np.eye(last + 1)[sheet.meant[answered]]
    weights = np.where(sheet.meant == _TASK, _TASK_WEIGHT, 1)
    return [*some, *none], _Choices(
        np.concatenate([measures, measures[answered]]),
        np.concatenate([np.zeros(measures.shape[:2]), removals]),
        np.r_[np.where(sheet.meant >= 0, sheet.meant, last), np.full(len(answered), last)],
        np.r_[weights, np.full(len(answered), _REMOVED_WEIGHT)],
    )


def _pair_choices(reader: Reader, sheet: Sheet) -> tuple[list[str], _Choices]:
    """Sets each pair of questions to choose whether they differ or ask the same."""
    answered = np.flatnonzero(sheet.meant >= 0)
    turns = reader.read(sheet.turns).at(answered)
    first, second = np.triu_indices(len(answered), 1)
    evidence = {name: x[first, second] for name, x in likeness(reader.model, turns, turns).items()}
    measures = np.zeros((len(first), 2, len(evidence) + 1))
    measures[:, 1] = np.stack([*evidence.values(), np.ones(len(first))], axis=-1)
    is_same = sheet.meant[answered[first]] == sheet.meant[answered[second]]
    offsets, weights = np.zeros(measures.shape[:2]), np.ones(len(first))
    return [*evidence, "always"], _Choices(measures, offsets, is_same.astype(np.intp), weights)


def _fitted(all_choices: Sequence[_Choices]) -> Doubles:
    """Returns the measures' weights under which the right options are likeliest."""
    # Imported late, since calls never need it.
    from scipy.optimize import minimize

    def loss_and_slope(weights: Doubles) -> tuple[float, Doubles]:
        loss, slope = _PENALTY * float(weights @ weights) / 2, _PENALTY * weights
        for choices in all_choices:
            logs = _log_probabilities(choices, weights)
            right = np.arange(len(logs)), choices.right
            errors = np.exp(logs)
            errors[right] -= 1
            loss -= float(choices.weights @ logs[right])
            slope = slope + np.tensordot(errors * choices.weights[:, None], choices.measures, 2)
        return loss, slope

    start = np.zeros(all_choices[0].measures.shape[-1])
    return np.asarray(minimize(loss_and_slope, start, jac=True, method="BFGS", tol=0.01).x)


def _log_probabilities(choices: _Choices, weights: Doubles) -> Doubles:
    scores = np.tensordot(choices.measures, weights, 1) + choices.offsets
    return np.asarray(log_softmax(scores, axis=1))


def _cross_validated(sheets: Sequence[Sheet], choices: Sequence[_Choices]) -> Mapping[str, object]:
    """Returns shares of right and wrong answers, each sheet judged by weights fitted on others."""
    found = []
    for fold in range(_FOLDS):
        weights = _fitted([each for n, each in enumerate(choices) if n % _FOLDS != fold])
        for sheet, its in zip(sheets[fold::_FOLDS], choices[fold::_FOLDS], strict=True):
            chances = np.exp(_log_probabilities(its, weights))[: len(sheet.turns), :-1]
            found.append((sheet.meant, chances.argmax(axis=1), chances.max(axis=1)))
    meant, best, chance = map(np.concatenate, zip(*found, strict=True))

    def shares(is_given: NDArray[np.bool_]) -> Mapping[str, float]:
        cases = {
            "right": (is_given & (best == meant))[meant >= 0],
            "wrong": (is_given & (best != meant))[meant >= 0],
            "given_to_a_question_with_no_answer": is_given[meant == _UNANSWERED],
            "given_to_a_task": is_given[meant == _TASK],
        }
        return _by_name(list(cases), np.array([case.mean() for case in cases.values()]))

    # Of the best answers whose probability is in each fifth, the share that are right.
    fifths = np.minimum(chance * 5, 4).astype(int)
    calibration = np.bincount(fifths, best == meant) / np.maximum(np.bincount(fifths), 1)
    return {
        "right_by_fifth_of_probability": calibration.round(2).tolist(),
        "right_first": shares(chance >= 0)["right"],
        "said": shares(chance >= SURE_FROM),
        "said_or_checked": shares(chance >= CHECK_FROM),
    }


def _by_name(names: Sequence[str], values: Doubles) -> dict[str, float]:
    return dict(zip(names, values.round(3).tolist(), strict=True))
