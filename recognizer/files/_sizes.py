"""Refusing a file that is too large, in the same words everywhere."""

from recognizer import FileError


def check_size(content: bytes, name: object, max_bytes: int) -> None:
    """Raises `FileError` if the file's content has more than `max_bytes`."""
    if len(content) > max_bytes:
        raise FileError(name, "larger than the limit of %(mib)s MiB", mib=max_bytes >> 20)
