"""Telling whether what a caller types while a transfer rings is meant to stop it."""

from collections.abc import Iterable

from dialogue.definition import Domain


def stops_ringing(text: str, domains: Iterable[Domain]) -> bool:
    """Says whether the whole of `text` asks to stop, in the language of any of `domains`.

    Anything else, even "gracias" or "quiero cancelar mi pedido", is for whoever answers.
    """
    return any(
        domain.cues["stops_ringing"].fullmatch(" ".join(domain.language.expressions.tokens(text)))
        for domain in domains
    )
