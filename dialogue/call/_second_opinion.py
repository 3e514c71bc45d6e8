"""When the grammar's reading of a spoken turn needs a second opinion, and which one to answer."""

from dataclasses import replace

from rapidfuzz.distance import Indel

from dialogue.call._interpreter import Interpretation, mean_confidence
from dialogue.definition import COMPLAINT, QUESTION, Assent

# The grammar's own sentences seldom cost more than this, and others seldom less.
_GOOD_COST_PER_PHONE = 1.1
# Below this mean confidence, the second ear is guessing. From the next, it is believed even if
# its words mean nothing here.
_GUESSING_BELOW = 0.4
_BELIEVED_FROM = 0.75
# Two readings that share this much of their letters differ only by a slip.
_ALIKE_FROM = 0.75
# Talk about anything else costs more than this under the model of questions.
_MAX_QUESTION_COST_PER_PHONE = 1.45
_MIN_QUESTION_KNOWN_SHARE = 0.9


def is_badly_explained(first: Interpretation) -> bool:
    """Says whether what was said may well differ from the grammar's words in a way that matters."""
    if not ((meaning := first.meaning) and first.is_understood and first.is_word_for_word):
        return True
    sure_from = first.interpreter.domain.thresholds.sure_from
    is_weak = min([meaning.confidence, *meaning.slot_confidences.values()]) < sure_from
    is_unanswered = meaning.intent == QUESTION and not (meaning.answer and meaning.answer.is_sure)
    # A plain yes has its own tests, and a short word is costly for each phone however it is said.
    is_costly = first.transcript.cost_per_phone > _GOOD_COST_PER_PHONE
    is_forced = is_costly and meaning.assent is not Assent.PLAIN
    return is_weak or is_unanswered or is_forced or bool(meaning.impossible or meaning.unread)


def is_guessing(second: Interpretation) -> bool:
    """Says whether the second ear is too unsure of its words for them to count at all."""
    return mean_confidence(second.transcript) < _GUESSING_BELOW


def is_believed(second: Interpretation) -> bool:
    """Says whether the second ear is sure of its words, and they account for all the speech."""
    return second.is_word_for_word and mean_confidence(second.transcript) >= _BELIEVED_FROM


def better_of(first: Interpretation, second: Interpretation) -> Interpretation:
    """Chooses between the grammar's reading of a turn and the second ear's."""
    if not (first.meaning and first.is_understood and second.meaning):
        return second
    likeness = Indel.normalized_similarity(" ".join(first.tokens), " ".join(second.tokens))
    if not second.is_understood:
        return second if is_believed(second) and likeness < _ALIKE_FROM else first
    if not first.is_word_for_word:
        return second
    # Only the grammar's yes can be plain. The second ear may spoil it, but only with other words.
    if first.meaning.assent is Assent.PLAIN:
        return first if likeness == 1 else second
    # The grammar knows the records, so a name that only it finds was misspelt by the other.
    if second.meaning.impossible & first.meaning.given and likeness >= _ALIKE_FROM:
        return first
    sure_from = first.interpreter.domain.thresholds.sure_from
    is_as_sure = second.meaning.confidence >= min(first.meaning.confidence, sure_from)
    return second if is_as_sure else first


def as_question(first: Interpretation) -> Interpretation | None:
    """Searches a turn's sounds again as a free question, and returns that if it fits better."""
    if not (first.sounds and (recognizer := first.interpreter.question_recognizer())):
        return None
    heard = recognizer.decode(first.sounds)
    if (
        heard.known_share < _MIN_QUESTION_KNOWN_SHARE
        or heard.cost_per_phone > _MAX_QUESTION_COST_PER_PHONE
        or (first.meaning and heard.log_likelihood <= first.transcript.log_likelihood)
    ):
        return None
    second = replace(first.interpreter.hear_freely(heard), evidence=first.evidence)
    if not ((meaning := second.meaning) and meaning.intent in (QUESTION, COMPLAINT)):
        return None
    return second if meaning.answer or heard.cost_per_phone <= _GOOD_COST_PER_PHONE else None
