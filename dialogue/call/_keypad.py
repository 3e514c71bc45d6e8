"""A telephone's keys, gathered into a number that is then read as a typed turn."""

_SEND = "#"
_CLEAR = "*"
_PAUSE_SECONDS = 2.5
_MAX_DIGITS = 32


class Keypad:
    """Gathers digits until `#` or a pause. `*` starts the number again."""

    def __init__(self) -> None:
        self.digits = ""
        self._due_at = 0.0

    def press(self, key: str, now: float) -> None:
        """Takes a key, pressed when the monotonic clock read `now`."""
        if key == _CLEAR:
            self.digits = ""
        elif key != _SEND:
            self.digits += key
        is_whole = key == _SEND or len(self.digits) >= _MAX_DIGITS
        self._due_at = now if is_whole else now + _PAUSE_SECONDS

    def take_number(self, now: float) -> str:
        """Gives the digits and forgets them, if the caller has finished. Otherwise it gives ""."""
        if now < self._due_at:
            return ""
        number, self.digits = self.digits, ""
        return number
