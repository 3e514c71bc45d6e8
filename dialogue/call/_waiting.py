"""How long a silence must last to end a turn."""

from dialogue.call._interpreter import Interpretation
from dialogue.definition import GREETING, Domain, Reply

#: After this much silence the turn is worked out, in case it is over.
PAUSE_SECONDS = 0.16
#: The same for a message, in which people stop to think.
MESSAGE_PAUSE_SECONDS = 0.9
MESSAGE_SECONDS = 2.5
_COMPLETE_SECONDS = 0.32
_MAY_GO_ON_SECONDS = 0.48
_UNCLEAR_SECONDS = 0.64
_HESITATION_SECONDS = 1.1


def wait_seconds(turn: Interpretation, asked: Reply) -> float:
    """Returns how long a silence must last to end a turn, by what it means so far."""
    words = turn.text.split()
    domain, meaning = turn.interpreter.domain, turn.meaning
    if not (meaning and words):
        return _UNCLEAR_SECONDS
    is_leaning = words[-1] in domain.language.unstressed_words and meaning.intent != "yes"
    if is_leaning or _is_mid_number(turn.text, asked.expects, domain):
        return _HESITATION_SECONDS
    if meaning.intent in ("unknown", GREETING):
        return _UNCLEAR_SECONDS
    # A lone yes may go on with "pero tres", and a request with what it is for.
    is_bare = len(words) == 1 if meaning.intent in ("yes", "no") else not meaning.informs
    is_doubtful = meaning.confidence < domain.thresholds.sure_from
    return _MAY_GO_ON_SECONDS if is_bare or is_doubtful else _COMPLETE_SECONDS


def _is_mid_number(partial_text: str, expects: str | None, domain: Domain) -> bool:
    """Says whether the turn stops partway through a code or a telephone number."""
    read = domain.language.expressions
    tokens = read.tokens(partial_text)
    runs = filter(None, (read.digits(tokens, start) for start in range(len(tokens))))
    said = max((len(run.value) for run in runs if run.end == len(tokens)), default=0)
    return any(
        (1 if name == expects else slot.shortest) <= said < slot.length
        for name, slot in domain.slots.items()
    )
