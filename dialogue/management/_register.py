"""The dialogue register: what the caller has said so far, and how sure we are of it."""

from collections.abc import Iterable

from dialogue.definition import Meaning, SlotValue


class Register:
    """Holds the value of each slot, and the doubts about it."""

    def __init__(self) -> None:
        self.slots: dict[str, SlotValue] = {}
        #: Names that the caller has said no to, and is unlikely to be saying again.
        self.refused: set[SlotValue] = set()
        #: Values that the manager has yet to decide about, with the confidence in each.
        self._doubts: dict[str, tuple[SlotValue, float]] = {}
        self._replaced: dict[str, SlotValue] = {}
        #: Values too doubtful to use, unless they are heard again.
        self.dropped: dict[str, SlotValue] = {}

    def update(self, meaning: Meaning) -> None:
        """Takes in a turn's values, and forgets those that it rejects."""
        self.forget({*meaning.rejected, *meaning.impossible, *meaning.unread, *meaning.candidates})
        for slot, value in meaning.slots.items():
            confidence = meaning.slot_confidences.get(slot, 1.0)
            # Hearing the same value twice settles it.
            if confidence >= 1 or value in (self.slots.get(slot), self.dropped.get(slot)):
                self.settle(slot)
            else:
                self._doubts[slot] = value, confidence
                self._replaced.pop(slot, None)
                if slot in self.slots:
                    self._replaced[slot] = self.slots[slot]
            self.slots[slot] = value
            self.dropped.pop(slot, None)

    def apply_shift(self, meaning: Meaning, slot: str) -> None:
        """Turns a meaning's "one more" into a value of the count, from the one that is held."""
        held = self.slots.get(slot, 0)
        if meaning.shift and isinstance(held, int) and (held or meaning.shift > 0):
            meaning.slots[slot], meaning.shift = held + meaning.shift, 0

    def doubts(self) -> dict[str, float]:
        """Returns the confidence in each doubtful slot, the least sure first."""
        held = [(c, slot) for slot, (v, c) in self._doubts.items() if self.slots.get(slot) == v]
        return {slot: confidence for confidence, slot in sorted(held)}

    def code(self, slot: str) -> int:
        """Returns a slot's state for a manager: 0 when absent, 1 when settled, 2 when in doubt."""
        return 0 if slot not in self.slots else 2 if slot in self.doubts() else 1

    def settle(self, slot: str) -> None:
        """Accepts a slot's value as it stands."""
        self._doubts.pop(slot, None)

    def drop(self, slot: str) -> None:
        """Takes back a value that is too doubtful to use. Hearing it again will settle it."""
        self.dropped[slot] = self.slots[slot]
        self._take_back(slot)

    def refuse(self, slot: str) -> None:
        """Takes back a value that the caller has said no to."""
        if isinstance(value := self.slots[slot], str):
            self.refused.add(value)
        self._take_back(slot)

    def forget(self, slots: Iterable[str]) -> None:
        for slot in slots:
            self.slots.pop(slot, None)

    def clear(self) -> None:
        for part in (self.slots, self.refused, self._doubts, self._replaced, self.dropped):
            part.clear()

    def _take_back(self, slot: str) -> None:
        """Removes a slot's value, and restores the one that it replaced, if any."""
        self.settle(slot)
        del self.slots[slot]
        if slot in self._replaced:
            self.slots[slot] = self._replaced.pop(slot)
