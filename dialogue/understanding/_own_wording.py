"""How callers agree to a task that has no `phrases`, worked out from the domain's sentences."""

import functools
from collections.abc import Iterator

from dialogue.definition import Domain, Phrases, Sentence
from dialogue.understanding._examples import LabelledSentence, sampled_examples, written_examples

# In the phrases of `verb_forms`, this stands for the stem of the task's verb.
_VERB = "verb"
# A sentence with one of these cues is no plain yes, whatever its author listed it under.
_HEDGING_CUES = ("conditional", "contrasts", "declines", "undoes", "waits")


def verbs_of(domain: Domain, task: str) -> set[str]:
    """Returns the stems of the verbs that ask for this task and for no other one."""
    others = (_requested_verbs(domain, other) for other in domain.tasks if other != task)
    return _requested_verbs(domain, task).difference(*others)


def own_orders(domain: Domain, task: str) -> Phrases:
    """Returns the commands made from the task's verbs, such as "alquílelas"."""
    return Phrases(
        (form[0].replace(_VERB, stem), *form[1:])
        for stem in verbs_of(domain, task)
        for form in domain.phrases("verb_forms")
    )


def own_yeses(domain: Domain, task: str) -> Phrases:
    """Returns the domain's sentences for `yes` that have words of their own and change nothing."""
    return Phrases(_own_yeses(domain, task))


def _own_yeses(domain: Domain, task: str) -> Iterator[Sentence]:
    listed = ("yes", "orders", "padding", "joins", "as_proposed")
    listed_words = set().union(*(domain.phrases(group).words for group in listed))
    slot_names = {name for slot in domain.slots.values() for name in slot.names}
    other_verbs = tuple(
        stem for other in domain.tasks if other != task for stem in verbs_of(domain, other)
    )
    for example in _examples(domain):
        words = set(example.tokens)
        if example.label.name != "yes" or words <= listed_words:
            continue
        mentions, _pattern = example.found(domain)
        has_value = mentions or words & slot_names or any(word[0] == "$" for word in words)
        is_hedged = any(domain.find_cue(cue, " ".join(example.tokens)) for cue in _HEDGING_CUES)
        if not (has_value or is_hedged or any(word.startswith(other_verbs) for word in words)):
            yield tuple(example.tokens)


def _requested_verbs(domain: Domain, task: str) -> set[str]:
    texts = (" ".join(each.tokens) for each in _examples(domain) if each.label.name == task)
    return {stem for text in texts for stem in domain.cue("requests").findall(text)}


@functools.cache
def _examples(domain: Domain) -> list[LabelledSentence]:
    return [*sampled_examples(domain), *written_examples(domain)]
