"""How long a silence must last to end a turn."""

from dialogue._domain import Domain
from dialogue._interpreter import Interpreter
from dialogue._turn import Reply

# The usual wait also follows a yes, which may go on with "pero tres".
_ANSWERED_SECONDS, _USUAL_SECONDS, _HESITATION_SECONDS = 0.38, 0.48, 1.1
_MESSAGE_SECONDS = 2.5


def wait_seconds(partial_text: str, asked: Reply, interpreter: Interpreter) -> float:
    if asked.takes_message:
        return _MESSAGE_SECONDS
    words, domain = partial_text.split(), interpreter.domain
    if words and (
        words[-1] in domain.language.unstressed_words
        or _is_mid_number(partial_text, asked.expects, domain)
    ):
        return _HESITATION_SECONDS
    slot = domain.slots.get(asked.expects or "")
    # "A las ocho" may go on with "y media", but a whole name or a number of seats is whole.
    if slot and slot.kind in ("record", "count"):
        meaning = interpreter.read(partial_text).meaning
        if meaning and asked.expects in meaning.slots:
            return _ANSWERED_SECONDS
    return _USUAL_SECONDS


def _is_mid_number(partial_text: str, expects: str | None, domain: Domain) -> bool:
    read = domain.language.expressions
    tokens = read.tokens(partial_text)
    runs = filter(None, (read.digits(tokens, start) for start in range(len(tokens))))
    said = max((len(run.value) for run in runs if run.end == len(tokens)), default=0)
    return any(
        (1 if name == expects else slot.shortest) <= said < slot.length
        for name, slot in domain.slots.items()
    )
