"""Limiting how fast a peer may send."""

import time


class Allowance:
    """A store that refills at a steady rate, up to `burst`. It starts full."""

    def __init__(self, *, per_second: float, burst: float) -> None:
        self._per_second = per_second
        self._burst = burst
        self._left = burst
        self._counted_at = time.monotonic()

    def take(self, amount: float = 1) -> bool:
        """Takes `amount` if that much is left, and says whether it was."""
        now = time.monotonic()
        self._left = min(self._burst, self._left + (now - self._counted_at) * self._per_second)
        self._counted_at = now
        if self._left < amount:
            return False
        self._left -= amount
        return True
