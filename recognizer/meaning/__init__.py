"""Turns a text into a vector of its meaning. It is private to the project."""

from recognizer.meaning._encoder import (
    ENCODER,
    TextEncoder,
    as_spoken,
    fetch_encoder,
    installed_encoder,
)

__all__ = ["ENCODER", "TextEncoder", "as_spoken", "fetch_encoder", "installed_encoder"]
