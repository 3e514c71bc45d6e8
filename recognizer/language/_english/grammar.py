"""Guessing a word's part of speech from the small words around it."""

import enum
from collections.abc import Sequence


class Use(enum.StrEnum):
    """The parts of speech that can change how a word is said."""

    #: Or an adjective.
    NOUN = "noun"
    VERB = "verb"
    #: The past tense or participle of a verb that spells it like its present: "read".
    PAST = "past"


def _words(listed: str) -> frozenset[str]:
    return frozenset(listed.split())


_DETERMINERS = _words("a an the my your his its our their whose every another")
_BEFORE_NOUNS = _DETERMINERS | _words(
    """no any several many much of in on at for from with without by about into during very too
    good bad new old big small great long strong cold high own first last next best favorite
    favourite birthday christmas world"""
)
_OBJECT_STARTS = (_DETERMINERS - {"every"}) | _words("me him her it us them this these those")
_SUBJECTS = _words("i you we they he she who")
_THIRD_PERSON = _words("he she it")
_BEFORE_INFINITIVES = _words(
    """to please let's can can't cannot could couldn't will won't would wouldn't shall should
    shouldn't may might must mustn't don't doesn't didn't i'll you'll he'll she'll we'll they'll"""
)
_BEFORE_QUESTIONS = _words("what where when why how which who") | {""}
_DO = _words("do does did")
_BE = _words(
    """am is are was were be been being isn't aren't wasn't weren't i'm you're we're they're
    he's she's it's that's"""
)
_HAVE = _words("have has had haven't hasn't hadn't having i've you've we've they've")
_ADVERBS = _words("not never ever always often usually sometimes also just already still really")
_PAST_TIMES = _words("yesterday ago last")
_HABITS = _words("every usually")


def use_of(words: Sequence[str], place: int, *, has_past: bool = False) -> Use | None:
    """Return how the word at a place in a clause is used, or None if its neighbours don't tell.

    The words are in lower case. Only a word that `has_past` is ever found to be `Use.PAST`.
    """
    earlier = ["", "", "", *(word for word in words[:place] if word not in _ADVERBS)]
    previous = earlier[-1]
    following = words[place + 1] if place + 1 < len(words) else ""
    # A question puts its auxiliary before the subject: "did you read", "are you close".
    # But "the truth is we live here" is none.
    is_statement = earlier[-2] in _BE and earlier[-3] not in _BEFORE_QUESTIONS
    is_question = (previous in _SUBJECTS or previous == "it") and not is_statement
    auxiliary = earlier[-2] if is_question else previous

    if previous in _BEFORE_NOUNS:
        return Use.NOUN
    if auxiliary in _BEFORE_INFINITIVES or (is_question and auxiliary in _DO):
        return Use.VERB
    if auxiliary in _BE or auxiliary in _HAVE:
        return Use.PAST if has_past else Use.NOUN
    if has_past:
        return _tense(words, previous)
    is_third_person_verb = previous in _THIRD_PERSON and words[place].endswith("s")
    if previous in _SUBJECTS or is_third_person_verb:
        return Use.VERB
    # Further on in a clause, "the" may as well open another: "the tennis record the club holds".
    if following in _OBJECT_STARTS and previous in ("", "and", "or", "then", "now", "do"):
        return Use.VERB
    return None


def _tense(words: Sequence[str], previous: str) -> Use | None:
    """Tell "I read it yesterday" and "she read" from "I read every day" and "read this"."""
    if not previous:
        return Use.VERB if len(words) > 1 else None
    if previous in _THIRD_PERSON:
        return Use.PAST
    if previous in _SUBJECTS and not _PAST_TIMES.isdisjoint(words):
        return Use.PAST
    return None if _HABITS.isdisjoint(words) else Use.VERB
