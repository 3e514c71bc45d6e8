"""A telephone's keys: gathering them into a number, and what a number means in a dialogue."""

import datetime as dt

from dialogue.definition import CONFIRMATION, Card, Domain, Reply, Wording

OPERATOR_KEY = "0"
YES_AND_NO_KEYS = ("1", "2")
_SEND = "#"
_CLEAR = "*"
_PAUSE_SECONDS = 2.5
# Even where one key is the answer, it may be the first of a number: a 1 in "21" is no yes.
_PAUSE_AFTER_ONLY_KEY_SECONDS = 0.7
_MAX_DIGITS = 32
_MAX_KEYED_CARDS = 9
_MAX_SPOKEN_CARDS = 4


class Keypad:
    """Gathers digits until `#` or a pause. `*` starts the number again."""

    def __init__(self) -> None:
        self.digits = ""
        self._due_at = 0.0

    def press(self, key: str, now: float, *, is_one_enough: bool = False) -> None:
        """Takes a key, pressed when the monotonic clock read `now`."""
        if key == _CLEAR:
            self.digits = ""
        elif key != _SEND:
            self.digits += key
        is_only_key = is_one_enough and len(self.digits) == 1
        pause_seconds = _PAUSE_AFTER_ONLY_KEY_SECONDS if is_only_key else _PAUSE_SECONDS
        is_whole = key == _SEND or len(self.digits) >= _MAX_DIGITS
        self._due_at = now if is_whole else now + pause_seconds

    def take_number(self, now: float) -> str:
        """Gives the digits and forgets them, if the caller has finished. Otherwise it gives ""."""
        if now < self._due_at:
            return ""
        number, self.digits = self.digits, ""
        return number


def wants_figure(domain: Domain, reply: Reply) -> bool:
    """Says whether a reply asks for a count, a code or a telephone number."""
    return reply.expects in (*domain.slots_of("count"), *domain.slots_of("digits"))


def keyed_cards(domain: Domain, reply: Reply) -> dict[str, int]:
    """Returns the index of the card that each key picks."""
    has_list = reply.expects != CONFIRMATION and not wants_figure(domain, reply)
    count = min(len(reply.cards), _MAX_KEYED_CARDS) if has_list else 0
    return {str(index + 1): index for index in range(count)}


def keys_help(domain: Domain, words: Wording, reply: Reply) -> str:
    """Says which keys answer a reply."""
    if reply.expects == CONFIRMATION:
        return words.say("keys_yes_or_no")
    if wants_figure(domain, reply):
        return words.say("keys_figure")
    options = [
        words.phrase("key_for", key=key, option=_name_of(reply.cards[index], reply, domain, words))
        for key, index in list(keyed_cards(domain, reply).items())[:_MAX_SPOKEN_CARDS]
    ]
    return (
        words.say("keys_list", options=", ".join(options)) if options else words.say("keys_person")
    )


def _name_of(card: Card, reply: Reply, domain: Domain, words: Wording) -> str:
    """Names a card by what tells it from the others, which its title may not."""
    value = card.slots.get(reply.expects or "")
    if isinstance(value, dt.time):
        return domain.language.name_time(value)
    return (
        words.value(str(reply.expects), value)
        if isinstance(value, dt.date)
        else str(value or card.title)
    )
