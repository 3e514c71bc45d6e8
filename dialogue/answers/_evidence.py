"""The named measures that the matcher weighs."""

import numpy as np

from dialogue.answers._reading import Floats, Readings, TopicModel

Evidence = dict[str, Floats]

# A smaller chance says no more than this one does.
_LEAST_CHANCE = 1e-4


def likeness(model: TopicModel, these: Readings, those: Readings) -> Evidence:
    """Measures how alike each of these texts is to each of those. The order makes no difference."""
    topics = len(model.broader)
    mine, theirs = these.classes[:, :topics], those.classes[:, :topics]
    letters = _shared_letters(these, those)
    return {
        "letters": letters,
        "any_letters": np.sqrt(letters),
        "meaning": these.meanings @ those.meanings.T,
        "profile": these.profiles @ those.profiles.T,
        "same_topic": _log(mine @ theirs.T),
    }


def for_answers(
    model: TopicModel, turns: Readings, questions: Readings, wholes: Readings
) -> Evidence:
    """Measures each turn against each answer: its question, and its question and text together."""
    topics = len(model.broader)
    asked, written = turns.classes[:, :topics], questions.classes[:, :topics]
    is_special = model.broader != np.arange(topics)
    whole = likeness(model, turns, wholes)
    # Where the shipped topics have little to say, letters and meaning must count for more.
    odd_turn, odd_question = 1 - asked.max(axis=1, keepdims=True), 1 - written.max(axis=1)
    return {
        **{f"question_{name}": x for name, x in likeness(model, turns, questions).items()},
        **{f"whole_{name}": x for name, x in whole.items()},
        "special_case": (asked * is_special) @ written[:, model.broader].T,
        "meaning_of_odd_turn": whole["meaning"] * odd_turn,
        "meaning_of_odd_question": whole["meaning"] * odd_question,
        "letters_of_odd_question": whole["any_letters"] * odd_question,
    }


def for_no_answer(model: TopicModel, turns: Readings) -> Evidence:
    """Measures what suggests, in each turn alone, that no answer is meant."""
    topics = len(model.broader)
    task = turns.classes[:, topics:-1].sum(axis=1)
    return {
        "always": np.ones_like(task),
        "task": task,
        "surely_a_task": -_log(np.maximum(1 - task, 0)),
        "task_profile": turns.profiles[:, topics:-1].sum(axis=1),
        "talk": turns.classes[:, -1],
        "on_a_topic": turns.classes[:, :topics].max(axis=1),
        "length": np.log1p(np.diff(turns.letters.indptr), dtype=np.float32) / 2,
    }


def _shared_letters(these: Readings, those: Readings) -> Floats:
    """Multiplies the letters over these texts' columns alone, which for one turn are few."""
    columns = np.unique(these.letters.indices)
    return np.asarray((these.letters[:, columns] @ those.letters[:, columns].T).toarray())


def _log(chance: Floats) -> Floats:
    """Returns a chance's logarithm, scaled to lie between about -1 and 0 as the others do."""
    return np.asarray(np.log(chance + _LEAST_CHANCE) / -np.log(_LEAST_CHANCE), np.float32)
