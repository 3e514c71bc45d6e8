"""The folder that holds everything a site stores."""

import contextlib
import functools
import hashlib
import os
import re
import secrets
import tempfile
from pathlib import Path

import platformdirs

# A Unix socket's whole path must fit in about a hundred bytes.
_MAX_SOCKET_FOLDER_CHARACTERS = 80


class Home:
    """The paths inside a site's folder."""

    def __init__(self, path: Path) -> None:
        self.path = path.expanduser().resolve()
        self.database = self.path / "postgres"
        self.media = self.path / "media"
        self.models = self.path / "models"
        self.copies = self.path / "copies"
        self.training = self.path / "training"
        self.logs = self.path / "logs"
        self.sockets = self.path / "run"
        if not re.fullmatch(
            rf"[\w/.-]{{,{_MAX_SOCKET_FOLDER_CHARACTERS}}}", str(self.sockets), re.A
        ):
            digest = hashlib.sha256(os.fsencode(self.path)).hexdigest()[:16]
            self.sockets = Path("/tmp", f"locutorio-{os.getuid()}-{digest}")
        self.redis_socket = self.sockets / "redis"

    @classmethod
    def from_environment(cls) -> "Home":
        """Return the home that `LOCUTORIO_HOME` names, or else the user's default one."""
        return cls(
            Path(os.environ.get("LOCUTORIO_HOME") or platformdirs.user_data_dir("locutorio"))
        )

    def create(self) -> None:
        for folder in (self.path, self.media, self.models, self.logs):
            folder.mkdir(mode=0o700, parents=True, exist_ok=True)

    def keep_secret_key(self, key: str) -> None:
        """Replace the site's secret key, as a restore does."""
        (path := self.path / "secret-key").touch(mode=0o600)
        path.write_text(key + "\n")

    @functools.cached_property
    def secret_key(self) -> str:
        """The site's secret key, which is made at first use."""
        path = self.path / "secret-key"
        if not path.exists():
            self.create()
            with tempfile.NamedTemporaryFile("w", dir=self.path) as draft:
                print(secrets.token_urlsafe(50), file=draft, flush=True)
                # If another process was quicker, its key stands.
                with contextlib.suppress(FileExistsError):
                    os.link(draft.name, path)
        return path.read_text().strip()
