"""Parts a corpus's speakers or writers into those to train on and those to test on."""

import hashlib
from collections import Counter
from collections.abc import Mapping

_TEST_SHARE = 0.15


def assign_splits(rows_by_person: Counter[str], settled: Mapping[str, str]) -> dict[str, str]:
    """Returns "train" or "test" for each person.

    Nobody who is `settled` changes side, so no model is ever tested on someone that it learnt from.
    New people go to the test while that brings it nearer its share of the rows, and if it is empty.
    """
    splits = dict(settled)
    new = sorted(
        set(rows_by_person) - set(splits), key=lambda name: hashlib.sha256(name.encode()).digest()
    )
    tested = sum(count for person, count in rows_by_person.items() if splits.get(person) == "test")
    wanted = _TEST_SHARE * rows_by_person.total()
    for person in new:
        is_test = tested + rows_by_person[person] / 2 < wanted
        splits[person] = "test" if is_test else "train"
        tested += is_test * rows_by_person[person]
    if new and not tested and len(rows_by_person) > 1:
        splits[min(new, key=rows_by_person.__getitem__)] = "test"
    return splits
