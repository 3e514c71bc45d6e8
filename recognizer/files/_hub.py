"""Downloading one file from the model hub, from where an earlier attempt stopped.

The hub's client finds the file and makes the connection, so its variables apply. Its own download
is not used, because that starts afresh in each process.
"""

import contextlib
import hashlib
import os
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from http import HTTPStatus
from pathlib import Path

from recognizer import FileError

# The hub answers 401 for a repository that does not exist, and 403 for one that is gated.
_NOT_OFFERED = (HTTPStatus.UNAUTHORIZED, HTTPStatus.FORBIDDEN, HTTPStatus.NOT_FOUND)
_OFF = ("0", "false", "no", "off")


class DownloadError(FileError):
    """A model cannot be downloaded now. Another attempt resumes this one."""


class NotOnHubError(DownloadError):
    """The hub answered, and does not offer the file."""


def downloads_allowed() -> bool:
    """Tell whether models may be downloaded, which `LOCUTORIO_DOWNLOADS=0` forbids."""
    return os.environ.get("LOCUTORIO_DOWNLOADS", "").strip().lower() not in _OFF


@dataclass(frozen=True)
class HubFile:
    """One version of a file on the hub."""

    repository: str
    name: str
    url: str
    #: Zero if the hub does not say.
    size_bytes: int
    #: It changes with the content. For weights, it is their SHA-256.
    etag: str

    @classmethod
    def find(cls, repository: str, path: str) -> "HubFile":
        """Ask the hub about a file, or raise `DownloadError`."""
        if not downloads_allowed():
            raise DownloadError(repository, "not downloaded, because LOCUTORIO_DOWNLOADS is 0")
        import huggingface_hub as hub

        with _explained(repository, path):
            url = hub.hf_hub_url(repository, path, endpoint=os.environ.get("HF_ENDPOINT") or None)
            found = hub.get_hf_file_metadata(url, timeout=hub.constants.HF_HUB_DOWNLOAD_TIMEOUT)
        return cls(repository, Path(path).name, url, found.size or 0, found.etag or "")

    def part_in(self, folder: Path) -> Path:
        """Return where its download is kept. Another version of the file has another place."""
        version = hashlib.sha256(f"{self.etag} {self.size_bytes}".encode()).hexdigest()[:10]
        return folder / f"{self.name}.{version}.part"

    def download(self, part: Path, on_block: Callable[[], None]) -> None:
        """Complete the file at `part`, and check it. A broken connection is taken up again."""
        part.touch()
        while not 0 < self.size_bytes <= (had_bytes := part.stat().st_size):
            try:
                self._append(part, had_bytes if self.size_bytes else 0, on_block)
                break
            except DownloadError:
                if not self.size_bytes or part.stat().st_size <= had_bytes:
                    raise
        if part.stat().st_size < self.size_bytes:
            raise DownloadError(f"{self.repository}/{self.name}", "cut short")
        if re.fullmatch("[0-9a-f]{64}", self.etag) and sha256_of(part) != self.etag:
            part.unlink()
            raise DownloadError(f"{self.repository}/{self.name}", "damaged on its way here")

    def _append(self, part: Path, start_byte: int, on_block: Callable[[], None]) -> None:
        import huggingface_hub as hub
        from huggingface_hub.utils import build_hf_headers  # type: ignore[attr-defined]

        headers = build_hf_headers() | {"Accept-Encoding": "identity"}
        if start_byte:
            headers["Range"] = f"bytes={start_byte}-"
        timeout = hub.constants.HF_HUB_DOWNLOAD_TIMEOUT
        with (
            _explained(self.repository, self.name),
            hub.get_session().stream(
                "GET", self.url, headers=headers, timeout=timeout, follow_redirects=True
            ) as response,
        ):
            response.raise_for_status()
            # A mirror that knows no ranges sends the whole file.
            is_rest = response.status_code == HTTPStatus.PARTIAL_CONTENT
            with open(part, "ab" if is_rest else "wb", buffering=0) as file:
                for block in response.iter_bytes():
                    file.write(block)
                    on_block()


def sha256_of(path: Path) -> str:
    """Return the hash of a file's content, in hexadecimal."""
    with open(path, "rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


@contextlib.contextmanager
def _explained(repository: str, path: str) -> Iterator[None]:
    """Turn the client's many errors into ours."""
    import httpx2
    from huggingface_hub.errors import HFValidationError, OfflineModeIsEnabled

    try:
        yield
    except OfflineModeIsEnabled as error:
        raise DownloadError(repository, "not downloaded, because HF_HUB_OFFLINE is set") from error
    except HFValidationError as error:
        raise NotOnHubError(repository, "not a model's name on the hub") from error
    except (httpx2.HTTPError, httpx2.InvalidURL) as error:
        response = getattr(error, "response", None)
        if response is not None and response.status_code in _NOT_OFFERED:
            raise NotOnHubError(
                repository, "the hub lacks this model, or it has no %(file)s", file=path
            ) from error
        reason = f"HTTP {response.status_code}" if response else str(error) or type(error).__name__
        raise DownloadError(
            repository, "the hub cannot be reached (%(reason)s)", reason=reason
        ) from error
