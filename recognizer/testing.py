"""What the contract checks of `recognizer.speech.testing` and `tts.testing` share."""

# The columns in which a site stores versions are this wide.
_MAX_VERSION_CHARACTERS = 100


def require(condition: object, rule: str) -> None:
    """Raise `AssertionError` with the rule unless it is kept. `python -O` would drop an assert."""
    if not condition:
        raise AssertionError(f"This rule is broken: {rule}")


def check_version(version: object) -> None:
    """Check that an engine's version can be stored with its results."""
    require(
        isinstance(version, str) and 0 < len(version) <= _MAX_VERSION_CHARACTERS,
        f"`version` is a text of 1 to {_MAX_VERSION_CHARACTERS} characters.",
    )
